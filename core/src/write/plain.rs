//! Aligned text for a terminal. Entries are written in full, in the form that the reader takes.

use super::{Extent, Transcript};
use crate::scene::{Block, ChipState, Chips, Frame, Panel, Ring, Scene};
use std::{collections::BTreeSet, fmt};

/// An endless matrix shows this many columns from the left; beyond them, only those in use.
const ENDLESS_COLUMNS: usize = 24;
const ENDLESS_ROWS: usize = 24;

impl fmt::Display for Transcript {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}. {}", self.run.method().name, self.run.reading())?;
        for (number, step) in self.steps.clone().filter_map(|number| Some((number, self.run.steps().get(number)?))) {
            if self.extent != Extent::ResultOnly {
                let narration = step.narration();
                writeln!(out, "\nStep {number}. {}\n{}", narration.sentence, narration.reason)?;
            }
            scene(out, &step.scene())?;
            if let Some(answer) = step.answer().filter(|_| number == *self.steps.end()) {
                writeln!(out, "\n{}", answer.summary)?;
                answer.blocks.iter().try_for_each(|part| block(out, part))?;
            }
        }
        Ok(())
    }
}

fn scene(out: &mut fmt::Formatter<'_>, scene: &Scene) -> fmt::Result {
    scene.panels.iter().filter(|shown| !shown.stands_first).try_for_each(|shown| panel(out, shown))?;
    let Some(Chips { caption, chips }) = &scene.chips else { return Ok(()) };
    let is_in = |state: ChipState| !matches!(state, ChipState::Waiting | ChipState::Dropped);
    let names: Vec<String> = chips.iter().filter(|chip| is_in(chip.state)).map(|chip| chip.label.to_string()).collect();
    let caption =
        if chips.iter().any(|chip| chip.toggle.is_some()) { "In the list".to_owned() } else { caption.to_string() };
    writeln!(out, "\n  {caption}: {}", names.join(" "))
}

fn panel(out: &mut fmt::Formatter<'_>, panel: &Panel) -> fmt::Result {
    let is_endless = panel.frame == Frame::Endless;
    let (rows, columns) =
        if is_endless { window(panel) } else { ((0..panel.height()).collect(), (0..panel.width()).collect()) };
    let [left, right] = match panel.frame {
        Frame::Square => ["[", "]"],
        Frame::Round => ["(", ")"],
        Frame::Bare => ["", ""],
        Frame::Determinant => ["|", "|"],
        Frame::Endless => ["[", "…"],
    };
    let line = |label: String, frame: [&str; 3], cell: &dyn Fn(u64) -> String, note: String| {
        let bar = |column: u64| (panel.bar == Some(column as usize)).then(|| frame[1].to_owned());
        let cells = columns.iter().flat_map(|&column| bar(column).into_iter().chain([cell(column)]));
        [label, frame[0].to_owned()]
            .into_iter()
            .chain(cells)
            .chain([frame[2].to_owned(), note])
            .collect::<Vec<String>>()
    };
    let mut lines = vec![line(
        panel.title.to_string(),
        [""; 3],
        &|column| format!("{} ", panel.column_label(column).text),
        String::new(),
    )];
    for row in rows {
        let entry = |column: u64| match panel.cell(row, column) {
            cell if cell.ring == Some(Ring::Current) || cell.faulty => format!("({})", cell.value),
            cell => format!("{} ", cell.value),
        };
        lines.push(line(
            panel.row_label(row).text.to_string(),
            [left, "|", right],
            &entry,
            panel.row_note(row).text.to_string(),
        ));
    }
    lines.retain(|line| line.iter().any(|cell| !cell.trim().is_empty()));
    let notes = lines.first().map_or(0, |line| line.len() - 1);
    writeln!(out)?;
    aligned(out, &lines, " ", &|column| column < notes)
}

/// The newest rows with two to come, and the columns that they use.
fn window(panel: &Panel) -> (Vec<usize>, Vec<u64>) {
    let end = panel.height().min(panel.rows_taken().max(2) + 2);
    let rows: BTreeSet<usize> = (end.saturating_sub(ENDLESS_ROWS)..end).chain(panel.action().0).collect();
    let used: BTreeSet<u64> = rows.iter().flat_map(|&row| panel.nonzero_columns(row)).collect();
    let width = used.last().map_or(1, |last| last + 1);
    (
        rows.into_iter().collect(),
        if width <= ENDLESS_COLUMNS as u64 { (0..width).collect() } else { used.into_iter().collect() },
    )
}

fn aligned(
    out: &mut fmt::Formatter<'_>,
    lines: &[Vec<String>],
    gap: &str,
    is_flush_right: &dyn Fn(usize) -> bool,
) -> fmt::Result {
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..lines.first().map_or(0, Vec::len)).map(width).collect();
    let pad = |(column, cell): (usize, &String)| {
        let room = " ".repeat(widths[column] - cell.chars().count());
        if is_flush_right(column) { room + cell } else { cell.clone() + &room }
    };
    lines.iter().try_for_each(|line| {
        writeln!(out, "  {}", line.iter().enumerate().map(pad).collect::<Vec<String>>().join(gap).trim_end())
    })
}

fn block(out: &mut fmt::Formatter<'_>, block: &Block) -> fmt::Result {
    match block {
        Block::Heading(text) => writeln!(out, "\n{text}"),
        Block::Paragraph(text) => writeln!(out, "{text}"),
        Block::Formula(text) => writeln!(out, "  {text}"),
        Block::Check { claim, holds } => writeln!(out, "  {} {claim}", if *holds { '✓' } else { '✗' }),
        Block::Matrices(panels) => panels.iter().try_for_each(|shown| panel(out, shown)),
        Block::Table(table) => {
            let rows = [&table.head].into_iter().chain(table.rows.iter().map(|row| &row.cells));
            aligned(
                out,
                &rows.map(|cells| cells.iter().map(ToString::to_string).collect()).collect::<Vec<Vec<String>>>(),
                "   ",
                &|_| false,
            )
        }
        Block::Offer(_) => Ok(()),
    }
}
