//! The book's answer, and how it stands to the student's matrices.

use super::point::{Point, has_no_free_unknown, leading_names, solves};
use crate::{
    error::Result,
    keys::Key,
    matrix::Matrix,
    methods::{is_echelon, reduced},
    number::Scalar,
    problem::Problem,
    read::{Reading, RightSide},
    wording::{check as say, layout},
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

impl Book {
    pub(super) async fn read(problem: &Problem, start: &Reading, last: &Matrix) -> Result<Option<Self>> {
        let Some(text) = problem.keys.filled(Key::Book) else { return Ok(None) };
        let ((names, offset), first) = (leading_names(text).unwrap_or_default(), &start.matrix);
        let reading = problem.reader.matrix(Key::Book, &text[offset..], RightSide::None).await;
        let reading = reading.map_err(|error| error.shifted(offset))?;
        let unknowns = first.width().saturating_sub(1);
        let book = match Point::of(&text[offset..], &reading, first) {
            Some(point) if point.values.len() != unknowns => Err(say::other_count(point.values.len(), unknowns)),
            Some(point) => {
                let Point { values, names, .. } =
                    point.named(&names, &problem.reader).await.in_order_of(start, last).await;
                let notices = &mut problem.reader.found.borrow_mut().notices;
                // The book's equations did not become rows after all.
                let outdated = layout::unknowns_in_order(&reading.unknowns);
                if let Some(place) = notices.iter().rposition(|notice| notice.text == outdated) {
                    notices.remove(place);
                }
                notices.push(say::point_read(&names));
                Ok(Self::Point(values))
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
