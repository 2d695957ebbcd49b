//! A system of linear equations, as its augmented matrix.

use super::{
    super::{
        Formula, Node, Scope,
        glyph::{Glyph, Glyphs},
        letters::{self, GREEK},
    },
    Line, Sheet, code, exponents, limit, numbering,
};
use crate::{
    error::{Error, Result},
    limits,
    number::{Field, Scalar, natural_order},
    pace::pause,
    sorting::{distinct, sort_by_key},
    wording::{input, layout as say},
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
    /// Whether it names a combination of other letters.
    fn is_definition(&self) -> bool {
        matches!(self.left.node, Node::Name(_)) && !self.right.names().is_empty()
    }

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
        let [left, right] = sides[..] else {
            return Err(if sides.len() > 2 { say::equations_run_together() } else { say::not_an_equation() });
        };
        if let Some(comma) = unlabelled.find(",") {
            return Err(say::comma_in_equation().at(unlabelled[comma..=comma].span()));
        }
        let parse =
            |side: &[Glyph]| Formula::parse(side, known).map_err(|error| loose_subscript(side).unwrap_or(error));
        Ok(Self { left: parse(left)?, right: parse(right.trimmed().without_suffix(".").unwrap_or(right))? })
    }
}

/// A PDF makes `x 1` of x₁.
fn loose_subscript(side: &[Glyph]) -> Option<Error> {
    let is_loose = |three: &&[Glyph]| {
        is_usual_unknown(&three.text()) && three[1].character == ' ' && three[2].character.is_ascii_digit()
    };
    side.windows(3).find(is_loose).map(|three| say::loose_subscript().at(three.span()))
}

/// Two equations of a sentence, as in `x = 1 and y = 2`.
fn split_at_and(mut statement: &[Glyph]) -> Vec<&[Glyph]> {
    let mut parts: Vec<&[Glyph]> = Vec::new();
    statement = statement.without_prefix("and ").unwrap_or(statement);
    while let Some(end) = statement.find(" and ").filter(|&end| statement[..end].has('=') && statement[end..].has('='))
    {
        parts.push(statement[..end].trimmed());
        statement = statement[end + " and ".len()..].trimmed();
    }
    parts.push(statement);
    parts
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

/// An i on the left that multiplies no letter, and so might be an unknown.
fn lone_i(equations: &[Equation]) -> Option<&str> {
    fn multiplies(formula: &Formula, name: &str) -> bool {
        let is_mixed = || formula.names().contains(&name) && formula.names().iter().any(|other| *other != name);
        (matches!(formula.node, Node::Product(_)) && is_mixed())
            || formula.parts().into_iter().any(|part| multiplies(part, name))
    }
    let mut on_the_left = equations.iter().flat_map(|equation| equation.left.names());
    let name = on_the_left.find(|name| ["i", "I"].contains(name))?;
    equations.iter().all(|Equation { left, right }| !multiplies(left, name) && !multiplies(right, name)).then_some(name)
}

/// The unknowns in their usual order, and the other letters.
fn sorted_letters(equations: &[Equation]) -> (Vec<&str>, Vec<&str>) {
    let sides = || equations.iter().flat_map(|equation| [&equation.left, &equation.right]);
    let names = || sides().flat_map(Formula::names);
    let on_the_left: Vec<&str> = distinct(equations.iter().flat_map(|equation| equation.left.names()));
    // An i is the imaginary unit beside x or z, or where it would be one unknown too many.
    let has_room = on_the_left.len() <= equations.len() || names().any(|name| ["h", "j"].contains(&name));
    let unknown_i = lone_i(equations).filter(|_| has_room && !names().any(is_usual_unknown));
    let mut letters = distinct(names().filter(|&name| !letters::is_imaginary(name) || unknown_i == Some(name)));
    sort_by_key(&mut letters, |&name| natural_order(name));
    let multipliers: Vec<&str> = sides().flat_map(coefficients).collect();
    let (mut unknowns, others): (Vec<&str>, Vec<&str>) = letters
        .into_iter()
        .partition(|name| is_usual_unknown(name) || (on_the_left.contains(name) && !multipliers.contains(name)));
    if unknowns.contains(&"x") {
        sort_by_key(&mut unknowns, |name| !["x", "y", "z"].contains(name));
    }
    (unknowns, others)
}

pub(super) async fn lines(statements: &[&[Glyph]], sheet: &mut Sheet) -> Result<Vec<Line>> {
    let mut statements: Vec<&[Glyph]> = statements.iter().copied().flat_map(split_at_and).collect();
    limit(statements.len(), 0)?;
    statements[0] =
        ["Solve ", "solve "].iter().find_map(|word| statements[0].without_prefix(word)).unwrap_or(statements[0]);
    let spelled = exponents::settled(&numbering::removed(statements, sheet), sheet);
    let statements: Vec<&[Glyph]> = spelled.iter().map(Vec::as_slice).collect();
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
        let span = statements[index].span();
        move |error: Error| error.at(span).within(&say::equation_place(index))
    };
    let mut equations: Vec<Equation> = Vec::new();
    for (index, text) in statements.iter().enumerate() {
        pause().await;
        equations.push(Equation::read(text, &known).map_err(located(index))?);
    }
    if sheet.hints.wants_vectors && equations.iter().all(Equation::is_definition) {
        return Err(say::vector_by_formula().at(statements[0].span()));
    }
    let (unknowns, others) = sorted_letters(&equations);
    let has_small_twin =
        |name: &&&str| name.starts_with(char::is_uppercase) && unknowns.contains(&&*name.to_lowercase());
    sheet.notes.extend(unknowns.iter().find(has_small_twin).map(|name| say::case_matters(name)));
    limit(0, unknowns.len() + others.len())?;
    sheet.notes.extend(lone_i(&equations).map(|name| say::i_read(name, unknowns.contains(&name))));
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
