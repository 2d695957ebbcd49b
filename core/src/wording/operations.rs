//! Row operations in words, in symbols and entry by entry.

use super::maths::{self, number, operand};
use crate::{
    matrix::Operation,
    number::Scalar,
    run::Narration,
    text::{Text, subscript},
};

/// How the rows of a matrix are called.
#[derive(Clone, Copy)]
pub(crate) struct RowNames {
    letter: char,
    /// The number of the first row and column.
    pub(crate) origin: usize,
}

impl RowNames {
    pub(crate) const FINITE: Self = Self { letter: 'R', origin: 1 };
    pub(crate) const INFINITE: Self = Self { letter: 'H', origin: 0 };

    pub(crate) fn symbol(self, row: usize) -> String {
        format!("{}{}", self.letter, subscript(row + self.origin))
    }

    pub(crate) fn row(self, row: usize) -> String {
        format!("row {}", row + self.origin)
    }

    pub(crate) fn column(self, column: u64) -> String {
        format!("column {}", column + self.origin as u64)
    }

    /// What the operations make of one row, as a sum of the rows before them.
    fn new_row(self, row: usize, operations: &[Operation]) -> String {
        let mut terms: Vec<(Option<Scalar>, usize)> = vec![(None, row)];
        for operation in operations.iter().filter(|operation| operation.rewritten_row() == Some(row)) {
            match operation {
                Operation::Add { source, factor, .. } => terms.push((Some(factor.clone()), *source)),
                Operation::Scale { factor, .. } => {
                    terms.iter_mut().for_each(|(weight, _)| {
                        *weight = Some(weight.as_ref().map_or(factor.clone(), |old| old * factor))
                    });
                }
                Operation::Swap(..) => {}
            }
        }
        maths::sum(terms.into_iter().map(|(weight, row)| (weight.unwrap_or(Scalar::integer(1)), self.symbol(row))))
    }

    pub(crate) fn margin_note(self, row: usize, operations: &[Operation]) -> Text {
        Text::maths(format!("← {}", self.new_row(row, operations)))
    }

    pub(crate) fn moved_note(self, origin: usize) -> Text {
        Text::maths(format!("← {}", self.symbol(origin)))
    }

    fn title(self, operation: &Operation) -> String {
        match (operation, operation.rewritten_row()) {
            (&Operation::Swap(first, second), _) => format!("${} ↔ {}$", self.symbol(first), self.symbol(second)),
            (_, row) => {
                let row = row.unwrap_or_default();
                format!("${} ← {}$", self.symbol(row), self.new_row(row, std::slice::from_ref(operation)))
            }
        }
    }

    fn sentence(self, operation: &Operation) -> String {
        match operation {
            Operation::Swap(first, second) => format!("Swap {} and {}.", self.row(*first), self.row(*second)),
            Operation::Scale { row, factor } if factor.whole().is_none() && factor.inverse().whole().is_some() => {
                format!("Divide {} by ${}$.", self.row(*row), number(&factor.inverse()))
            }
            Operation::Scale { row, factor } => format!("Multiply {} by ${}$.", self.row(*row), number(factor)),
            Operation::Add { target, source, factor } => {
                let (verb, size, joint) =
                    if factor.is_negative() { ("Subtract", -factor, "from") } else { ("Add", factor.clone(), "to") };
                let times = if size.is_one() { String::new() } else { format!("${}$ times ", number(&size)) };
                format!("{verb} {times}{} {joint} {}.", self.row(*source), self.row(*target))
            }
        }
    }

    pub(crate) fn narrate(self, operation: &Operation, reason: String) -> Narration {
        Narration::new(self.title(operation), self.sentence(operation), reason)
    }

    /// One line for each of the columns. `before` gives the entries before the operation.
    pub(crate) fn arithmetic(
        self,
        operation: &Operation,
        columns: &[u64],
        before: &dyn Fn(usize, u64) -> Scalar,
    ) -> Vec<Text> {
        const LINES: usize = 40;
        let line = |&column: &u64| {
            let working = match operation {
                Operation::Swap(..) => return None,
                Operation::Scale { row, factor } => product(factor, &before(*row, column)),
                Operation::Add { target, source, factor } => {
                    addition(&before(*target, column), factor, &before(*source, column))
                }
            };
            Some(Text::new(format!("{}: ${working}$", super::capitalised(&self.column(column)))))
        };
        let more = (columns.len() > LINES)
            .then(|| Text::new(format!("… and {} more in the same way.", columns.len() - LINES)));
        columns.iter().take(LINES).filter_map(line).chain(more).collect()
    }
}

/// `3·(−2) = −6`.
pub(crate) fn product(factor: &Scalar, entry: &Scalar) -> String {
    format!("{}·{} = {}", number(factor), operand(entry), number(&(factor * entry)))
}

/// `4 − 3·2 = −2`.
pub(crate) fn addition(entry: &Scalar, factor: &Scalar, other: &Scalar) -> String {
    let (sign, size) = if factor.is_negative() { ('−', -factor) } else { ('+', factor.clone()) };
    let times = if size.is_one() { String::new() } else { format!("{}·", operand(&size)) };
    format!("{} {sign} {times}{} = {}", number(entry), operand(other), number(&(entry + &(factor * other))))
}

pub(crate) fn why_scale(pivot: &Scalar) -> String {
    format!("This turns the pivot into 1: ${}${}.", product(&pivot.inverse(), pivot), maths::over(pivot.field()))
}
