//! Text to numbers, in layers: `glyph` cleans characters, `layout` finds the entries, `formula` parses
//! each of them, and `value` evaluates it.

mod formula;
mod glyph;
mod grid;
mod layout;
mod polynomial;
mod token;
mod value;
mod vectors;

pub(crate) use formula::{Formula, Function, Node};
pub(crate) use glyph::{Glyph, Glyphs, glyphs};
pub use grid::Grid;
pub(crate) use polynomial::polynomial;
pub(crate) use value::{Scope, in_field};
pub(crate) use vectors::{Notation, vector_lists};

use crate::{
    error::Result,
    limits,
    matrix::{Matrix, Position},
    number::{Field, Scalar},
    wording::input as say,
};
use layout::Line;

/// A matrix as it was read.
#[derive(Clone)]
pub(crate) struct Reading {
    pub(crate) matrix: Matrix,
    /// How many columns stand left of the bar.
    pub(crate) bar: Option<usize>,
}

/// Blank text gives a matrix with no rows; the caller knows whether that is allowed.
pub(crate) fn matrix(text: &str, field: Field) -> Result<Reading> {
    let glyphs = glyphs(text)?;
    let lines = layout::lines(&glyphs)?;
    let rows = lines.iter().enumerate().map(|(row, line)| entries(line, row, field)).collect::<Result<_>>()?;
    let width = lines.first().map_or(0, |line| line.cells.len());
    let bar = lines.iter().find_map(|line| line.bar);
    for (row, line) in lines.iter().enumerate() {
        if line.cells.len() != width {
            return Err(say::ragged(row, line.cells.len(), width).at(line.span.clone()));
        }
        if line.bar.is_some() && line.bar != bar {
            return Err(say::crooked_bar(row).at(line.span.clone()));
        }
    }
    Ok(Reading { matrix: Matrix::new(field, width, rows), bar })
}

fn entries(line: &Line<'_>, row: usize, field: Field) -> Result<Vec<Scalar>> {
    let read = |(column, cell): (usize, &&[Glyph])| {
        let span = if cell.is_empty() { line.span.clone() } else { cell.span() };
        entry(cell, field).map_err(|error| error.at(span).in_cell(Position { row, column }))
    };
    line.cells.iter().enumerate().map(read).collect()
}

fn entry(cell: &[Glyph], field: Field) -> Result<Scalar> {
    if cell.is_empty() {
        return Err(say::empty_entry());
    }
    in_field(&Scope::new(limits::ENTRY_DIGITS).number(&Formula::parse(cell, &[])?)?, field)
}
