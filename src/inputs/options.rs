//! The settings that a method has besides its main input.

use super::{
    controls::{Form, menu, tick},
    conventions, has_lists,
};
use crate::state::Action;
use pivotboard_core::{
    Key, Method,
    front_end::{Comparison, Input},
};
use yew::prelude::*;

const FIELDS: [(&str, &str); 6] = [
    ("", "Exact, as typed"),
    ("C", "Complex"),
    ("GF(2)", "Modulo 2"),
    ("GF(3)", "Modulo 3"),
    ("GF(5)", "Modulo 5"),
    ("GF(7)", "Modulo 7"),
];

pub(super) fn options(form: &Form) -> Html {
    let (keys, method) = (&form.keys, form.method);
    let is_comparing = keys.get(Key::Mode) == Some("compare");
    let has_vectors = method.input == Input::Vectors || (method.input == Input::TwoLists && has_lists(keys));
    let is_from_right = method.id == "rref" && form.value(Key::Pivot) == "right";
    let notations = [("", "Rows, or polynomials"), ("columns", "Columns"), ("polynomials", "Polynomials")];
    html! {
        <>
            if is_comparing && method.input != Input::Rule { { compared(form) } }
            if has_vectors { { form.choice(Key::Vectors, "Vectors are typed as", &notations) } }
            if method.input == Input::TwoLists && method.id != "exchange-greedy" && keys.filled(Key::B).is_some() && keys.filled(Key::M).is_none() && !is_comparing {
                { form.tick(Key::Unfold, "true", "Show the steps that find M") }
            }
            if method.id == "infinite" && !is_comparing { { form.choice(Key::Pivot, "Pivot on", &[("right", "The rightmost entry"), ("left", "The leftmost entry")]) } }
            if method.is_reduction() { { form.choice(Key::Pivot, "Pivot on", &conventions::strategies(form)) } }
            if method.id == "infinite" || is_from_right {
                <div class="field">
                    { form.tick(Key::Q, "true", "Show Q beside it") }
                    { form.tick(Key::Reorder, "true", "Sort the rows by length") }
                    if keys.get(Key::Zeros).is_some() { { form.tick(Key::Zeros, "top", "Gather zero rows on top") } }
                </div>
            }
            if method.id == "infinite" && !is_comparing {
                { form.text(Key::Rhs, "Solve C·x = c", "Type c for symbols, or a formula in n.") }
                if form.value(Key::Rule).contains('D') || keys.get(Key::F).is_some() { { form.text(Key::F, "Solve D p = f", "Type a polynomial f.") } }
            }
            if method.id == "fulkerson" { { form.text(Key::Stages, "Rows to take", "10, if left empty.") } }
            { numbers(form) }
            { conventions::conventions(form) }
        </>
    }
}

fn numbers(form: &Form) -> Html {
    let value = form.keys.get(Key::Field).filter(|value| !value.eq_ignore_ascii_case("Q"));
    let listed =
        value.map_or(Some(0), |value| FIELDS.iter().position(|(field, _)| !field.is_empty() && *field == value));
    let entry = |(index, (field, name)): (usize, (&str, &str))| {
        (name.to_owned(), listed == Some(index), Action::Edit(Key::Field, (index > 0).then(|| field.to_owned())))
    };
    let other =
        ("Modulo another prime".to_owned(), listed.is_none(), Action::Edit(Key::Field, Some("GF(11)".to_owned())));
    html! {
        <>
            { menu("numbers", "Numbers", FIELDS.into_iter().enumerate().map(entry).chain([other]).collect(), &form.dispatch) }
            if value.is_some() { { form.text(Key::Field, "Field", "") } }
        </>
    }
}

fn compared(form: &Form) -> Html {
    let chosen = Comparison::methods(&form.keys).unwrap_or_default();
    let is_offered = |other: &&'static Method| {
        chosen.contains(other)
            || (other.id != "criterion"
                && if form.method.input == Input::TwoLists {
                    other.input == Input::TwoLists
                } else {
                    other.input == Input::Matrix
                })
    };
    let option = |other: &'static Method| {
        let is_chosen = chosen.contains(&other);
        let after: Vec<&str> =
            Method::ALL.iter().filter(|each| chosen.contains(each) != (*each == other)).map(|each| each.id).collect();
        let is_enabled = if is_chosen { chosen.len() > 2 } else { chosen.len() < 4 };
        tick(other.name, is_chosen, is_enabled, Action::Edit(Key::Methods, Some(after.join(","))), &form.dispatch)
    };
    html! { <fieldset class="field"><legend>{ "Compare two to four" }</legend>{ for Method::ALL.iter().filter(is_offered).map(option) }</fieldset> }
}
