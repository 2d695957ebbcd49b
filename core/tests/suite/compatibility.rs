//! Links that have been handed out. Their steps and results stay as recorded; JSON may gain fields.

use crate::support::*;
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
