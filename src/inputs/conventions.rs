//! The course's conventions: a menu for each, all kept in one key.

use super::controls::{Form, menu};
use crate::state::Action;
use pivotboard_core::Key;
use yew::prelude::*;

/// A label, and the words that exclude one another. The first choice is the default, and has no word.
type Convention = (&'static str, &'static [(&'static str, &'static str)]);

const OF_THE_ROUTE: [Convention; 3] = [
    ("Order", &[("", "Forward, then back"), ("both-ways", "Clear both ways at once")]),
    ("Leading ones", &[("", "Late"), ("early-ones", "Early")]),
    ("A step is", &[("", "One operation"), ("by-column", "A whole column")]),
];
const OF_WRITING: [Convention; 2] = [
    ("Notation", &[("", "R₂ ← R₂ − 3R₁"), ("arrow-right", "R₂ − 3R₁ → R₂"), ("roman", "II − 3·I")]),
    ("Brackets", &[("", "Square"), ("round", "Round")]),
];

pub(super) fn strategies(form: &Form) -> Vec<(&'static str, &'static str)> {
    let method = form.method;
    let mut strategies = vec![("first", "The first nonzero entry"), ("friendly", "The friendliest route")];
    // Modulo a prime no entry is largest. If it was chosen before, it stays until the user mends that.
    let has_sizes = !form.value(Key::Field).starts_with("GF") || form.value(Key::Pivot) == "largest";
    strategies.extend(has_sizes.then_some(("largest", "The largest entry")));
    strategies.extend((method.id != "lu").then_some(("fraction-free", "The first, without fractions")));
    strategies.extend((method.id == "rref").then_some(("right", "The rightmost entry")));
    strategies
}

pub(super) fn conventions(form: &Form) -> Html {
    let words: Vec<&str> =
        form.value(Key::Conventions).split(',').map(str::trim).filter(|word| !word.is_empty()).collect();
    let one = |&(label, choices): &Convention| {
        let others: Vec<&str> =
            words.iter().copied().filter(|word| choices.iter().all(|(own, _)| own != word)).collect();
        let entry = |&(word, name): &(&str, &str)| {
            let value = [&others[..], &[word]].concat().join(",").trim_matches(',').to_owned();
            (
                name.to_owned(),
                words.contains(&word),
                Action::Edit(Key::Conventions, Some(value).filter(|value| !value.is_empty())),
            )
        };
        menu(choices[1].0, label, choices.iter().map(entry).collect(), &form.dispatch)
    };
    let has_route = form.method.is_by_hand(&form.keys);
    html! {
        <details class="folded">
            <summary>{ "My course’s conventions" }</summary>
            { for OF_THE_ROUTE.iter().filter(|_| has_route).chain(&OF_WRITING).map(one) }
            if has_route { { form.tick(Key::Elementary, "true", "Show elementary matrices") } }
        </details>
    }
}
