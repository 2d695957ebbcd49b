//! One run: its board, what the step says, and its vectors.

use super::{Dispatch, Shared, alert, on_click, typeset};
use crate::{
    board::{Board, Rows},
    inputs,
    state::{Action, Session},
};
use pivotboard_core::{Chip, ChipState, Chips, Choice, Position, Ring, Step, Turn};
use std::rc::Rc;
use yew::prelude::*;

/// A longer list would crowd out the board.
const MOST_CHIPS: usize = 40;

/// A problem that has no place beside an input: a bad setting, or whatever stopped the run.
pub(super) fn problem(session: &Session, dispatch: &Dispatch) -> Option<Html> {
    let error = match &session.error {
        Some(error) => Some(error).filter(|error| !inputs::shows(session, error)),
        None => session.live()?.fault(),
    };
    Some(alert(error?, &session.keys, dispatch))
}

/// Whether any entry near the corner is a candidate, other than the one that is ringed.
fn has_alternative(choice: &Choice, step: &Step) -> bool {
    let panel = step.scene().panels.swap_remove(0);
    let mut places = (0..panel.height().min(12))
        .flat_map(|row| (0..panel.width().min(12) as usize).map(move |column| Position { row, column }));
    places.any(|place| {
        choice.objection(place).is_none() && panel.cell(place.row, place.column as u64).ring != Some(Ring::Current)
    })
}

pub(super) fn single(session: &Session, dispatch: &Dispatch) -> Html {
    let shown = session.work.as_ref().and_then(|work| Some((work, work.shown(&work.lanes[0])?)));
    let live = shown.filter(|_| session.error.is_none());
    let choice = live.and_then(|(work, _)| work.choice());
    let is_practice = session.mode() == "practice";
    let rows = matches!(session.turn(), Some(Turn::Operate))
        .then(|| Rows { selected: session.practice.rows.clone(), on_gesture: dispatch.reform(Action::Practise) });
    let prompt = choice
        .as_ref()
        .zip(live)
        .filter(|(choice, (_, (_, step)))| !is_practice && has_alternative(choice, step))
        .map(|(choice, _)| choice.prompt());
    let board = shown.map(|(work, (number, step))| {
        html! {
            <Board step={Shared(step.clone())} {number} fit={work.lanes[0].fit.clone()} is_live={live.is_some()} is_last={work.is_at_end()}
                choice={choice.clone().map(|choice| Shared(Rc::new(choice)))} on_pick={dispatch.reform(Action::Pick)}
                hides_candidates={is_practice && session.practice.hint_level() < 2} {rows} />
        }
    });
    let narration = live.map(|(_, (_, step))| step.narration());
    let has_arithmetic = live.is_some_and(|(_, (_, step))| step.has_arithmetic());
    html! {
        <>
            { board.unwrap_or_else(|| html! { <div class="board" /> }) }
            <div class="narration">
                <p class="sentence" role="status">
                    { narration.as_ref().map_or_else(|| "The input needs mending first.".into(), |narration| typeset(&narration.sentence)) }
                </p>
                <div aria-live="polite">{ session.objection.as_ref().map(|objection| html! { <p class="objection">{ typeset(objection) }</p> }) }</div>
                if session.objection.is_none() { <p class="reason">{ narration.as_ref().map(|narration| typeset(&narration.reason)) }</p> }
                <p class="prompts">
                    { prompt.map(|prompt| html! { <span>{ typeset(&prompt) }</span> }) }
                    if has_arithmetic {
                        <button class="link" aria-expanded={session.shows_arithmetic.to_string()} onclick={on_click(dispatch, Action::ToggleArithmetic)}>
                            { if session.shows_arithmetic { "Hide the arithmetic" } else { "Show the arithmetic" } }
                        </button>
                    }
                </p>
            </div>
                        if is_practice && live.is_some() { { super::practice::turn(session, dispatch) } }
            { problem(session, dispatch) }
            { live.and_then(|(_, (_, step))| step.scene().chips).map(|list| chips(&list, dispatch)) }
        </>
    }
}

pub(super) fn chips(Chips { caption, chips }: &Chips, dispatch: &Dispatch) -> Html {
    let chip = |Chip { label, state, toggle }: &Chip| {
        let (class, standing) = match state {
            ChipState::Waiting => ("waiting", "not in yet"),
            ChipState::Entered => ("entered", "in"),
            ChipState::Present => ("present", "in for now"),
            ChipState::Kept => ("kept", "kept"),
            ChipState::Dropped => ("dropped", "out"),
        };
        match toggle {
            Some(offer) => html! {
                <button class={classes!("chip", class)} role="checkbox" aria-checked={(*state != ChipState::Dropped).to_string()}
                    onclick={on_click(dispatch, Action::Take(offer.clone()))}>{ typeset(label) }</button>
            },
            None => {
                html! { <span class={classes!("chip", class)} title={standing}>{ typeset(label) }<span class="spoken">{ format!(" ({standing})") }</span></span> }
            }
        }
    };
    html! {
        <div class={classes!("chips", (chips.len() > 12).then_some("many"))}>
            <span class="caption">{ typeset(caption) }</span>
            { for chips.iter().take(MOST_CHIPS).map(chip) }
            if chips.len() > MOST_CHIPS { <span class="caption">{ format!("and {} more", chips.len() - MOST_CHIPS) }</span> }
        </div>
    }
}
