//! A typed answer to a lesson's question.

use crate::{
    error::Result,
    keys::{Key, Keys},
    number::Scalar,
    problem::Problem,
    read::RightSide,
};

fn rows(text: &str) -> Result<Vec<Vec<Scalar>>> {
    let problem = Problem::read(&Keys::default().with(Key::M, Some(text)))?;
    let matrix = problem.system(RightSide::None)?.matrix;
    let matrix = if matrix.width() == 1 { matrix.transpose() } else { matrix };
    Ok((0..matrix.height()).map(|row| matrix.row(row)).collect())
}

/// Whether two texts are the same number, vector or matrix. A vector may be a row in one and a column in the other.
pub fn is_same_answer(typed: &str, expected: &str) -> Result<bool> {
    let written = |rows: Vec<Vec<Scalar>>| -> Vec<Vec<String>> {
        rows.iter().map(|row| row.iter().map(Scalar::to_string).collect()).collect()
    };
    Ok(written(rows(typed)?) == written(rows(expected)?))
}
