//! The text of a matrix as a grid of cell texts, for an editor. The cells need not be valid numbers.

use super::{Hints, glyph::Glyphs, layout::Sheet};
use crate::{number::Field, pace::at_once};

/// A rectangle of cell texts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    /// The rows, all of one length.
    pub cells: Vec<Vec<String>>,
    /// How many columns stand left of the bar.
    pub bar: Option<usize>,
}

impl Grid {
    /// Splits text into cells, filling short rows with empty ones. `None` if it has no such shape.
    pub fn from_text(text: &str) -> Option<Self> {
        Self::read(text, Hints::default(), Field::Rationals)
    }

    /// A text that names another field has no grid, which would lose that name.
    pub(crate) fn read(text: &str, hints: Hints, field: Field) -> Option<Self> {
        let lines = at_once(Sheet::read(text, hints)).ok().filter(|sheet| sheet.other_field(field).is_none())?.lines;
        let mut cells: Vec<Vec<String>> =
            lines.iter().map(|line| line.cells.iter().map(|cell| cell.text()).collect()).collect();
        let width = cells.iter().map(Vec::len).max().unwrap_or(1);
        cells.resize(cells.len().max(1), Vec::new());
        cells.iter_mut().for_each(|row| row.resize(width, String::new()));
        Some(Self { cells, bar: lines.iter().find_map(|line| line.bar) })
    }

    /// The same with commas between the cells of a single row.
    pub fn to_list(&self) -> String {
        match (&self.cells[..], self.bar) {
            ([row], None) => guarded_row(row).join(", "),
            _ => self.to_text(),
        }
    }

    /// Aligned text that reads back as the same cells.
    pub fn to_text(&self) -> String {
        let cells: Vec<Vec<String>> = self.cells.iter().map(|row| guarded_row(row)).collect();
        let width = |column: usize| cells.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..cells.first().map_or(0, Vec::len)).map(width).collect();
        let write = |(column, cell): (usize, &String)| {
            format!("{}{cell:>width$}", if self.bar == Some(column) { "| " } else { "" }, width = widths[column])
        };
        let rows = cells.iter().map(|row| row.iter().enumerate().map(write).collect::<Vec<String>>().join(" "));
        rows.collect::<Vec<String>>().join("\n")
    }
}

/// A line that opens with several words in brackets would be read as a vector, unless a sign stands first.
fn guarded_row(row: &[String]) -> Vec<String> {
    let mut cells: Vec<String> = row.iter().map(|cell| guarded(cell)).collect();
    if let Some(first) = cells.first_mut().filter(|first| first.starts_with('(') && first.contains([' ', ',', ';'])) {
        first.insert(0, '+');
    }
    cells
}

/// Brackets keep a cell from splitting or joining its neighbour, and `?` holds the place of an empty one.
fn guarded(cell: &str) -> String {
    let is_decimal =
        cell.matches(',').count() == 1 && cell.split(',').nth(1).is_some_and(|decimals| decimals.trim().len() != 3);
    let cell = &if is_decimal { cell.trim().replace(',', ".") } else { cell.trim().to_owned() }[..];
    let probe = at_once(Sheet::read(&format!("0 {cell} 0"), Hints::default()));
    let stands_alone =
        probe.is_ok_and(|sheet| sheet.lines.len() == 1 && sheet.lines[0].cells.len() == 3 && !cell.contains(','));
    match cell {
        "" => "?".to_owned(),
        _ if stands_alone || (cell.starts_with('(') && cell.ends_with(')')) => cell.to_owned(),
        _ => format!("({cell})"),
    }
}
