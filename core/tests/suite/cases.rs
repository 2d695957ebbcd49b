//! Published answers, and inputs from bug reports against other tools.

use crate::support::*;
use serde_json::Value;
use std::io::Write;

pub fn parsed(lines: &str) -> Vec<Value> {
    lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// Other people's data stays outside the project, in `../shared/cases`.
pub fn outside(name: &str) -> Vec<Value> {
    let path = format!("{}/../../shared/cases/{name}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(path).map(|lines| parsed(&lines)).unwrap_or_else(|_| {
        // Written past the harness's capture, so that the skip is seen.
        writeln!(std::io::stderr(), "SKIPPED: ../shared/cases/{name} is absent").unwrap();
        Vec::new()
    })
}

fn reduces_as_published(case: &Value) {
    let link = format!("method=rref&field={}&m={}", word(&case["field"]), joined(&case["matrix"], ",", ";"));
    assert_eq!(result(&link)["matrix"], case["rref"], "{}", case["source"]);
}

#[test]
fn published_reduced_forms() {
    outside("published.jsonl").iter().filter(|case| case["field"] != "Q(i)").for_each(reduces_as_published);
}

#[test]
fn matrices_that_other_tools_got_wrong() {
    parsed(include_str!("data/reported.jsonl")).iter().for_each(reduces_as_published);
}
