//! The book's answer, and how it stands to the student's matrices.

use crate::{
    error::Result,
    keys::Key,
    matrix::Matrix,
    methods::{is_echelon, rank, reduced},
    number::Scalar,
    problem::Problem,
    read::{Reading, RightSide},
    wording::check as say,
};

pub(super) enum Book {
    Matrix(Matrix),
    /// A solution of the system whose right-hand side is the last column.
    Point(Vec<Scalar>),
}

pub(crate) enum Agreement {
    Matrix { is_identical: bool, with_last: bool, with_start: bool, is_echelon: bool },
    Point { point: Vec<Scalar>, solves_last: bool, solves_start: bool, is_only: bool },
}

impl Agreement {
    pub(super) fn is_same(&self) -> bool {
        match *self {
            Self::Matrix { with_last, .. } => with_last,
            Self::Point { solves_last, is_only, .. } => solves_last && is_only,
        }
    }
}

/// Where the values begin in `(x, y) = (1, 2)`, and otherwise 0.
fn start_of_values(text: &str) -> usize {
    let is_names = |names: &str| {
        let names = names.trim().strip_prefix('(').and_then(|names| names.strip_suffix(')'));
        names.is_some_and(|names| {
            names.contains(',') && names.split(',').all(|name| name.trim().starts_with(char::is_alphabetic))
        })
    };
    text.split_once('=').filter(|(names, _)| is_names(names)).map_or(0, |(names, _)| names.len() + 1)
}

/// The numbers of a list, or the one solution of equations such as `y = 2, x = 1`.
fn values(text: &str, reading: &Reading, first: &Matrix) -> Option<Vec<Scalar>> {
    let (matrix, unknowns) = (&reading.matrix, reading.unknowns.len());
    if unknowns > 0 {
        let is_named = |row: usize| (0..unknowns).filter(|&column| !matrix.is_zero_at(row, column)).count() == 1;
        let is_solved = matrix.height() == unknowns && (0..unknowns).all(is_named) && has_no_free_unknown(matrix);
        return is_solved.then(|| reduced(matrix).0.column(unknowns));
    }
    let is_tuple = text.trim_start().starts_with('(') && text.contains(',');
    // A bare row as wide as the work is a matrix whose zero rows are left out.
    let is_matrix = matrix.width() == first.width() && (!is_tuple || first.height() == 1);
    match (matrix.height(), matrix.width()) {
        _ if is_matrix || reading.bar.is_some() => None,
        (1, _) => Some(matrix.row(0)),
        (_, 1) => Some(matrix.column(0)),
        _ => None,
    }
}

fn has_no_free_unknown(system: &Matrix) -> bool {
    let unknowns: Vec<usize> = (0..system.width().saturating_sub(1)).collect();
    rank(&system.select_columns(&unknowns)) == unknowns.len()
}

async fn solves(point: &[Scalar], system: &Matrix) -> bool {
    system.transpose().top(point.len()).combine_rows(point).await == system.column(point.len())
}

impl Book {
    pub(super) async fn read(problem: &Problem, first: &Matrix) -> Result<Option<Self>> {
        let Some(text) = problem.keys.filled(Key::Book) else { return Ok(None) };
        let start = start_of_values(text);
        let reading = problem.reader.matrix(Key::Book, &text[start..], RightSide::None).await;
        let reading = reading.map_err(|error| error.shifted(start))?;
        let unknowns = first.width().saturating_sub(1);
        let book = match values(&text[start..], &reading, first) {
            Some(point) if point.len() != unknowns => Err(say::other_count(point.len(), unknowns)),
            Some(point) => {
                problem.reader.found.borrow_mut().notices.push(say::point_read());
                Ok(Self::Point(point))
            }
            None => super::padded(&reading.matrix, first)
                .map(Self::Matrix)
                .ok_or_else(|| say::other_shape(say::BOOK, &reading.matrix, (first.height(), first.width()))),
        };
        book.map(Some).map_err(|error| error.in_key(Key::Book))
    }

    /// `limit` is the number of columns left of any bar.
    pub(super) async fn against(self, start: &Matrix, last: &Matrix, limit: usize) -> Agreement {
        match self {
            Self::Matrix(book) => {
                let form = reduced(&book).0;
                Agreement::Matrix {
                    is_identical: book == *last,
                    with_last: form == reduced(last).0,
                    with_start: form == reduced(start).0,
                    is_echelon: is_echelon(&book, limit),
                }
            }
            Self::Point(point) => Agreement::Point {
                solves_last: solves(&point, last).await,
                solves_start: solves(&point, start).await,
                is_only: has_no_free_unknown(last),
                point,
            },
        }
    }
}
