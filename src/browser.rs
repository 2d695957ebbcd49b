//! The address bar, the clock and the theme.

use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Document, Element, HtmlElement, window};

const THEME_KEY: &str = "pivotboard-theme";

pub(crate) fn document() -> Option<Document> {
    window()?.document()
}

pub(crate) fn now() -> f64 {
    js_sys::Date::now()
}

pub(crate) fn fragment() -> String {
    window().and_then(|window| window.location().hash().ok()).unwrap_or_default()
}

/// Browsers drop or refuse history writes that come too fast, so a burst of them is rationed.
#[derive(Default)]
pub(crate) struct Address {
    burst_start: f64,
    writes: u32,
}

impl Address {
    /// False if the write has to be tried again in a moment. `is_retry` lifts the ration.
    pub(crate) fn write(&mut self, link: &str, new_entry: bool, is_retry: bool) -> bool {
        if now() - self.burst_start > 10_000.0 {
            *self = Self { burst_start: now(), writes: 0 };
        }
        self.writes += 1;
        let Some(history) = window().and_then(|window| window.history().ok()) else { return true };
        let write =
            if new_entry { web_sys::History::push_state_with_url } else { web_sys::History::replace_state_with_url };
        (is_retry || self.writes < 120) && write(&history, &JsValue::NULL, "", Some(&format!("#{link}"))).is_ok()
    }
}

fn storage() -> Option<web_sys::Storage> {
    window()?.local_storage().ok()?
}

fn set_theme(theme: &str) -> Option<()> {
    document()?.document_element()?.set_attribute("data-theme", theme).ok()
}

pub(crate) fn restore_theme() -> Option<()> {
    set_theme(&storage()?.get_item(THEME_KEY).ok()??)
}

pub(crate) fn switch_theme() -> Option<()> {
    let is_dark = match document()?.document_element()?.get_attribute("data-theme") {
        Some(theme) => theme == "dark",
        None => window()?.match_media("(prefers-color-scheme: dark)").ok()??.matches(),
    };
    let theme = if is_dark { "light" } else { "dark" };
    set_theme(theme);
    storage()?.set_item(THEME_KEY, theme).ok()
}

pub(crate) fn element(id: &str) -> Option<HtmlElement> {
    document()?.get_element_by_id(id)?.dyn_into().ok()
}

/// Whether a key press belongs to the control that has the focus.
pub(crate) fn is_for_a_control(event: &web_sys::Event) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    target
        .is_some_and(|target| target.matches("input:not([type=checkbox]), textarea, select, .scrolls").unwrap_or(false))
}

/// The value of the input, text area or menu that an event came from.
pub(crate) fn value_of(event: &web_sys::Event) -> String {
    let value = event.target().and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}
