//! Foresees that an elimination will pass a limit, where getting there would take long.
//!
//! After k pivots an entry is a minor of size k + 1 over one of size k. A rehearsal modulo a prime tells which minors
//! each row will hold, and the pivots so far tell how fast a minor grows.

mod forecast;
mod growth;
mod rehearsal;
mod residues;
mod trend;

pub(crate) use trend::Trend;

use super::elimination::Elimination;
use crate::{
    apart,
    error::Result,
    matrix::{Matrix, Size},
    number::Field,
    pace::Task,
    run::Recorder,
};

/// Lighter rows than this, all together, soon reach the limits or their end.
const HEAVY_BYTES: usize = 100_000;

/// The rows that a method clears with each pivot.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sweep {
    Down,
    /// Those above wait for the way back.
    DownAndBack,
    BothWays,
    /// Both ways, and the pivot's column is filled anew.
    Exchange,
}

/// An elimination between two pivots.
pub(super) struct Progress<'a> {
    pub(super) input: &'a Matrix,
    pub(super) current: &'a Matrix,
    /// The rows of `current` that have no pivot yet.
    pub(super) waiting: Vec<usize>,
    /// Pivots are sought only left of this column.
    pub(super) limit: usize,
    pub(super) sweep: Sweep,
}

impl Progress<'_> {
    fn pivots(&self) -> usize {
        self.current.height() - self.waiting.len()
    }

    fn waiting_size(&self) -> Size {
        let mut all = Size::default();
        for size in self.waiting.iter().map(|&row| self.current.size_of_row(row)) {
            (all.bits, all.bytes) = (all.bits.max(size.bits), all.bytes + size.bytes);
        }
        all
    }

    /// Looks ahead after 2, 3, 4, 8, 16 pivots and so on.
    pub(super) async fn look_ahead(&self, recorder: &Recorder) -> Result<()> {
        let pivots = self.pivots();
        let is_due = pivots == 3 || (pivots > 1 && pivots.is_power_of_two());
        if !is_due || recorder.conventions().skips_forecast || self.input.field() != Field::Rationals {
            return Ok(());
        }
        let Size { bits, bytes, .. } = self.waiting_size();
        // A few digits a pivot take several pivots to measure, and are not worth measuring often.
        if bytes < HEAVY_BYTES || (bits < 16 * pivots as u64 && !matches!(pivots, 8 | 32)) {
            return Ok(());
        }
        let judge = apart!(
            |progress, recorder| Box::pin(forecast::judge(progress, recorder)),
            for<'a> fn(&'a Progress<'a>, &'a Recorder) -> Task<'a, Result<()>>
        );
        // A run is sound without a forecast, so it does not wait for the code of one.
        let Ok(judge) = judge else { return Ok(()) };
        judge(self, recorder).await
    }
}

/// For how many pivots the entries will keep growing. None over a finite field, where nothing swells.
pub(crate) async fn growing_pivots(matrix: &Matrix) -> Option<usize> {
    let waiting: Vec<usize> = (0..matrix.height()).collect();
    let start = Progress { input: matrix, current: matrix, waiting, limit: matrix.width(), sweep: Sweep::Down };
    rehearsal::Rehearsal::of(&start).await?.to_come.iter().map(|row| row.minors[0].len()).max()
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
    Progress { input: &input, current: trial.matrix(), waiting, limit: input.width(), sweep: Sweep::Down }
        .look_ahead(&recorder)
        .await
}
