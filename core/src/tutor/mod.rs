//! Self-study: the student's own moves, the search for a mistake in their work, and exercises.

mod answer;
pub(crate) mod check;
mod exercise;
mod practice;

pub use answer::is_same_answer;
pub use check::first_matrix;
pub(crate) use practice::Script;
pub use practice::{Attempt, Hints, Question, Turn};
