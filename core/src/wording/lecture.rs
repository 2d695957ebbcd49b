//! What a class, or the reader of a lesson, is asked and told beside the steps.

use crate::{
    error::Error,
    number::Field,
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

pub(crate) fn numbers_only() -> Error {
    Error::new("Type only the numbers, in the order that the question asks for them.", "Part them by commas or spaces.")
}

pub(crate) fn given(stated: Option<Text>, field: Field) -> Text {
    match (stated, field) {
        (Some(stated), _) => stated.followed_by(&super::maths::over(field)),
        (None, Field::Prime(modulus)) => Text::new(format!("Modulo {modulus}")),
        (None, Field::Rationals) => Text::default(),
    }
}
