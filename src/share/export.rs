//! Saving, copying and printing a step, a solution or a worksheet.

use crate::{
    browser::{self, value_of},
    state::{Action, Session},
    view::Dispatch,
};
use gloo_timers::callback::Timeout;
use pivotboard_core::{Document, Error, Format, Key, Keys, front_end::Input};
use std::rc::Rc;
use yew::prelude::*;

/// Each format's name, and the ending and type of its file.
const FORMATS: [(Format, &str, &str, &str); 5] = [
    (Format::Latex, "LaTeX", "tex", "application/x-tex"),
    (Format::Beamer, "Beamer slides", "tex", "application/x-tex"),
    (Format::Markdown, "Markdown", "md", "text/markdown"),
    (Format::Text, "Text", "txt", "text/plain"),
    (Format::Svg, "SVG of the board", "svg", "image/svg+xml"),
];
const SUBJECTS: [&str; 3] = ["The whole solution", "This step", "A worksheet with its key"];

pub(super) fn exports(session: &Session, dispatch: &Dispatch) -> Html {
    let has_exercises = session.method().input != Input::Work;
    html! { <Exports keys={session.keys.clone()} {has_exercises} is_busy={session.is_busy()} dispatch={dispatch.clone()} /> }
}

#[derive(Properties, PartialEq)]
struct ExportsProps {
    keys: Keys,
    has_exercises: bool,
    is_busy: bool,
    dispatch: Dispatch,
}

fn choice(name: &'static str, options: &[&'static str], state: &UseStateHandle<usize>) -> Html {
    let option = |(index, face): (usize, &&'static str)| {
        let setter = state.setter();
        html! { <label class="tick-box"><input type="radio" {name} checked={**state == index} onchange={move |_| setter.set(index)} />{ *face }</label> }
    };
    html! { <fieldset class="field"><legend>{ name }</legend>{ for options.iter().enumerate().map(option) }</fieldset> }
}

fn number(name: &'static str, state: &UseStateHandle<String>) -> Html {
    let setter = state.setter();
    html! { <label class="count">{ name }<input type="number" min="1" value={(**state).clone()} oninput={move |event: InputEvent| setter.set(value_of(&event))} /></label> }
}

#[component]
fn Exports(props: &ExportsProps) -> Html {
    let (subject, format, report) = (use_state(|| 0), use_state(|| 0), use_state(String::new));
    let (count, seed) =
        (use_state(|| "6".to_owned()), use_state(|| props.keys.filled(Key::Seed).unwrap_or("1").to_owned()));
    let is_worksheet = *subject == 2;
    let formats = &FORMATS[..FORMATS.len() - usize::from(is_worksheet)];
    let (written_as, _, ending, kind) = formats[(*format).min(formats.len() - 1)];
    let index = if written_as == Format::Svg { 1 } else { *subject };
    let (keys, wanted, setter) =
        (props.keys.with(Key::Seed, Some(&seed)), count.trim().parse().unwrap_or(0), report.setter());
    let name = format!("pivotboard-{}.{ending}", ["solution", "step", "worksheet"][index]);
    let said = Callback::from(move |message: String| setter.set(message));
    let with_document = |act: Callback<Document>| {
        let (keys, said, dispatch) = (keys.clone(), said.clone(), props.dispatch.clone());
        let deliver = Callback::from(move |document: Result<Document, Error>| {
            said.emit(document.as_ref().err().map(Error::to_string).unwrap_or_default());
            document.into_iter().for_each(|document| act.emit(document));
        });
        move |_: MouseEvent| match index {
            2 => deliver.emit(Document::worksheet(&keys, wanted)),
            _ => dispatch.emit(Action::Export { is_whole: index == 0, deliver: deliver.clone() }),
        }
    };
    let (copied, dispatch) = (said.clone(), props.dispatch.clone());
    let save = with_document(Callback::from(move |document: Document| {
        browser::download(&name, kind, &document.written(written_as))
    }));
    let copy = with_document(Callback::from(move |document: Document| {
        super::copy(&document.written(written_as), copied.clone())
    }));
    let print = with_document(Callback::from(move |document: Document| {
        dispatch.emit(Action::Print(Some(Rc::new(document))));
        Timeout::new(50, || web_sys::window().iter().for_each(|window| drop(window.print()))).forget();
    }));
    let disabled = props.is_busy && index == 0;
    html! {
        <>
            <h2>{ "Export" }</h2>
            <div class="exports">
                <div>
                    { choice("What", &SUBJECTS[..2 + usize::from(props.has_exercises)], &subject) }
                    if is_worksheet { { number("Exercises", &count) }{ number("First seed", &seed) } }
                </div>
                { choice("As", &formats.iter().map(|(_, name, ..)| *name).collect::<Vec<&str>>(), &format) }
                <div class="actions">
                    <button class="primary" {disabled} onclick={save}>{ "Save as a file" }</button>
                    <button {disabled} onclick={copy}>{ "Copy" }</button>
                    <button {disabled} onclick={print}>{ "Print" }</button>
                    <p aria-live="polite">{ if disabled { "The solution is still being worked out." } else { &**report } }</p>
                </div>
            </div>
        </>
    }
}
