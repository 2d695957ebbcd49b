//! Finds the matrices in a student's work, between the arrows and the operations that are noted beside them.

use std::ops::Range;

const ARROWS: [&str; 7] = ["→", "~", "⟶", "∼", "-->", "->", "=>"];

pub(super) struct Pieces {
    pub(super) matrices: Vec<Range<usize>>,
    /// Whether lines that name operations were left out.
    pub(super) has_remarks: bool,
}

impl Pieces {
    /// Blank lines part the matrices, and so do arrows and lines that name operations.
    pub(super) fn of(text: &str) -> Self {
        let (mut gaps, mut has_remarks, mut start): (Vec<Range<usize>>, bool, usize) = (Vec::new(), false, 0);
        for line in text.split_inclusive('\n') {
            let is_remark = is_remark(line);
            if is_remark || line.trim().is_empty() {
                gaps.push(start..start + line.len());
            } else {
                gaps.extend(
                    line.char_indices().filter_map(|(at, _)| Some(start + at..start + at + arrow_at(line, at)?)),
                );
            }
            (has_remarks, start) = (has_remarks || is_remark, start + line.len());
        }
        let (mut matrices, mut start): (Vec<Range<usize>>, usize) = (Vec::new(), 0);
        for gap in gaps.into_iter().chain(std::iter::once(text.len()..text.len())) {
            matrices
                .extend(text.get(start..gap.start).filter(|piece| !piece.trim().is_empty()).map(|_| start..gap.start));
            start = gap.end;
        }
        Self { matrices, has_remarks }
    }
}

/// The length of the arrow that starts here. One after a word belongs to a program, as in `Modulus -> 5`.
fn arrow_at(line: &str, at: usize) -> Option<usize> {
    let arrow = ARROWS.iter().find(|arrow| line[at..].starts_with(**arrow))?;
    let follows_word = || line[..at].trim_end().chars().rev().take(2).filter(|last| last.is_alphabetic()).count() == 2;
    (!arrow.is_ascii() || !follows_word()).then_some(arrow.len())
}

/// Whether a line is like `R2 - 3R1`, and neither a row with its name, `R2: 0 1`, nor an equation, `R1 + R2 = 5`.
fn is_remark(line: &str) -> bool {
    let names_row = |text: &str| {
        let is_number = |rest: &str| rest.trim_start_matches(['_', '{']).starts_with(char::is_numeric);
        text.split(['R', 'r', 'L', 'Z']).skip(1).any(is_number)
    };
    let is_entry = |word: &&str| word.contains(char::is_numeric) && !names_row(word);
    let words: Vec<&str> = line.split([' ', '\t', ',', '&', '\n']).filter(|word| !word.is_empty()).collect();
    let has_entries = line.contains(['|', '[']) || words.windows(2).any(|pair| pair.iter().all(is_entry));
    let is_equation = line.split_once('=').is_some_and(|(_, right)| !names_row(right) && !right.starts_with('>'));
    names_row(line) && !has_entries && !is_equation
}

/// The text of the matrix that a student's work starts from.
pub fn first_matrix(work: &str) -> Option<&str> {
    Pieces::of(work).matrices.into_iter().next().map(|piece| work[piece].trim())
}
