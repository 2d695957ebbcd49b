//! The numbers and letters that a book puts beside equations.

use super::{
    super::glyph::{Glyph, Glyphs},
    Sheet,
};
use crate::wording::{layout as say, operations::roman};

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

/// The label that a word begins with, as `(2)x` does.
fn leading_label(word: &str) -> Option<&str> {
    let label = word.find([')', ']']).map_or(word, |end| &word[..=end]);
    (label.ends_with([')', ']', '.']) && !ordinals(label).is_empty()).then_some(label)
}

/// The equations without the label of the exercise, if one stands before the first and is the only one of its kind.
fn untitled<'a>(statements: &[&'a [Glyph]]) -> Option<(String, Vec<&'a [Glyph]>)> {
    let end = statements[0].iter().position(|glyph| glyph.character.is_whitespace()).unwrap_or(statements[0].len());
    let (label, first) = (statements[0][..end].text(), statements[0][end..].trimmed());
    let rest: Vec<&[Glyph]> =
        [first].into_iter().filter(|first| !first.is_empty()).chain(statements[1..].to_vec()).collect();
    let has_another = |text: &&[Glyph]| text.text().split([' ', '+', '-']).any(|word| leading_label(word).is_some());
    // A late letter in brackets is more likely a coefficient or an unknown.
    let is_label = leading_label(&label) == Some(&label) && !label.contains(|letter| ('j'..='z').contains(&letter));
    let leaves_equation = rest.first()?.char_at(0).is_some_and(|first| !"=*/+".contains(first));
    (is_label && leaves_equation && !rest.iter().any(has_another)).then_some((label, rest))
}

pub(super) fn removed<'a>(statements: Vec<&'a [Glyph]>, sheet: &mut Sheet) -> Vec<&'a [Glyph]> {
    if let Some(rest) = unnumbered(&statements) {
        sheet.note(say::numbers_left_out());
        return rest;
    } else if let Some((label, rest)) = untitled(&statements) {
        sheet.note(say::label_left_out(&label));
        return rest;
    }
    let doubtful = statements.iter().find_map(|statement| {
        let text = statement.text();
        let ends = [text.split(' ').next(), text.rsplit(' ').next()];
        ends.into_iter()
            .flatten()
            .find(|word| word.starts_with('(') && leading_label(word) == Some(word))
            .map(str::to_owned)
    });
    sheet.notes.extend(doubtful.as_deref().map(say::label_kept));
    statements
}
