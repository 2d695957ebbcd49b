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
    pace::pause,
    sorting::{distinct, sort_by_key},
    wording::{input, layout as say, operations::roman},
};

/// The equations, if that is what the text holds, and not a name for a matrix or for vectors.
pub(super) fn statements(text: &[Glyph]) -> Option<Vec<&[Glyph]>> {
    let text = Some(text.trimmed()).filter(|text| text.has('='))?;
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
        // A comma before three digits might mark thousands, so it is left to be refused.
        let is_decimal = |index: usize| {
            let decimals = unlabelled[index + 1..].iter().take_while(|glyph| glyph.character.is_ascii_digit()).count();
            unlabelled.char_at(index.wrapping_sub(1)).is_some_and(|digit| digit.is_ascii_digit())
                && ![0, 3].contains(&decimals)
        };
        let point = |(index, glyph): (usize, &Glyph)| {
            if glyph.character == ',' && is_decimal(index) { glyph.turned('.') } else { *glyph }
        };
        let unlabelled: Vec<Glyph> = unlabelled.iter().enumerate().map(point).collect();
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
    let mut letters = distinct(sides().flat_map(Formula::names).filter(|name| !letters::is_imaginary(name)));
    sort_by_key(&mut letters, |&name| natural_order(name));
    let on_the_left: Vec<&str> = equations.iter().flat_map(|equation| equation.left.names()).collect();
    let multipliers: Vec<&str> = sides().flat_map(coefficients).collect();
    let (mut unknowns, others): (Vec<&str>, Vec<&str>) = letters
        .into_iter()
        .partition(|name| is_usual_unknown(name) || (on_the_left.contains(name) && !multipliers.contains(name)));
    if unknowns.contains(&"x") {
        sort_by_key(&mut unknowns, |name| !["x", "y", "z"].contains(name));
    }
    (unknowns, others)
}

/// The place in a numbering that a label such as `(2)`, `2.`, `b)` or `II` could have.
fn ordinals(label: &str) -> Vec<usize> {
    let bare = label.trim_start_matches(['(', '[']).trim_end_matches([')', ']', '.']);
    let is_marked = bare.len() < label.len();
    let letter = ('a'..='z').position(|letter| bare == letter.to_string()).map(|index| index + 1);
    let numeral = (1..40).find(|&number| roman(number) == bare || (is_marked && roman(number).to_lowercase() == bare));
    [bare.parse().ok().filter(|_| is_marked), letter.filter(|_| is_marked), numeral].into_iter().flatten().collect()
}

/// The equations without the numbers before or after them, if all have one and they count up.
fn unnumbered<'a>(statements: &[&'a [Glyph]]) -> Option<Vec<&'a [Glyph]>> {
    let is_space = |glyph: &Glyph| glyph.character.is_whitespace();
    let at_start = |text: &&'a [Glyph]| text.iter().position(is_space).map(|end| text.split_at(end));
    let at_end = |text: &&'a [Glyph]| {
        text.iter()
            .rposition(is_space)
            .map(|end| (&text[end + 1..], &text[..end]))
            .filter(|(_, rest)| rest.trimmed().last().is_some_and(|last| !"=+-*/".contains(last.character)))
    };
    type Labelled<'a> = (&'a [Glyph], &'a [Glyph]);
    let splits: [Option<Vec<Labelled<'a>>>; 2] =
        [statements.iter().map(at_start).collect(), statements.iter().map(at_end).collect()];
    splits.into_iter().flatten().find_map(|parts| {
        let counts_from = |first: usize| {
            parts.iter().zip(first..).all(|((label, _), number)| ordinals(&label.text()).contains(&number))
        };
        let leaves_equations =
            parts.iter().all(|(_, rest)| rest.trimmed().char_at(0).is_some_and(|first| !"=*/".contains(first)));
        (leaves_equations && ordinals(&parts[0].0.text()).into_iter().any(counts_from))
            .then(|| parts.iter().map(|(_, rest)| rest.trimmed()).collect())
    })
}

pub(super) async fn lines(statements: &[&[Glyph]], sheet: &mut Sheet) -> Result<Vec<Line>> {
    limit(statements.len(), 0)?;
    let mut statements: Vec<&[Glyph]> = statements.to_vec();
    statements[0] =
        ["Solve ", "solve "].iter().find_map(|word| statements[0].without_prefix(word)).unwrap_or(statements[0]);
    let numbered = unnumbered(&statements);
    sheet.notes.extend(numbered.is_some().then(say::numbers_left_out));
    let statements = &numbered.unwrap_or(statements);
    sheet.notes.extend(statements.iter().any(|text| text.has(',')).then(|| say::commas_read(true)));
    let alphabet = ('a'..='z')
        .chain('A'..='Z')
        .chain('α'..='ω')
        .filter(|letter| !"olO".contains(*letter))
        .map(String::from)
        .collect::<Vec<String>>();
    let known: Vec<&str> = alphabet
        .iter()
        .map(String::as_str)
        .chain(GREEK.map(|(word, _)| word))
        .chain(["sqrt", "Sqrt", "pi", "sin", "cos", "tan", "exp", "log", "ln"])
        .collect();
    let located = |index: usize| {
        move |error: crate::Error| error.at(statements[index].span()).within(&say::equation_place(index))
    };
    let mut equations: Vec<Equation> = Vec::new();
    for (index, text) in statements.iter().enumerate() {
        pause().await;
        equations.push(Equation::read(text, &known).map_err(located(index))?);
    }
    let (unknowns, others) = sorted_letters(&equations);
    limit(0, unknowns.len() + others.len())?;
    if let [first, second, ..] = others[..]
        && equations.iter().flat_map(|equation| coefficients(&equation.left)).any(|name| others.contains(&name))
    {
        return Err(input::second_letter(first, second));
    }
    if unknowns.is_empty() {
        return Err(say::no_unknown().at(statements[0].span()));
    }
    let mut values: Vec<(String, Scalar)> =
        unknowns.iter().chain(&others).map(|name| ((*name).to_owned(), Scalar::unknown(name))).collect();
    if let ([parameter], Some(last)) = (&others[..], values.last_mut()) {
        last.1 = Scalar::parameter(parameter, None, Field::Rationals);
    }
    values.retain(|(name, _)| letters::is_letter(name));
    let mut lines: Vec<Line> = Vec::new();
    for (index, Equation { left, right }) in equations.iter().enumerate() {
        pause().await;
        let mut scope = Scope::with_letters(limits::ENTRY_DIGITS, values.clone());
        let difference =
            scope.number(left).and_then(|left| Ok(&left - &scope.number(right)?)).map_err(located(index))?;
        let weights: Vec<Scalar> = unknowns.iter().map(|name| difference.weight_of(name)).collect();
        let rest = -&difference.without(&unknowns);
        let cells =
            weights.iter().chain([&rest]).map(|value| statements[index].rewritten(&value.to_string())).collect();
        lines.push(Line { cells, bar: Some(unknowns.len()), span: statements[index].span() });
    }
    sheet.unknowns = unknowns.iter().map(|name| (*name).to_owned()).collect();
    sheet.note(say::unknowns_in_order(&sheet.unknowns));
    Ok(lines)
}
