//! The address bar, the clock, storage, downloads, focus and the theme.

use gloo_timers::callback::Timeout;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobPropertyBag, Document, Element, HtmlElement, Url, window};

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

pub(crate) fn stored(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// Storage may be blocked or full, and the page then goes on without it.
pub(crate) fn store(key: &str, value: &str) {
    storage().iter().for_each(|storage| drop(storage.set_item(key, value)));
}

pub(crate) fn download(name: &str, kind: &str, text: &str) {
    let link = || {
        let options = BlobPropertyBag::new();
        options.set_type(kind);
        let blob = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options).ok()?;
        let (link, address) = (document()?.create_element("a").ok()?, Url::create_object_url_with_blob(&blob).ok()?);
        link.set_attribute("href", &address).and(link.set_attribute("download", name)).ok()?;
        Timeout::new(60_000, move || drop(Url::revoke_object_url(&address))).forget();
        link.dyn_into::<HtmlElement>().ok()
    };
    link().iter().for_each(HtmlElement::click);
}

pub(crate) fn focus(id: &str) {
    element(id).iter().for_each(|element| drop(element.focus()));
}

/// If the control that had the focus is going, hands it to the first of these that is there once the page is drawn.
pub(crate) fn focus_soon(ids: &'static [&'static str]) {
    let rescue = move || {
        let is_lost = document()
            .and_then(|document| document.active_element())
            .is_none_or(|element| element.tag_name() == "BODY");
        ids.iter().find(|id| is_lost && element(id).is_some()).into_iter().for_each(|id| focus(id));
    };
    Timeout::new(0, rescue).forget();
}

fn set_theme(theme: &str) -> Option<()> {
    document()?.document_element()?.set_attribute("data-theme", theme).ok()
}

pub(crate) fn restore_theme() -> Option<()> {
    set_theme(&stored(THEME_KEY)?)
}

pub(crate) fn switch_theme() -> Option<()> {
    let is_dark = match document()?.document_element()?.get_attribute("data-theme") {
        Some(theme) => theme == "dark",
        None => window()?.match_media("(prefers-color-scheme: dark)").ok()??.matches(),
    };
    let theme = if is_dark { "light" } else { "dark" };
    store(THEME_KEY, theme);
    set_theme(theme)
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
