//! Links that have been handed out, and a program against the library. They keep working; JSON may gain fields.

use crate::support::*;
use pivotboard_core::{Document, Error, Extent, Format, Goal, Key, Keys, Method, Run, Transcript};
use serde_json::Value;

fn holds(found: &Value, recorded: &Value) -> bool {
    match (found, recorded) {
        (Value::Object(found), Value::Object(recorded)) => {
            recorded.iter().all(|(name, value)| found.get(name).is_some_and(|found| holds(found, value)))
        }
        (Value::Array(found), Value::Array(recorded)) => {
            found.len() == recorded.len() && found.iter().zip(recorded).all(|(found, recorded)| holds(found, recorded))
        }
        _ => found == recorded,
    }
}

#[test]
fn recorded_links_give_the_same_steps_and_results() {
    for line in include_str!("data/links.jsonl").lines() {
        let recorded: Value = serde_json::from_str(line).unwrap();
        let found = whole(word(&recorded["link"]));
        assert!(holds(&found, &recorded["run"]), "{}: {found}", recorded["link"]);
    }
}

#[test]
fn a_program_against_the_stable_api_still_runs() -> Result<(), Error> {
    let mut keys = Keys::from_link("method=determinant").with(Key::M, Some("1 2; 3 4"));
    assert_eq!((Method::of(&keys)?.id, keys.get(Key::M), Key::M.name()), ("determinant", Some("1 2; 3 4"), "m"));
    let mut run = Run::start(&keys)?;
    assert!(run.advance() && !run.has_stopped() && !run.is_endless());
    let last = run.finish()?;
    assert!(run.end() == Some(last) && run.fault().is_none() && run.notices().is_empty());
    let step = &run.steps()[last];
    assert!(step.concludes() && step.cost() > 0 && step.stage().is_none());
    assert!(step.narration().sentence.to_string().contains("−2"));
    assert!(Document::of_steps(&run, 0..=last)?.written(Format::Latex).contains("\\begin{document}"));
    let (transcript, outcome) = Transcript::of(run, Extent::Only(Goal::Last));
    outcome?;
    assert_eq!(serde_json::to_value(&transcript).unwrap()["result"]["value"], "-2");

    keys.set(Key::M, Some("1 2; 3 1/0"));
    let error = Run::start(&keys).err().unwrap();
    assert_eq!((error.key(), error.span()), (Some(Key::M), Some(9..10)));
    assert_eq!(error.excerpt(&keys).unwrap().fault, "0");
    Ok(())
}
