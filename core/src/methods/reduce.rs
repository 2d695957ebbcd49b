//! `ref` and `rref`: row echelon form, and its reduced form.

use super::elimination::Elimination;
use crate::{
    error::Result,
    infinite,
    keys::Key,
    limits,
    matrix::Matrix,
    number::Scalar,
    problem::Problem,
    read::Reading,
    run::{Job, Phase, Recorder, Step},
    scene::{Answer, Block, Datum},
    wording::echelon as say,
};

pub(super) fn echelon(problem: &Problem, recorder: Recorder) -> Result<Job> {
    problem.option(Key::Pivot, &["first"])?;
    let reading = problem.matrix()?;
    Ok(Job::on(&reading.clone(), reduce(recorder, reading, false)))
}

pub(super) fn reduced(problem: &Problem, recorder: Recorder) -> Result<Job> {
    if problem.option(Key::Pivot, &["first", "right"])? == "right" {
        return infinite::prepare_finite(problem, recorder);
    }
    let reading = problem.matrix()?;
    Ok(Job::on(&reading.clone(), reduce(recorder, reading, true)))
}

async fn reduce(recorder: Recorder, Reading { matrix: input, bar }: Reading, fully: bool) -> Result<()> {
    let mut elimination = Elimination::new(&recorder, &input).dressed(move |panel, _| panel.barred(bar).into());
    recorder.record(Step::fixed(Phase::Start, say::start(fully), elimination.scene())).await;
    elimination.forward().await?;
    if fully {
        if !is_reduced(elimination.matrix(), &elimination.pivot_columns()) {
            recorder.record(Step::fixed(Phase::Inspect, say::halfway(), elimination.scene())).await;
        }
        elimination.backward().await?;
    }
    let (matrix, pivots) = (elimination.matrix(), elimination.pivot_columns());
    let mut blocks = say::about_the_system(&pivots, bar, input.width());
    blocks.extend(
        rebuilt_rows(&recorder, &input, matrix, &pivots.iter().copied().enumerate().collect::<Vec<(usize, usize)>>())
            .await,
    );
    let result =
        vec![("matrix", matrix.into()), ("rank", pivots.len().into()), ("pivot_columns", Datum::labels(&pivots))];
    let step = Step::fixed(Phase::Conclude, say::done(fully, pivots.len()), elimination.scene());
    recorder.finish(step, result, Answer { summary: say::summary(&pivots, bar), blocks }).await
}

fn is_reduced(echelon: &Matrix, pivots: &[usize]) -> bool {
    let is_unit = |(row, &column): (usize, &usize)| {
        echelon.get(row, column).is_one() && (0..row).all(|above| echelon.is_zero_at(above, column))
    };
    pivots.iter().enumerate().all(is_unit)
}

/// The check of a reduction: the input's rows, put together again from the result's.
/// Each pivot, given as (row, column), must have zeros in its column in the rows of the pivots after it.
pub(crate) async fn rebuilt_rows(
    recorder: &Recorder,
    input: &Matrix,
    result: &Matrix,
    pivots: &[(usize, usize)],
) -> Vec<Block> {
    let field = input.field();
    let mut lines: Vec<(Vec<Scalar>, Vec<Scalar>, bool)> = Vec::new();
    for row in (0..input.height().min(limits::LISTED)).map(|row| input.row(row)) {
        let mut weights = vec![field.zero(); result.height()];
        for &(pivot_row, column) in pivots {
            recorder.pause().await;
            let so_far = field.dot(&weights, &result.column(column));
            weights[pivot_row] = &(&row[column] - &so_far) / &result.get(pivot_row, column);
        }
        let holds = result.combine_rows(&weights) == row;
        lines.push((row, weights, holds));
    }
    say::check(&lines, input.height())
}
