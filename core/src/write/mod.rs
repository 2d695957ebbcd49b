//! A run as plain text and as JSON.

mod json;
mod plain;

use crate::{
    error::{Notice, Result},
    problem::Goal,
    run::Run,
    wording::settings as say,
};
use std::ops::RangeInclusive;

/// Which steps of a run to write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// Every step, and the result.
    Whole,
    /// The result alone.
    ResultOnly,
    /// One step, and the result if the run or a stage ends there.
    Only(Goal),
}

/// A run that has been worked out far enough to be written. `Display` gives text, and `Serialize` JSON.
pub struct Transcript {
    run: Run,
    steps: RangeInclusive<usize>,
    extent: Extent,
}

impl Transcript {
    /// Works through the run. If a fault stops it early, the steps before the fault come with it.
    pub fn of(mut run: Run, extent: Extent) -> (Self, Result<()>) {
        let outcome = match extent {
            Extent::Only(Goal::Step(step)) => {
                while run.steps().len() <= step && run.advance() {}
                let missing = || run.fault().cloned().unwrap_or_else(|| say::no_such_step(step, run.steps().len() - 1));
                run.steps().get(step).map(|_| step).ok_or_else(missing)
            }
            _ => run.finish(),
        };
        let last = outcome.clone().unwrap_or(run.steps().len().saturating_sub(1));
        let steps = if extent == Extent::Whole { 0..=last } else { last..=last };
        (Self { run, steps, extent }, outcome.map(|_| ()))
    }

    /// What was assumed about the input, and things in the keys that had no effect.
    pub fn notices(&self) -> Vec<Notice> {
        self.run.notices()
    }
}
