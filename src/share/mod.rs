//! The dialog that shares a problem: its link, a QR code, embed code, and exports.

mod export;

use crate::{
    browser, shell,
    state::{Action, Cue, Session},
    view::Dispatch,
};
use pivotboard_core::{Key, Keys};
use qrcodegen::{QrCode, QrCodeEcc};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

pub(crate) fn link(keys: &Keys) -> String {
    format!("{}#{}", browser::site(), keys.to_link())
}

fn embed_code(keys: &Keys) -> String {
    let quoted = |text: String| text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;");
    let (site, source) = (browser::site(), quoted(link(&keys.with(Key::Embed, Some("true")))));
    let frame = format!(
        "<iframe src=\"{source}\" title=\"Pivotboard\" width=\"100%\" height=\"560\" style=\"border:0\" sandbox=\"allow-scripts allow-same-origin\"></iframe>"
    );
    match site.trim_end_matches("index.html") {
        folder if folder.ends_with('/') => {
            format!("{frame}\n<script src=\"{}embed.js\"></script>", quoted(folder.to_owned()))
        }
        _ => frame,
    }
}

pub(crate) fn code(link: &str) -> Html {
    let Ok(code) = QrCode::encode_text(link, QrCodeEcc::Low) else {
        return html! { <p class="notice">{ "This link is too long for a QR code. Copy it instead." }</p> };
    };
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let path: String =
        modules.filter(|&(x, y)| code.get_module(x, y)).map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    html! { <svg class="qr" viewBox={format!("-4 -4 {0} {0}", code.size() + 8)} role="img" aria-label="QR code of the link"><path d={path} /></svg> }
}

/// Copies a text, and reports how that went.
fn copy(text: &str, report: Callback<String>) {
    let outcome = JsFuture::from(shell::copy(text));
    spawn_local(async move {
        let is_copied = outcome.await.is_ok_and(|outcome| outcome.is_truthy());
        report.emit(
            if is_copied { "Copied." } else { "The browser would not copy it. Select the text, or save it as a file." }
                .to_owned(),
        );
    });
}

pub(crate) fn dialog(session: &Session, dispatch: &Dispatch) -> Html {
    html! { <Dialog keys={session.keys.clone()} exports={session.live().map(|_| export::exports(session, dispatch))} dispatch={dispatch.clone()} /> }
}

#[derive(Properties, PartialEq)]
struct DialogProps {
    keys: Keys,
    exports: Option<Html>,
    dispatch: Dispatch,
}

#[component]
fn Dialog(DialogProps { keys, exports, dispatch }: &DialogProps) -> Html {
    let (node, report) = (use_node_ref(), use_state(|| (0, String::new())));
    use_effect_with(node.clone(), |node| {
        node.cast::<HtmlDialogElement>().iter().for_each(|dialog| drop(dialog.show_modal()))
    });
    // Those who get a draft are to read it.
    let keys = if keys.get(Key::Lesson) == Some("write") { keys.with(Key::Lesson, Some("own")) } else { keys.clone() };
    let field = |(index, (name, action, text)): (usize, (&'static str, &'static str, String))| {
        let (setter, copied) = (report.setter(), text.clone());
        let said = Callback::from(move |message: String| setter.set((index, message)));
        html! {
            <div class="field">
                <label for={format!("shared-{index}")}>{ name }</label>
                <textarea id={format!("shared-{index}")} readonly=true rows="2" value={text} />
                <button class="offer" onclick={move |_| copy(&copied, said.clone())}>{ action }</button>
                <span aria-live="polite">{ (report.0 == index).then(|| report.1.clone()) }</span>
            </div>
        }
    };
    let fields = [("Link", "Copy link", link(&keys)), ("Embed code", "Copy embed code", embed_code(&keys))];
    let dialog = node.clone();
    // Closing it first hands the focus back to the button that opened it.
    let close = move |_| dialog.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close);
    html! {
        <dialog class="share" ref={node} aria-label="Share" onclose={dispatch.reform(|_| Action::Cue(Cue::Close))}>
            <div class="title-line"><h2>{ "Share" }</h2><button aria-label="Close" onclick={close}>{ "✕" }</button></div>
            <div class="ways">
                <div>
                    <>{ for fields.into_iter().enumerate().map(field) }</>
                    if browser::site().starts_with("file:") { <p class="notice">{ "This copy runs from a file, so its links open only on this computer." }</p> }
                </div>
                { code(&link(&keys)) }
            </div>
            { exports.clone() }
        </dialog>
    }
}
