//! LaTeX's `\(…\)` and `\[…\]`, which Markdown would take for escaped brackets.

use crate::prose;
use pulldown_cmark::{Event, Parser, Tag, TagEnd};

/// The source with dollar signs in their place, wherever they pair up within one block of prose.
pub(crate) fn with_dollars(source: &str) -> String {
    let mut rewritten: String = source.to_owned();
    let (mut opened, mut is_code): (Option<usize>, bool) = (None, false);
    for (event, range) in Parser::new_ext(source, prose::OPTIONS).into_offset_iter() {
        match event {
            Event::Start(Tag::CodeBlock(_)) | Event::End(TagEnd::CodeBlock) => is_code = !is_code,
            Event::End(TagEnd::Paragraph | TagEnd::Heading(_) | TagEnd::Item | TagEnd::TableCell) => opened = None,
            // An escaped character begins a text of its own.
            Event::Text(_) if !is_code && is_escaped(source, range.start) => {
                let here = range.start - 1;
                let signs = match (opened.map(|at| source.as_bytes()[at + 1]), source.as_bytes()[range.start]) {
                    (None, b'(' | b'[') => {
                        opened = Some(here);
                        continue;
                    }
                    // The braces let a formula begin or end with a space.
                    (Some(b'('), b')') => ["${", "}$"],
                    (Some(b'['), b']') => ["$$", "$$"],
                    _ => continue,
                };
                // A bare number in brackets is a citation.
                let is_formula = |at: &usize| source[at + 2..here].parse::<u32>().is_err() || signs[0] != "$$";
                if let Some(at) = opened.take().filter(is_formula) {
                    rewritten.replace_range(at..at + 2, signs[0]);
                    rewritten.replace_range(here..here + 2, signs[1]);
                }
            }
            _ => {}
        }
    }
    rewritten
}

fn is_escaped(source: &str, at: usize) -> bool {
    source[..at].bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1
}
