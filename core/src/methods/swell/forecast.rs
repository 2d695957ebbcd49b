//! Counts the rows that an elimination has yet to write against the limits.

use super::{
    Progress, Sweep,
    growth::{Growth, Typed},
    rehearsal::{Outline, Rehearsal},
};
use crate::{error::Result, limits, matrix::others, run::Recorder, wording::settings::Foreseen};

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
            return Err(Foreseen::Digits.in_a_matrix());
        } else if !recorder.has_room_for(bytes * 96 / 100) {
            return Err(Foreseen::Memory.in_a_matrix());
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
