//! Foresees that an elimination will pass a limit, where getting there would take long.
//!
//! After k pivots an entry is a minor of size k + 1 over one of size k. Unless something cancels, such a minor is as
//! long as the input's entries at its pivots together. The forecast goes by that, if the pivots so far bear it out.

use super::elimination::Elimination;
use crate::{
    apart,
    error::Result,
    limits,
    matrix::{Matrix, Position},
    number::{Field, Scalar},
    pace::{Task, pause},
    run::Recorder,
    wording::settings as say,
};

/// Lighter rows than this, all together, soon reach the limits or their end.
const HEAVY_BYTES: usize = 100_000;
/// Small enough for a product and a sum to fit in 64 bits.
const PRIME: u64 = 2_147_483_647;

/// An elimination between two pivots.
pub(super) struct Progress<'a> {
    pub(super) input: &'a Matrix,
    pub(super) current: &'a Matrix,
    /// The rows of `current` that have no pivot yet.
    pub(super) waiting: Vec<usize>,
    /// Pivots are sought only left of this column.
    pub(super) limit: usize,
}

impl Progress<'_> {
    fn pivots(&self) -> usize {
        self.current.height() - self.waiting.len()
    }

    /// Looks ahead after 2, 3, 4, 8, 16 pivots and so on.
    pub(super) async fn look_ahead(&self, recorder: &Recorder) -> Result<()> {
        let is_due = self.pivots() > 1 && (self.pivots() == 3 || self.pivots().is_power_of_two());
        let bytes = || self.waiting.iter().map(|&row| self.current.size_of_row(row).bytes).sum::<usize>();
        if !is_due || self.input.field() != Field::Rationals || bytes() < HEAVY_BYTES || self.grows_slowly() {
            return Ok(());
        }
        let judge = apart!(
            |progress, recorder| Box::pin(progress.judge(recorder)),
            for<'a> fn(&'a Progress<'a>, &'a Recorder) -> Task<'a, Result<()>>
        );
        // A run is sound without a forecast, so it does not wait for the code of one.
        let Ok(judge) = judge else { return Ok(()) };
        judge(self, recorder).await
    }

    /// Whether each pivot has added only a few digits, too few for a sure forecast.
    fn grows_slowly(&self) -> bool {
        self.waiting.iter().all(|&row| self.current.size_of_row(row).bits < 16 * self.pivots() as u64)
    }

    async fn judge(&self, recorder: &Recorder) -> Result<()> {
        let Some(plan) = planned_pivots(self.input, self.limit).await else { return Ok(()) };
        let entry = |place: Position| lengths(&self.input.get(place.row, place.column));
        self.extrapolate(recorder, &plan, &|place| entry(place).0.max(entry(place).1))?;
        if self.do_denominators_cancel(&plan) {
            return Ok(());
        }
        // Where the denominators of a row differ, its pivot brings in all of them.
        let of_row = |place: Position| self.input.size_of_row(place.row).bits;
        self.extrapolate(recorder, &plan, &|place| of_row(place).min(self.input.width() as u64 * (entry(place).1 - 1)))
    }

    /// Whether the next pivot is shorter than the denominators of its minor together, as in a Cauchy matrix.
    fn do_denominators_cancel(&self, plan: &[Position]) -> bool {
        let Some(corners @ [.., next]) = plan.get(..=self.pivots()) else { return true };
        let below = |matrix: &Matrix, row: usize, column: usize| lengths(&matrix.get(row, column)).1 - 1;
        let of_row = |row: usize| corners.iter().map(|corner| below(self.input, row, corner.column)).sum::<u64>();
        let all: u64 = corners.iter().map(|corner| of_row(corner.row)).sum();
        self.waiting.iter().all(|&row| 4 * below(self.current, row, next.column) < 3 * all)
    }

    /// `gain` gives the bits that a pivot is supposed to add.
    fn extrapolate(&self, recorder: &Recorder, plan: &[Position], gain: &dyn Fn(Position) -> u64) -> Result<()> {
        let Some((made, [next, to_come @ ..])) = plan.split_at_checked(self.pivots()) else { return Ok(()) };
        let gains = || made.iter().copied().map(gain);
        let (growth, fastest) = (gains().sum::<u64>(), gains().max().unwrap_or(0));
        let mut bits: u64 = growth + gain(*next);
        // Only a block of rows that have outgrown the input, and have no zeros, is sure to go on swelling.
        let typed: u64 = (0..self.input.height()).map(|row| self.input.size_of_row(row).bits).max().unwrap_or(0);
        let has_swollen = |row: &usize| self.current.size_of_row(*row).bits >= typed + growth * 9 / 10;
        let rows: Vec<usize> = self.waiting.iter().copied().filter(has_swollen).collect();
        let is_full = |column: &usize| rows.iter().all(|&row| !self.current.is_zero_at(row, *column));
        let columns: Vec<usize> = (0..self.current.width()).filter(is_full).collect();
        let block = (1..rows.len()).rev().zip((1..columns.len()).rev());
        let mut bytes: u64 = 0;
        for (&place, (height, width)) in to_come.iter().filter(|place| columns.contains(&place.column)).zip(block) {
            // Short pivots say nothing of how long ones will behave.
            bits += gain(place).min(fastest);
            bytes += (height * width) as u64 * bits / 8;
            // A tenth is to spare, for what may yet cancel.
            if 10 * bits > 11 * limits::bits_in(limits::WORKING_DIGITS) {
                return Err(say::numbers_will_swell());
            } else if !recorder.has_room_for(bytes * 10 / 11) {
                return Err(say::run_will_be_too_large());
            }
        }
        Ok(())
    }
}

/// The forecast for a method that shows no rate early on: two pivots are tried in the matrix, once it is arranged as
/// the method will come to eliminate it.
pub(crate) async fn look_ahead_by_trial(
    recorder: &Recorder,
    matrix: &Matrix,
    arrange: fn(&Matrix) -> Matrix,
) -> Result<()> {
    let rows = || 0..matrix.height();
    let bytes: usize = rows().map(|row| matrix.size_of_row(row).bytes).sum();
    if 3 * bytes < HEAVY_BYTES || !rows().all(|row| matrix.is_rational_row(row)) {
        return Ok(());
    }
    let (input, recorder) = (arrange(matrix), recorder.muted());
    let mut trial = Elimination::new(&recorder, &input).left_of(input.width().min(2));
    trial.forward().await?;
    let waiting = (trial.rank()..input.height()).collect();
    Progress { input: &input, current: trial.matrix(), waiting, limit: input.width() }.look_ahead(&recorder).await
}

/// The bits of a fraction's numerator and denominator.
fn lengths(value: &Scalar) -> (u64, u64) {
    value.rational().map(|value| value.big()).map_or((0, 1), |value| (value.numer().bits(), value.denom().bits()))
}

/// The pivots that the matrix has modulo a prime, which are never more than its own. None unless it is rational.
async fn planned_pivots(matrix: &Matrix, limit: usize) -> Option<Vec<Position>> {
    let mut rows: Vec<(usize, Vec<u64>)> = Vec::new();
    for row in 0..matrix.height() {
        pause().await;
        let residue = |entry: &Scalar| Field::Prime(PRIME).embed(entry)?.residue();
        rows.push((row, matrix.row(row).iter().map(residue).collect::<Option<_>>()?));
    }
    let mut pivots: Vec<Position> = Vec::new();
    for column in 0..limit {
        pause().await;
        let Some(found) = rows.iter().position(|(_, entries)| entries[column] != 0) else { continue };
        let (row, source) = rows.remove(found);
        for (_, target) in &mut rows {
            let factor = PRIME - target[column];
            let pairs = target[column..].iter_mut().zip(&source[column..]);
            pairs.for_each(|(entry, other)| *entry = (*entry * source[column] + factor * other) % PRIME);
        }
        pivots.push(Position { row, column });
    }
    Some(pivots)
}
