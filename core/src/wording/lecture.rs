//! What a lecturer asks before a step is shown.

use crate::{
    run::{Phase, Step},
    text::Text,
};

pub(crate) fn question(next: Option<&Step>) -> Text {
    Text::new(match next {
        Some(step) if step.phase == Phase::Border => "Which row and column shall we border with?",
        Some(step) if step.choice().is_some() => "Which entry shall we take next?",
        Some(step) if !step.operations.is_empty() => "Which row operation comes next?",
        Some(step) if step.phase == Phase::Exchange => "What does this exchange change?",
        Some(step) if step.concludes() || step.phase == Phase::ReadOff => "What can we read off now?",
        _ => "What comes next?",
    })
}
