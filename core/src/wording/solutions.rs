//! What solving a finite system says.

use super::{
    agreeing, cut_short, listed,
    maths::{self, number},
    operations::working,
};
use crate::{
    limits,
    matrix::Matrix,
    number::{Field, Scalar},
    run::Narration,
    scene::{Answer, Block, Panel},
    text::Text,
};

pub(crate) fn start() -> Narration {
    Narration::new(
        "Start",
        "Solve this system by reducing its matrix.",
        "Each row is an equation, and row operations never change the solutions.",
    )
}

/// The last entry of the row is the right-hand side.
pub(crate) fn equation(row: &[Scalar], names: &[String]) -> String {
    format!("{} = {}", maths::combination(row, names), number(&row[names.len()]))
}

pub(crate) fn no_solution() -> Text {
    Text::new("There is no solution.")
}

/// The row that says 0 is another number, and that number. It is missing when only the conditions clash.
pub(crate) fn none(row: Option<(usize, Scalar)>) -> Narration {
    let reason =
        row.map_or("The zero rows ask for conditions that contradict one another.".to_owned(), |(row, value)| {
            format!("Row {} says $0 = {}$, and no values of the unknowns can make that true.", row + 1, number(&value))
        });
    Narration::new("No solution", "The system has no solution.", reason)
}

pub(crate) fn contradiction(weights: &[Scalar], sum: &[Scalar], names: &[String]) -> Vec<Block> {
    let holds = sum[..names.len()].iter().all(Scalar::is_zero) && !sum[names.len()].is_zero();
    let combination = maths::combination(weights, &maths::names('R', 0..weights.len()));
    vec![
        Block::heading("The witness"),
        Block::paragraph("Combine the equations of the start, and every unknown cancels:"),
        Block::Check { claim: Text::new(format!("${combination}$ says ${}$", equation(sum, names))), holds },
    ]
}

pub(crate) fn free(free: &[usize], names: &[String]) -> Narration {
    let sentence = format!(
        "{} {} free.",
        listed(free.iter().map(|&column| format!("${}$", names[column]))),
        agreeing(free.len(), "is", "are")
    );
    let reason = format!(
        "{} no pivot, so any value will do. Each row then gives its pivot’s unknown.",
        agreeing(free.len(), "Its column has", "Their columns have")
    );
    Narration::new("Free unknowns", sentence, reason)
}

fn demanded(conditions: &[Scalar]) -> String {
    listed(
        conditions
            .iter()
            .map(|form| format!("${} = 0$", number(&if form.is_negative() { -form } else { form.clone() }))),
    )
}

pub(crate) fn left_reduced(rank: usize, conditions: &[Scalar]) -> (Narration, Answer) {
    let verdict = match conditions {
        [] => "The system is solvable whatever the letters are.".to_owned(),
        [constant] if !constant.has_unknowns() => "The system has no solution, whatever the letters are.".to_owned(),
        _ => format!("The system is solvable exactly when {}.", demanded(conditions)),
    };
    let reason = "A row that is zero left of the bar must be zero right of it too.";
    (
        Narration::new("Done", &verdict, reason),
        Answer { summary: Text::new(format!("Left of the bar, the rank is {rank}. {verdict}")), blocks: Vec::new() },
    )
}

pub(crate) struct Solution<'a> {
    pub(crate) names: &'a [String],
    pub(crate) particular: &'a [Scalar],
    pub(crate) free: &'a [usize],
    pub(crate) directions: &'a Matrix,
    pub(crate) conditions: &'a [Scalar],
}

impl Solution<'_> {
    fn formula(&self, column: usize) -> String {
        let terms = self
            .free
            .iter()
            .enumerate()
            .map(|(index, &free)| (self.directions.get(index, column), self.names[free].clone()));
        format!(
            "{} = {}",
            self.names[column],
            maths::sum([(self.particular[column].clone(), String::new())].into_iter().chain(terms))
        )
    }

    fn vector_form(&self) -> Block {
        let field = self.directions.field();
        let column = |entries: Vec<Scalar>, before: String| {
            let middle = (entries.len() - 1) / 2;
            Panel::new(&Matrix::new(field, entries.len(), vec![entries]).transpose())
                .rows_named(move |row| if row == middle { before.clone() } else { String::new() })
        };
        let directions = self
            .free
            .iter()
            .enumerate()
            .take(limits::LISTED)
            .map(|(index, &free)| column(self.directions.row(index), format!("+ {}", self.names[free])));
        Block::Matrices([column(self.particular.to_vec(), String::new())].into_iter().chain(directions).collect())
    }

    /// `checks` say whether the particular solution and the directions meet the equations of the start.
    pub(crate) fn told(&self, system: &Matrix, checks: (bool, bool)) -> (Narration, Answer) {
        let bound = crate::matrix::others(self.names.len(), self.free);
        let formulas = listed(bound.iter().map(|&column| format!("${}$", self.formula(column))));
        let count = match (self.free.len(), system.field()) {
            (0, _) => "exactly one solution".to_owned(),
            (1, Field::Prime(prime)) => format!("{prime} solutions"),
            (free, Field::Prime(prime)) => format!("${prime}{}$ solutions", crate::text::superscript(free)),
            _ => "infinitely many solutions".to_owned(),
        };
        let (sentence, otherwise) = match self.conditions {
            [] => (format!("The system has {count}."), ""),
            conditions => (
                format!("If {}, the system has {count}.", demanded(conditions)),
                " Otherwise the system has no solution.",
            ),
        };
        let reason =
            if bound.is_empty() { "Every unknown is free.".to_owned() } else { format!("The rows say {formulas}.") };
        let free = listed(self.free.iter().map(|&column| format!("${}$", self.names[column])));
        let summary = match (self.free.is_empty(), bound.is_empty()) {
            (true, _) => format!("{sentence} It is {formulas}."),
            (_, true) => format!("{sentence} {reason}"),
            _ => format!("{sentence} For any {free}, take {formulas}."),
        };
        let mut blocks: Vec<Block> = Vec::new();
        if !self.free.is_empty() {
            blocks.extend(
                [Block::heading("In vector form"), self.vector_form()]
                    .into_iter()
                    .chain(cut_short(self.free.len(), "directions")),
            );
        }
        blocks.push(Block::heading("Check"));
        blocks.extend(self.check(system, checks));
        (
            Narration::new("Done", sentence + otherwise, reason),
            Answer { summary: Text::new(summary + otherwise), blocks },
        )
    }

    fn check(&self, system: &Matrix, (meets, directions_vanish): (bool, bool)) -> Vec<Block> {
        let whom = if self.free.is_empty() { "The solution" } else { "The first vector" };
        let claim = |text: String, holds: bool| Block::Check { claim: Text::new(text), holds };
        let mut blocks = vec![claim(
            format!(
                "{whom} meets every equation of the start{}",
                if self.conditions.is_empty() { "" } else { ", under that condition" }
            ),
            meets,
        )];
        let is_short = self.names.len() <= 5
            && system.height() <= 6
            && self.particular.iter().all(|value| value.terms().0.len() == 1 && value.terms().1.is_empty());
        for row in (0..system.height()).filter(|_| is_short && self.conditions.is_empty()) {
            let terms: Vec<(Scalar, Scalar)> = system
                .row(row)
                .into_iter()
                .zip(self.particular.iter().cloned())
                .filter(|(weight, _)| !weight.is_zero())
                .collect();
            blocks.extend((!terms.is_empty()).then(|| Block::formula(working(&terms))));
        }
        blocks.extend(
            (!self.free.is_empty())
                .then(|| claim("Each other vector makes every left-hand side 0".to_owned(), directions_vanish)),
        );
        blocks
    }
}
