//! Views whose code is fetched only once they are needed.

use super::{Dispatch, alert};
use crate::{shell, state::Session};
use pivotboard_core::Error;
use yew::prelude::*;

pub(super) type View = fn(&Session, &Dispatch) -> Html;

/// Draws a view, or what stands in for it until its code has come.
macro_rules! draw_apart {
    ($view:expr, $session:expr, $dispatch:expr) => {
        $crate::view::apart::draw(pivotboard_core::apart!($view, $crate::view::apart::View), $session, $dispatch)
    };
}
pub(super) use draw_apart;

pub(super) fn draw(view: Result<View, Error>, session: &Session, dispatch: &Dispatch) -> Html {
    match view {
        Ok(view) => view(session, dispatch),
        Err(_) if shell::is_fetching_code() => html! { <p class="fetching" aria-live="polite">{ "Loading…" }</p> },
        Err(error) => html! { <div class="fetching">{ alert(&error, &session.keys, dispatch) }</div> },
    }
}
