//! The words of exported solutions and worksheets.

use crate::{error::Error, limits, methods::Method, number::Field};

pub(crate) const ANSWER: &str = "Answer";
pub(crate) const KEY: &str = "Answer key";

pub(crate) fn step(number: usize) -> String {
    if number == 0 { "Start".to_owned() } else { format!("Step {number}") }
}

pub(crate) fn worksheet(method: &Method) -> String {
    format!("Worksheet: {}", method.name)
}

pub(crate) fn exercise(index: usize) -> String {
    format!("Exercise {}", index + 1)
}

pub(crate) fn solution(index: usize, seed: u64) -> String {
    format!("Answer {} (seed {seed})", index + 1)
}

pub(crate) fn with_leftmost_pivots(method: &Method) -> String {
    format!("{}, with leftmost pivots", method.name)
}

/// How many rows of an infinite matrix the task asks for.
pub(crate) const WORKSHEET_STAGES: &str = "4";

pub(crate) fn task(method: &Method) -> &'static str {
    match method.id {
        "rref" => "Bring each matrix to reduced row echelon form.",
        "ref" => {
            "Bring each matrix to row echelon form, and give its rank. Your form may differ from the key’s; its pivot columns may not."
        }
        "solve" => "Find all solutions of each system, or show that there are none.",
        "inverse" => "Find the inverse of each matrix, or show that it has none.",
        "determinant" => "Find the determinant of each matrix.",
        "lu" => "Write each matrix $A$ as $PA = LU$. Swap rows only where you must.",
        "subspaces" => "Find a basis of the row space, column space, null space and left null space of each matrix.",
        "minors" => "Find the rank of each matrix by bordering minors.",
        "cr" => "Write each matrix as $A = CR$, keeping independent columns from left to right.",
        "independence" => "Are the rows independent? If not, give a relation between them.",
        "criterion" => {
            "Row $i$ writes $aᵢ$ in independent $b$’s. Which $b$’s can be kept, so that they and the $a$’s span the same space?"
        }
        "infinite" | "fulkerson" => {
            "Reduce the first four rows of each infinite matrix, with the rightmost entries as pivots."
        }
        id if id.starts_with("basis") => {
            "The rows are vectors. Find a basis of their span, and complete it with standard basis vectors $bⱼ$. More than one answer may be right."
        }
        _ => {
            "Row $i$ writes $aᵢ$ in independent $b$’s. Exchange the $a$’s for as many $b$’s, and keep the span. More than one answer may be right."
        }
    }
}

pub(crate) fn field(field: Field) -> String {
    match field {
        Field::Rationals => String::new(),
        Field::Prime(modulus) => format!(" {}", all_modulo(modulus)),
    }
}

pub(crate) fn all_modulo(modulus: u64) -> String {
    format!("All arithmetic is modulo {modulus}.")
}

pub(crate) fn too_long() -> Error {
    Error::new(
        format!(
            "This would hold more than {} matrix entries, which is the limit for a document.",
            limits::EXPORTED_ENTRIES
        ),
        "Export a single step. The command line writes a run of any length as text or JSON.",
    )
}

pub(crate) fn too_few_exercises(found: usize) -> Error {
    let found = super::counted(found, "different exercise");
    Error::new(format!("These wishes gave only {found}."), "Ask for fewer, or for a larger matrix.")
}

pub(crate) fn bad_worksheet() -> Error {
    Error::new(format!("A worksheet has from 1 to {} exercises.", limits::WORKSHEET), "Give a number in that range.")
}
