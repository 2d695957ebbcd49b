//! Finds the rows, the entries and the bar in the text of a matrix.

use super::glyph::{Glyph, Glyphs, depth_change};
use crate::{error::Result, limits, wording::input as say};
use std::ops::Range;

pub(super) struct Line<'a> {
    pub(super) cells: Vec<&'a [Glyph]>,
    /// How many cells stand left of the bar.
    pub(super) bar: Option<usize>,
    pub(super) span: Range<usize>,
}

pub(super) fn lines(glyphs: &[Glyph]) -> Result<Vec<Line<'_>>> {
    let body = without_brackets(glyphs.trimmed());
    let rows = match bracketed_rows(body) {
        Some(rows) => rows,
        None => body.split(|glyph| matches!(glyph.character, '\n' | ';')).collect(),
    };
    let rows: Vec<&[Glyph]> = rows.into_iter().filter(|row| !row.trimmed().is_empty()).collect();
    if rows.len() > limits::ROWS {
        return Err(say::too_many_rows(rows.len()));
    }
    rows.into_iter().map(line).collect()
}

fn without_brackets(glyphs: &[Glyph]) -> &[Glyph] {
    match glyphs.closing_bracket() {
        Some(end) if end + 1 == glyphs.len() => glyphs[1..end].trimmed(),
        _ => glyphs,
    }
}

/// Rows written as `[1, 2], [3, 4]` or `(1, 2) (3, 4)`.
fn bracketed_rows(mut rest: &[Glyph]) -> Option<Vec<&[Glyph]>> {
    let mut rows = Vec::new();
    let mut holds_a_list = false;
    while !rest.is_empty() {
        let end = rest.closing_bracket()?;
        // Round brackets around single entries are arithmetic, as in `(1/2) (1/3)`.
        holds_a_list |= rest.char_at(0) != Some('(') || cells(&rest[1..end]).len() > 1;
        rows.push(&rest[1..end]);
        let gap = rest[end + 1..].iter().take_while(|glyph| " \t\n,;".contains(glyph.character)).count();
        rest = &rest[end + 1 + gap..];
    }
    holds_a_list.then_some(rows)
}

fn line(glyphs: &[Glyph]) -> Result<Line<'_>> {
    let span = glyphs.trimmed().span();
    let sides: Vec<Vec<&[Glyph]>> = glyphs.split_outside_brackets("|").into_iter().map(cells).collect();
    if sides.len() > 2 || sides.iter().any(Vec::is_empty) {
        return Err(say::misplaced_bar().at(span));
    }
    let line = Line { bar: (sides.len() == 2).then(|| sides[0].len()), cells: sides.concat(), span };
    if line.cells.len() > limits::COLUMNS {
        return Err(say::too_many_columns(line.cells.len()));
    }
    Ok(line)
}

fn cells(glyphs: &[Glyph]) -> Vec<&[Glyph]> {
    let glyphs = glyphs.trimmed();
    for separator in ["\t", ","] {
        let cells: Vec<&[Glyph]> = glyphs.split_outside_brackets(separator).into_iter().map(Glyphs::trimmed).collect();
        if cells.len() > 1 {
            return cells;
        }
    }
    split_at_spaces(glyphs)
}

/// `1 -2` is two entries and `1 - 2` is one: a sign with a space on both sides joins its neighbours.
pub(super) fn split_at_spaces(glyphs: &[Glyph]) -> Vec<&[Glyph]> {
    let mut cells = Vec::new();
    let (mut start, mut depth): (usize, isize) = (0, 0);
    for index in 1..glyphs.len() {
        depth += depth_change(glyphs[index - 1].character);
        let character = glyphs[index].character;
        if depth > 0 || character.is_whitespace() || !glyphs[index - 1].character.is_whitespace() {
            continue;
        }
        let cell = glyphs[start..index].trimmed();
        let dangling = cell.last().is_none_or(|last| "+-*/^".contains(last.character));
        let spaced_sign = "+-".contains(character) && glyphs.char_at(index + 1).is_none_or(char::is_whitespace);
        if !(dangling || spaced_sign || "*/^".contains(character)) {
            cells.push(cell);
            start = index;
        }
    }
    cells.extend(Some(glyphs[start..].trimmed()).filter(|cell| !cell.is_empty()));
    cells
}
