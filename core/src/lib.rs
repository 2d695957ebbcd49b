//! Exact elimination, step by step. This crate does all of Pivotboard's mathematics, and has no I/O.
//!
//! ```
//! use pivotboard_core::{Keys, Run};
//!
//! let mut run = Run::start(&Keys::from_link("method=rref&m=1,2;3,4"))?;
//! let last = run.finish()?;
//! assert_eq!(run.steps()[2].narration().sentence.to_string(), "Subtract 3 times row 1 from row 2.");
//! assert!(run.steps()[last].answer().is_some());
//! # Ok::<(), pivotboard_core::Error>(())
//! ```
#![warn(missing_docs)]

mod error;
mod infinite;
mod keys;
mod limits;
mod matrix;
mod methods;
mod number;
mod picture;
mod problem;
mod read;
mod run;
mod scene;
mod sorting;
mod text;
mod tutor;
mod wording;
mod write;

pub use error::{Error, Excerpt, Notice};
pub use keys::{Key, Keys, Offer};
pub use limits::STAGES as MOST_STAGES;
pub use matrix::Position;
pub use methods::{CostCurve, Input, Method, Topic, cost_curves};
pub use number::Scalar;
pub use picture::{Figure, Picture, Role, Shape};
pub use problem::{Comparison, Example, Goal};
pub use read::{Grid, MOST_FILE_BYTES, decode};
pub use run::{Choice, Narration, Run, Step};
pub use scene::{Answer, Block, Cell, Chip, ChipState, Chips, Frame, Label, Panel, Ring, Scene, Table, TableRow};
pub use text::{Span, Text};
pub use tutor::{Attempt, Hints, Question, Turn, is_same_answer};
pub use write::{Document, Extent, Format, Section, Transcript};
