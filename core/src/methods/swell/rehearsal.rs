//! An elimination modulo a prime. It is quick, and has the zeros of the real one, or by rare chance more.

use super::{
    Progress, Sweep,
    residues::{PRIME, inverse, residue},
};
use crate::{
    matrix::{Position, others},
    pace::pause,
};
use std::ops::Range;

/// A fraction with parts below this can be told from a random residue.
const SHORT: u64 = 1 << 11;

/// A row of the real elimination, without its numbers.
pub(super) struct Outline {
    /// Its numerators are as long as the minors on these two runs of pivots together.
    pub(super) minors: [Range<usize>; 2],
    /// How many entries are not zero.
    pub(super) entries: usize,
}

#[derive(Clone, Copy)]
struct Entry {
    residue: u64,
    /// The longest chain of other rows that have gone into it.
    depth: usize,
}

struct Row {
    origin: usize,
    entries: Vec<Entry>,
}

impl Row {
    fn support(&self) -> Vec<usize> {
        (0..self.entries.len()).filter(|&column| self.entries[column].residue != 0).collect()
    }

    /// How many entries are not zero, and the depth of the deepest.
    fn extent(&self) -> (usize, usize) {
        let entries = self.entries.iter().filter(|entry| entry.residue != 0);
        entries.fold((0, 0), |(count, depth), entry| (count + 1, depth.max(entry.depth)))
    }
}

pub(super) struct Rehearsal {
    rows: Vec<Row>,
    sweep: Sweep,
    /// Each with its row in the input.
    pub(super) pivots: Vec<Position>,
    /// The waiting rows, as they should stand in the real elimination now.
    pub(super) now: Vec<Outline>,
    /// The rows that it has yet to write, leaving out the way back.
    pub(super) to_come: Vec<Outline>,
}

impl Rehearsal {
    /// None unless every entry has a residue.
    pub(super) async fn of(progress: &Progress<'_>) -> Option<Self> {
        let mut rows: Vec<Row> = Vec::new();
        for origin in 0..progress.input.height() {
            pause().await;
            let entry = |value| Some(Entry { residue: residue(value)?, depth: 0 });
            rows.push(Row { origin, entries: progress.input.row(origin).iter().map(entry).collect::<Option<_>>()? });
        }
        let mut this = Self { rows, sweep: progress.sweep, pivots: Vec::new(), now: Vec::new(), to_come: Vec::new() };
        for column in 0..progress.limit {
            pause().await;
            let top = this.pivots.len();
            let Some(found) = (top..this.rows.len()).find(|&row| this.rows[row].entries[column].residue != 0) else {
                continue;
            };
            this.rows.swap(top, found);
            this.pivots.push(Position { row: this.rows[top].origin, column });
            this.clear(top, column);
            if top + 1 == progress.pivots() {
                this.now = (top + 1..this.rows.len()).map(|row| this.outline(row, top + 1)).collect();
                this.to_come.clear();
            }
        }
        Some(this)
    }

    fn clear(&mut self, top: usize, column: usize) {
        let (source, support) = (self.rows[top].entries.clone(), self.rows[top].support());
        let inverse = inverse(source[column].residue);
        let first = if matches!(self.sweep, Sweep::BothWays | Sweep::Exchange) { 0 } else { top + 1 };
        for row in (first..self.rows.len()).filter(|&row| row != top) {
            let target: &mut [Entry] = &mut self.rows[row].entries;
            if target[column].residue == 0 {
                continue;
            }
            let factor = PRIME - target[column].residue * inverse % PRIME;
            let depth =
                if row > top { target[column].depth.max(source[column].depth) + 1 } else { source[column].depth };
            for &across in &support {
                let entry = &mut target[across];
                entry.residue = (entry.residue + factor * source[across].residue) % PRIME;
                entry.depth = entry.depth.max(depth);
            }
            self.to_come.push(self.outline(row, top + 1));
        }
    }

    /// A row once `made` pivots have been used. One that waits is taken to hold the next.
    fn outline(&self, row: usize, made: usize) -> Outline {
        let ((entries, depth), end) = (self.rows[row].extent(), made + usize::from(row >= made));
        let refilled = if self.sweep == Sweep::Exchange { depth } else { 0 };
        Outline { minors: [end - depth - 1..end, 0..0], entries: entries + refilled }
    }

    /// Whether the system with this right-hand side seems to have short denominators in its solution: its determinant
    /// is short, or its last unknown is.
    pub(super) fn has_short_solution(&self, column: usize) -> bool {
        let is_short = |value: u64| (1..SHORT).any(|below| (value * below + SHORT) % PRIME < 2 * SHORT);
        let mut pivots =
            self.rows.iter().zip(&self.pivots).map(|(row, pivot)| (row, row.entries[pivot.column].residue));
        let determinant: u64 = pivots.clone().fold(1, |product, (_, pivot)| product * pivot % PRIME);
        let last = pivots.next_back().map_or(0, |(row, pivot)| row.entries[column].residue * inverse(pivot) % PRIME);
        is_short(determinant) || is_short(last)
    }

    /// The rows written on the way back. If the reduced form `is_long`, each takes on the denominator of its source.
    pub(super) fn way_back(&self, is_long: bool) -> Vec<Outline> {
        let columns: Vec<usize> = self.pivots.iter().map(|pivot| pivot.column).collect();
        let free = others(self.rows[0].entries.len(), &columns);
        // For each finished row, from the last: its longest minor, and its entries without a pivot.
        let mut finished: Vec<(Range<usize>, usize)> = Vec::new();
        let mut written: Vec<Outline> = Vec::new();
        for row in (0..columns.len()).rev() {
            let is_filled = |column: &usize| self.rows[row].entries[*column].residue != 0;
            let [own, _] = self.outline(row, row + 1).minors;
            let sources = columns.iter().rev().zip(&finished).filter(|(column, _)| is_filled(column));
            let (mut carried, mut spread) = (0..0, free.iter().copied().filter(is_filled).count());
            let mut left = sources.clone().count();
            for (_, (minor, entries)) in sources {
                if is_long && *entries > 0 && minor.len() > carried.len() {
                    carried = minor.clone();
                }
                (spread, left) = (spread.max(*entries), left - 1);
                // The row's own denominator cancels with its last clearing.
                let own = if left > 0 { own.clone() } else { 0..0 };
                written.push(Outline { minors: [own, carried.clone()], entries: 1 + left + spread });
            }
            finished.push((if carried.len() > own.len() { carried } else { own }, spread));
        }
        written
    }
}
