//! Beside the board: the answer, the arithmetic, the outline and the steps so far.

use super::{Dispatch, Shared, answer::AnswerView, on_click, pattern::Pattern, stage, typeset};
use crate::{
    browser,
    state::{Action, Session, Work},
};
use pivotboard_core::{Run, Step, Text, Topic};
use yew::prelude::*;

const LISTED_STEPS: usize = 15;

pub(super) fn guide(session: &Session, dispatch: &Dispatch) -> Html {
    let Some((work, (number, step))) = session.live().and_then(|work| Some((work, work.step()?))) else {
        return html! { <aside class="guide" aria-label="Guide" /> };
    };
    html! {
        <aside class="guide" aria-label="Guide">
            if step.concludes() && !work.is_endless() {
                <section class="card answer"><h2>{ "Answer" }</h2><AnswerView step={Shared(step.clone())} dispatch={dispatch.clone()} /></section>
            }
            { arithmetic(session) }
            { stage::picture(session).map(|picture| html! { <section><h2>{ "Picture" }</h2>{ picture }</section> }) }
            { outline(work.run(), step) }
            if work.finished_stages() > 0 && work.is_endless() {
                <button class="offer" onclick={|_| browser::element("findings").iter().for_each(|findings| findings.scroll_into_view())}>
                    { "What we know so far ↓" }
                </button>
            }
            if session.method().topic == Topic::Infinite { <section><h2>{ "Zoomed out" }</h2><Pattern step={Shared(step.clone())} /></section> }
            { steps(work.run(), number, dispatch) }
        </aside>
    }
}

pub(super) fn arithmetic(session: &Session) -> Html {
    let step = session.live().filter(|_| session.shows_arithmetic).and_then(|work| work.step());
    let lines = step.map(|(_, step)| step.arithmetic()).unwrap_or_default();
    html! {
        if !lines.is_empty() {
            <section class="card arithmetic"><h2>{ "Arithmetic" }</h2>{ for lines.iter().map(|line| html! { <p>{ typeset(line) }</p> }) }</section>
        }
    }
}

fn outline(run: &Run, step: &Step) -> Html {
    let (lines, current) = run.outline(step);
    let line = |(index, line): (usize, &Text)| html! { <li aria-current={(Some(index) == current).then_some("step")}><span>{ typeset(line) }</span></li> };
    html! {
        <section>
            <h2>{ if run.is_endless() { "Each stage" } else { "Algorithm" } }</h2>
            <ol class="outline">{ for lines.iter().enumerate().map(line) }</ol>
        </section>
    }
}

fn steps(run: &Run, current: usize, dispatch: &Dispatch) -> Html {
    let item = |number: usize| {
        html! {
            <li key={number}>
                <button aria-current={(number == current).then_some("step")} onclick={on_click(dispatch, Action::GoTo(number))}>
                    <span class="number">{ number }</span><span><StepTitle step={Shared(run.steps()[number].clone())} /></span>
                </button>
            </li>
        }
    };
    html! {
        <section class="history">
            <h2>{ "Steps so far" }</h2>
            <div><ol>{ for (current.saturating_sub(LISTED_STEPS)..=current).map(item) }</ol></div>
        </section>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct StepProps {
    pub(super) step: Shared<Step>,
}

#[component]
fn StepTitle(props: &StepProps) -> Html {
    typeset(&props.step.0.narration().title)
}

/// An endless run has an answer after every stage. It stands below the board, where it has room.
pub(super) fn findings(session: &Session, dispatch: &Dispatch) -> Html {
    let latest = session.live().filter(|work| work.is_endless()).and_then(Work::latest_answer);
    html! {
        if let Some(step) = latest {
            <section class="below answer" id="findings">
                <h2>{ "What we know so far" }</h2>
                <AnswerView step={Shared(step.clone())} dispatch={dispatch.clone()} />
            </section>
        }
    }
}
