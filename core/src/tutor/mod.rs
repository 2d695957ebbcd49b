//! Self-study: the student's own moves, the search for a mistake in their work, and exercises.

pub(crate) mod check;
mod exercise;
mod practice;

pub(crate) use practice::Script;
pub use practice::{Attempt, Hints, Question, Turn};
