//! The loops in which an elimination spends its time. They are a crate of their own so that the page can compile them
//! for speed, and the rest for size. They serve `pivotboard-core` alone, and may change in any release.

mod combination;
mod digits;
mod gcd;
mod list;

pub use combination::Combination;
pub use gcd::{gcd, in_lowest_terms};
pub use list::Integers;
