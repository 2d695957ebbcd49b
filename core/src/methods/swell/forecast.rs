//! Puts lengths to the rows of a rehearsal. Wherever there is doubt, it takes the shorter.

use super::{
    Progress, Sweep,
    rehearsal::{Outline, Rehearsal},
};
use crate::{
    error::Result,
    limits,
    matrix::{Matrix, Position, others},
    number::Scalar,
    pace::pause,
    run::Recorder,
    wording::settings as say,
};
use std::ops::Range;

/// Lengths are reckoned in sixteenths of a bit, since a small entry adds only two or three bits to a minor.
const BIT: u64 = 16;

pub(super) async fn judge(progress: &Progress<'_>, recorder: &Recorder) -> Result<()> {
    let Some(rehearsal) = Rehearsal::of(progress).await else { return Ok(()) };
    let typed = Typed::of(progress.input).await;
    let Some(growth) = Growth::measured(progress, &rehearsal, &typed) else { return Ok(()) };
    // The real rows may have been chosen otherwise, or only a few of them may have grown.
    if 10 * (progress.waiting_size().bytes as u64) < 9 * rehearsal.now.iter().map(|row| growth.bytes(row)).sum::<u64>()
    {
        return Ok(());
    }
    let mut bytes: u64 = 0;
    let way_back = way_back(progress, &rehearsal, &typed);
    for row in rehearsal.to_come.iter().chain(&way_back) {
        bytes += growth.bytes(row) + limits::STEP_BYTES as u64;
        // A little is to spare, for chance.
        if growth.bits(row) * 99 / 100 > limits::bits_in(limits::WORKING_DIGITS) {
            return Err(say::numbers_will_swell());
        } else if !recorder.has_room_for(bytes * 96 / 100) {
            return Err(say::run_will_be_too_large());
        }
    }
    Ok(())
}

fn way_back(progress: &Progress<'_>, rehearsal: &Rehearsal, typed: &Typed) -> Vec<Outline> {
    let has_full_rank = rehearsal.pivots.len() == progress.input.height();
    // A zero row left of a bar may end the run halfway.
    if progress.sweep != Sweep::DownAndBack || !(has_full_rank || progress.limit == progress.input.width()) {
        return Vec::new();
    }
    // A right-hand side that is longer than the matrix's entries was likely made from a chosen solution.
    let usual: u64 = rehearsal.pivots.iter().map(|pivot| typed.usual_in_column(pivot.column)).max().unwrap_or(0);
    let is_long = |column: usize| typed.usual_in_column(column) <= usual && !rehearsal.has_short_solution(column);
    let columns: Vec<usize> = rehearsal.pivots.iter().map(|pivot| pivot.column).collect();
    rehearsal.way_back(has_full_rank && others(progress.input.width(), &columns).into_iter().any(is_long))
}

/// The bits of each entry of the input: of its numerator or its denominator, whichever is longer. 0 has none.
struct Typed(Vec<Vec<u64>>);

impl Typed {
    async fn of(matrix: &Matrix) -> Self {
        let bits = |entry: &Scalar| match lengths(entry) {
            (0, _) => 0,
            (above, below) => above.max(below),
        };
        let mut rows: Vec<Vec<u64>> = Vec::new();
        for row in 0..matrix.height() {
            pause().await;
            rows.push(matrix.row(row).iter().map(bits).collect());
        }
        Self(rows)
    }

    fn usual_in_column(&self, column: usize) -> u64 {
        median(self.0.iter().map(|row| row[column]).collect())
    }

    /// The most that a pivot in this place is trusted to add to a minor.
    fn weight(&self, Position { row, column }: Position) -> u64 {
        self.0[row][column].max(median(self.0[row].clone()).min(self.usual_in_column(column)))
    }

    /// What a common denominator adds to the longest entry of a row, if that is more than the entry itself.
    fn mixed_denominators(&self, matrix: &Matrix, row: usize) -> Option<u64> {
        let longest: u64 = *self.0[row].iter().max()?;
        matrix.size_of_row(row).bits.checked_sub(longest).filter(|&added| added > longest.max(1))
    }
}

/// Zeros are left out.
fn median(mut lengths: Vec<u64>) -> u64 {
    lengths.retain(|&bits| bits > 0);
    lengths.sort_unstable();
    lengths.get(lengths.len().saturating_sub(1) / 2).copied().unwrap_or(0)
}

/// How long the minors on the rehearsal's pivots will be.
struct Growth {
    /// What the first 0, 1, 2, … pivots add together.
    gains: Vec<u64>,
    /// By size: a sum of k! random products is about √k! times as large as one.
    spreads: Vec<u64>,
    width: usize,
}

impl Growth {
    /// None unless the rows have grown as minors do when nothing cancels.
    fn measured(progress: &Progress<'_>, rehearsal: &Rehearsal, typed: &Typed) -> Option<Self> {
        let input = progress.input;
        let spreads = running_totals((1..=input.height() as u128).map(|size| u64::from(size.pow(8).ilog2())));
        let size = rehearsal.now.iter().map(|row| row.minors[0].len()).max().filter(|&size| size > 2)?;
        let at_first: u64 = (0..input.height()).map(|row| input.size_of_row(row).bits).max()?;
        let rate =
            (BIT * progress.waiting_size().bits).checked_sub(BIT * at_first + spreads[size])? / (size as u64 - 1);
        // Where the denominators of a row differ, its pivot brings in all of them.
        let brought = |pivot: &Position| typed.mixed_denominators(input, pivot.row);
        if rehearsal.pivots.iter().any(|pivot| brought(pivot).is_some())
            && do_denominators_cancel(progress, &rehearsal.pivots)
        {
            return None;
        }
        let gain = |pivot: &Position| rate.min(BIT * brought(pivot).unwrap_or_else(|| typed.weight(*pivot)));
        Some(Self { gains: running_totals(rehearsal.pivots.iter().map(gain)), spreads, width: input.width() })
    }

    fn bits(&self, row: &Outline) -> u64 {
        let gains = |count: usize| self.gains[count.min(self.gains.len() - 1)];
        let length = |minor: &Range<usize>| gains(minor.end) - gains(minor.start) + self.spreads[minor.len()];
        row.minors.iter().map(length).sum::<u64>() / BIT
    }

    /// A row keeps four bytes for each place, and its numerators in pieces of four bytes.
    fn bytes(&self, row: &Outline) -> u64 {
        4 * (self.width as u64 + row.entries as u64 * self.bits(row).div_ceil(32))
    }
}

fn running_totals(terms: impl Iterator<Item = u64>) -> Vec<u64> {
    terms.fold(vec![0], |mut totals, term| {
        totals.push(totals[totals.len() - 1] + term);
        totals
    })
}

/// Whether the next pivot is shorter than the denominators of its minor together, as in a Cauchy matrix.
fn do_denominators_cancel(progress: &Progress<'_>, pivots: &[Position]) -> bool {
    let Some(corners @ [.., next]) = pivots.get(..=progress.pivots()) else { return true };
    let below = |matrix: &Matrix, row: usize, column: usize| lengths(&matrix.get(row, column)).1 - 1;
    let of_row = |row: usize| corners.iter().map(|corner| below(progress.input, row, corner.column)).sum::<u64>();
    let all: u64 = corners.iter().map(|corner| of_row(corner.row)).sum();
    // A few short denominators prove nothing either way.
    all < 100 || progress.waiting.iter().all(|&row| 4 * below(progress.current, row, next.column) < 3 * all)
}

/// The bits of a fraction's numerator and denominator.
fn lengths(value: &Scalar) -> (u64, u64) {
    value.rational().map(|value| value.big()).map_or((0, 1), |value| (value.numer().bits(), value.denom().bits()))
}
