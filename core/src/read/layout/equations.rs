//! A system of linear equations, as its augmented matrix.

use super::{
    super::{
        Formula, Node, Scope,
        glyph::{Glyph, Glyphs},
        letters::{self, GREEK},
    },
    Line, Sheet, code, limit,
};
use crate::{
    error::Result,
    limits,
    number::{Field, Scalar, natural_order},
    wording::layout as say,
};

/// The equations, if that is what the text holds, and not a name for a matrix or for vectors.
pub(super) fn statements(text: &[Glyph]) -> Option<Vec<&[Glyph]>> {
    let text = text.trimmed();
    let is_enclosed = text.closing_bracket().is_some_and(|end| end + 1 == text.len());
    let text = if is_enclosed { &text[1..text.len() - 1] } else { text.without_prefix("{").unwrap_or(text) };
    let at_commas = text.split_outside_brackets("\n;,");
    let is_filled = |statement: &&[Glyph]| !statement.trimmed().is_empty();
    let has_sign = |statement: &&[Glyph]| statement.split_outside_brackets("=").len() > 1;
    let statements = if at_commas.iter().copied().filter(is_filled).all(|part| has_sign(&part)) {
        at_commas
    } else {
        text.split_outside_brackets("\n;")
    };
    let statements: Vec<&[Glyph]> = statements.into_iter().filter(is_filled).map(Glyphs::trimmed).collect();
    let first = statements.first()?;
    let value = code::without_assignment(first);
    let is_assignment = value.len() < first.len()
        && (code::starts_a_list(value) || !(value.has('=') || statements.iter().all(has_sign)));
    (statements.iter().any(has_sign) && !is_assignment).then_some(statements)
}

struct Equation {
    left: Formula,
    right: Formula,
}

impl Equation {
    fn read(text: &[Glyph], known: &[&str]) -> Result<Self> {
        let unlabelled = text.split_outside_brackets(":").pop().unwrap_or(text);
        let sides: Vec<&[Glyph]> =
            unlabelled.split_outside_brackets("=").into_iter().filter(|side| !side.is_empty()).collect();
        let [left, right] = sides[..] else { return Err(say::not_an_equation()) };
        if let Some(comma) = unlabelled.find(",") {
            return Err(say::comma_in_equation().at(unlabelled[comma..=comma].span()));
        }
        Ok(Self {
            left: Formula::parse(left, known)?,
            right: Formula::parse(right.trimmed().without_suffix(".").unwrap_or(right), known)?,
        })
    }
}

fn is_usual_unknown(name: &str) -> bool {
    name.starts_with(['x', 'y', 'z', 'w', 'u', 'v', 'X', 'Y', 'Z'])
}

/// The letters that stand in a product beside a usual unknown.
fn coefficients(formula: &Formula) -> Vec<&str> {
    let mut found: Vec<&str> = formula.parts().into_iter().flat_map(coefficients).collect();
    if let Node::Product(factors) = &formula.node {
        let (with, without): (Vec<Vec<&str>>, Vec<Vec<&str>>) = factors
            .iter()
            .map(|(factor, _)| factor.names())
            .partition(|names| names.iter().any(|name| is_usual_unknown(name)));
        found.extend(without.concat().into_iter().filter(|_| !with.is_empty()));
    }
    found
}

/// The unknowns in their usual order, and the other letters.
fn sorted_letters(equations: &[Equation]) -> (Vec<&str>, Vec<&str>) {
    let sides = || equations.iter().flat_map(|equation| [&equation.left, &equation.right]);
    let mut letters: Vec<&str> = sides().flat_map(Formula::names).filter(|name| !letters::is_imaginary(name)).collect();
    letters.sort_by_cached_key(|name| natural_order(name));
    letters.dedup();
    let on_the_left: Vec<&str> = equations.iter().flat_map(|equation| equation.left.names()).collect();
    let multipliers: Vec<&str> = sides().flat_map(coefficients).collect();
    let (mut unknowns, others): (Vec<&str>, Vec<&str>) = letters
        .into_iter()
        .partition(|name| is_usual_unknown(name) || (on_the_left.contains(name) && !multipliers.contains(name)));
    if unknowns.contains(&"x") {
        unknowns.sort_by_key(|name| !["x", "y", "z"].contains(name));
    }
    (unknowns, others)
}

pub(super) fn lines(statements: &[&[Glyph]], sheet: &mut Sheet) -> Result<Vec<Line>> {
    limit(statements.len(), 0)?;
    let alphabet = ('a'..='z').chain('A'..='Z').chain('α'..='ω').map(String::from).collect::<Vec<String>>();
    let known: Vec<&str> = alphabet
        .iter()
        .map(String::as_str)
        .chain(GREEK.map(|(word, _)| word))
        .chain(["sqrt", "Sqrt", "pi", "sin", "cos", "tan", "exp", "log", "ln"])
        .collect();
    let located = |index: usize| {
        move |error: crate::Error| error.at(statements[index].span()).within(&say::equation_place(index))
    };
    let equations =
        statements.iter().enumerate().map(|(index, text)| Equation::read(text, &known).map_err(located(index)));
    let equations: Vec<Equation> = equations.collect::<Result<_>>()?;
    let (unknowns, others) = sorted_letters(&equations);
    limit(0, unknowns.len() + others.len())?;
    if unknowns.is_empty() {
        return Err(say::no_unknown().at(statements[0].span()));
    }
    let mut values: Vec<(String, Scalar)> =
        unknowns.iter().chain(&others).map(|name| ((*name).to_owned(), Scalar::unknown(name))).collect();
    if let ([parameter], Some(last)) = (&others[..], values.last_mut()) {
        last.1 = Scalar::parameter(parameter, None, Field::Rationals);
    }
    values.retain(|(name, _)| letters::is_letter(name));
    let line = |(index, Equation { left, right }): (usize, &Equation)| {
        let mut scope = Scope::with_letters(limits::ENTRY_DIGITS, values.clone());
        let difference =
            scope.number(left).and_then(|left| Ok(&left - &scope.number(right)?)).map_err(located(index))?;
        let weights: Vec<Scalar> = unknowns.iter().map(|name| difference.weight_of(name)).collect();
        let rest = unknowns
            .iter()
            .zip(&weights)
            .fold(-&difference, |rest, (name, weight)| &rest + &(&Scalar::unknown(name) * weight));
        let cells =
            weights.iter().chain([&rest]).map(|value| statements[index].rewritten(&value.to_string())).collect();
        Ok(Line { cells, bar: Some(unknowns.len()), span: statements[index].span() })
    };
    let lines = equations.iter().enumerate().map(line).collect();
    sheet.unknowns = unknowns.iter().map(|name| (*name).to_owned()).collect();
    sheet.note(say::unknowns_in_order(&sheet.unknowns));
    lines
}
