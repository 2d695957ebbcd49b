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
    view.map_or_else(|_| stand_in(session, dispatch), |view| view(session, dispatch))
}

pub(super) fn stand_in(session: &Session, dispatch: &Dispatch) -> Html {
    match shell::is_fetching_code() {
        true => html! { <p class="fetching" aria-live="polite">{ "Loading…" }</p> },
        false => html! { <div class="fetching">{ alert(&Error::code_missing(), &session.keys, dispatch) }</div> },
    }
}
