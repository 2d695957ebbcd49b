//! `solve`: none, one or many solutions, in parametric vector form.

use super::{
    super::elimination::{Elimination, Form, Ledger},
    elimination, multiplies_to, null_vectors, particular_solution, reduce,
};
use crate::{
    error::Result,
    keys::Key,
    matrix::{Matrix, Operation, others},
    number::Scalar,
    problem::Problem,
    read::{Reading, RightSide},
    run::{Job, Phase, Recorder, Step},
    scene::{Answer, Datum, Panel, Scene},
    wording::{course as say, maths, solutions},
};
use std::rc::Rc;

struct Equations(Rc<Vec<String>>);

impl Ledger for Equations {
    fn beside(&self, scene: Scene, matrix: &Matrix, _: &[Operation]) -> Scene {
        let (names, matrix) = (self.0.clone(), matrix.clone());
        if names.len() > crate::limits::LISTED {
            scene
        } else {
            scene.beside(Panel::of_lines(matrix.height(), move |row| solutions::equation(&matrix.row(row), &names)))
        }
    }
}

/// What is left of a form once the conditions have been used to remove their first letters.
fn remainder(form: Scalar, conditions: &[Scalar]) -> Scalar {
    conditions.iter().fold(form, |form, condition| {
        let letter = condition.first_unknown().unwrap_or_default();
        &form - &(condition * &(&form.weight_of(&letter) / &condition.weight_of(&letter)))
    })
}

/// What the rows with no pivot demand of the columns from `bar` on: independent forms that must be 0.
/// A form without letters can never be, and then it is the only one given.
pub(super) fn conditions(elimination: &Elimination, bar: usize) -> Vec<Scalar> {
    let matrix = elimination.matrix();
    let mut forms: Vec<Scalar> = Vec::new();
    for entry in (elimination.rank()..matrix.height()).flat_map(|row| matrix.row(row).split_off(bar)) {
        match remainder(entry, &forms) {
            rest if rest.is_zero() => {}
            rest if rest.has_unknowns() => forms.push(rest),
            rest => return vec![rest],
        }
    }
    forms
}

pub(in crate::methods) async fn prepare(problem: &Problem, recorder: Recorder) -> Result<Job> {
    let mut reading = problem.system(RightSide::AfterBarOrLast).await?;
    let count = reading.matrix.width() - 1;
    if count == 0 || reading.bar.is_some_and(|bar| bar != count) {
        return Err(say::one_right_side().in_key(Key::M));
    }
    reading.bar = Some(count);
    let names = match &reading.unknowns[..] {
        [] => maths::names('x', 0..count),
        typed => typed.iter().map(|name| maths::letter(name)).collect(),
    };
    let (names, labels) = (Rc::new(names.clone()), Rc::new(names));
    let label = move |column: u64| labels.get(column as usize).cloned().unwrap_or_default();
    let elimination = elimination(problem, &recorder, &reading.matrix, reading.bar, Form::Reduced)?
        .left_of(count)
        .dressed(move |panel, _| panel.barred(Some(count)).columns_named(label.clone()).into())
        .keeping(Equations(names.clone()));
    Ok(Job::on(&reading.clone(), run(recorder, reading, elimination, names)))
}

async fn run(recorder: Recorder, reading: Reading, mut elimination: Elimination, names: Rc<Vec<String>>) -> Result<()> {
    let (count, field) = (names.len(), reading.matrix.field());
    let is_solvable = |elimination: &Elimination| conditions(elimination, count).iter().all(Scalar::has_unknowns);
    if !reduce(&recorder, &mut elimination, solutions::start(), is_solvable).await? {
        return Ok(());
    }
    let (demands, pivots, reduced) =
        (conditions(&elimination, count), elimination.pivot_columns(), elimination.matrix());
    let record = |outcome: &str, particular: Option<&Vec<Scalar>>, directions: &Matrix| {
        let mut fields: Vec<(&'static str, Datum)> =
            vec![("outcome", outcome.into()), ("particular", particular.into()), ("directions", directions.into())];
        fields.extend(reading.has_letters.then(|| ("conditions", Datum::list(&demands))));
        fields
    };
    if !is_solvable(&elimination) {
        let places = (pivots.len()..reduced.height()).map(|row| crate::matrix::Position { row, column: count });
        let row =
            reduced.safest(places.filter(|place| !reduced.get(place.row, count).has_unknowns())).map(|place| place.row);
        let mut blocks = Vec::new();
        if let Some(row) = row {
            recorder.assume_nonzero(&reduced.get(row, count))?;
            let weights = elimination.origin(row).await;
            blocks = solutions::contradiction(&weights, &reading.matrix.combine_rows(&weights).await, &names);
        }
        let narration = solutions::none(row.map(|row| (row, reduced.get(row, count))));
        let answer = Answer { summary: solutions::no_solution(), blocks };
        let step =
            Step::fixed(Phase::Conclude, narration, elimination.marked(&|panel| panel.tinting(Vec::from_iter(row))));
        return recorder.finish(step, record("none", None, &Matrix::zeros(field, 0, count)), answer).await;
    }
    let particular = particular_solution(reduced, &pivots, count);
    let (free, directions) = (others(count, &pivots), null_vectors(reduced, &pivots, count));
    if !free.is_empty() {
        recorder
            .record(Step::fixed(
                Phase::ReadOff,
                solutions::free(&free, &names),
                elimination.marked(&|panel| panel.choosing(&free)),
            ))
            .await;
    }
    let (left, right) =
        (reading.matrix.select_columns(&(0..count).collect::<Vec<usize>>()), reading.matrix.column(count));
    let misses: Vec<Scalar> =
        left.transpose().combine_rows(&particular).await.iter().zip(&right).map(|(got, wanted)| got - wanted).collect();
    let is_met = |miss: &Scalar| remainder(miss.clone(), &demands).is_zero();
    let checks = (
        misses.iter().all(is_met),
        multiplies_to(&directions, &left.transpose(), &Matrix::zeros(field, free.len(), left.height())).await,
    );
    let solution = solutions::Solution {
        names: &names,
        particular: &particular,
        free: &free,
        directions: &directions,
        conditions: &demands,
    };
    let (narration, answer) = solution.told(&reading.matrix, checks);
    let result = record(if free.is_empty() { "one" } else { "many" }, Some(&particular), &directions);
    recorder.finish(Step::fixed(Phase::Conclude, narration, elimination.scene()), result, answer).await
}
