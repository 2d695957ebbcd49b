//! Code that the site fetches only once it is needed. `docs/architecture.md` says how the build sets it apart.

/// Gives a function, or [`crate::Error::code_missing`] while its code has yet to arrive. Asking starts the download.
#[cfg(feature = "split")]
#[doc(hidden)]
#[macro_export]
macro_rules! apart {
    ($function:expr, $signature:ty) => {{
        use $crate::front_end::splitting::{SplitLoaderError, wasm_split};
        // The splitter moves whatever can be reached only through such a function.
        #[wasm_split(rest, fallible, wasm_split_path = $crate::front_end::splitting)]
        fn pointer() -> std::result::Result<$signature, SplitLoaderError> {
            Ok($function)
        }
        // The page's loader answers at once, whether the code is there or not.
        $crate::front_end::at_once(pointer()).map_err(|_| $crate::Error::code_missing())
    }};
}

/// In a build of one piece, the function is always there.
#[cfg(not(feature = "split"))]
#[doc(hidden)]
#[macro_export]
macro_rules! apart {
    ($function:expr, $signature:ty) => {
        Ok::<$signature, $crate::Error>($function)
    };
}
