//! The one elimination routine, behind every method that eliminates in a finite matrix.

use crate::{
    error::Result,
    matrix::{Matrix, Operation, Position},
    number::Scalar,
    run::{Choice, Phase, Recorder, Step},
    scene::{Panel, Scene},
    wording::{
        echelon as say,
        operations::{RowNames, why_scale},
    },
};
use std::rc::Rc;

/// Turns the bare matrix into a method's scene. It is told each pivot's column, and the row of the input it came from.
pub(super) type Dress = Rc<dyn Fn(Panel, &[Position]) -> Scene>;

/// The state that a step keeps, so that it can be drawn later.
#[derive(Clone)]
struct Board {
    matrix: Matrix,
    pivots: Rc<Vec<Position>>,
    dress: Dress,
}

impl Board {
    fn scene(&self, mark: &dyn Fn(Panel) -> Panel) -> Scene {
        let pivots = self.pivots.iter().map(|pivot| Some(pivot.column as u64)).collect();
        let panel = Panel::new(&self.matrix).rows_lettered('R').columns_numbered().with_pivots(pivots);
        (self.dress)(mark(panel), &self.pivots)
    }
}

pub(super) struct Elimination {
    recorder: Recorder,
    board: Board,
    /// The row of the input that now stands in each place.
    order: Vec<usize>,
    history: Vec<Operation>,
    /// Pivots are sought only left of this column.
    limit: usize,
}

impl Elimination {
    pub(super) fn new(recorder: &Recorder, matrix: &Matrix) -> Self {
        Self {
            recorder: recorder.clone(),
            board: Board { matrix: matrix.clone(), pivots: Rc::default(), dress: Rc::new(|panel, _| panel.into()) },
            order: (0..matrix.height()).collect(),
            history: Vec::new(),
            limit: matrix.width(),
        }
    }

    pub(super) fn dressed(mut self, dress: impl Fn(Panel, &[Position]) -> Scene + 'static) -> Self {
        self.board.dress = Rc::new(dress);
        self
    }

    pub(super) fn left_of(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    pub(super) fn matrix(&self) -> &Matrix {
        &self.board.matrix
    }

    pub(super) fn rank(&self) -> usize {
        self.board.pivots.len()
    }

    pub(super) fn pivot_columns(&self) -> Vec<usize> {
        self.board.pivots.iter().map(|pivot| pivot.column).collect()
    }

    /// The matrix as it stands, with its pivot columns banded.
    pub(super) fn scene(&self) -> Scene {
        self.board.scene(&|panel| panel.choosing(&self.pivot_columns()))
    }

    /// Brings the matrix to echelon form, without scaling.
    pub(super) async fn forward(&mut self) -> Result<()> {
        let height = self.matrix().height();
        for column in 0..self.limit {
            let top = self.rank();
            let Some(first) = (top..height).find(|&row| !self.matrix().is_zero_at(row, column)) else { continue };
            let row = self.choose(Position { row: first, column }).await?;
            let pivot = Position { row: top, column };
            self.order.swap(top, row);
            Rc::make_mut(&mut self.board.pivots).push(Position { row: self.order[top], column });
            if row != top {
                self.apply(Phase::Swap, Operation::Swap(top, row), pivot).await?;
            }
            for target in top + 1..height {
                self.clear(Phase::Clear, target, pivot).await?;
            }
        }
        Ok(())
    }

    /// From echelon form to reduced echelon form, last pivot first.
    pub(super) async fn backward(&mut self) -> Result<()> {
        for (row, column) in self.pivot_columns().into_iter().enumerate().rev() {
            let (pivot, value) = (Position { row, column }, self.matrix().get(row, column));
            if !value.is_one() {
                self.recorder.count(self.matrix().width() - column - 1);
                self.apply(Phase::Scale, Operation::Scale { row, factor: value.inverse() }, pivot).await?;
            }
            for target in (0..row).rev() {
                self.clear(Phase::ClearAbove, target, pivot).await?;
            }
        }
        Ok(())
    }

    async fn choose(&self, default: Position) -> Result<usize> {
        let (matrix, top, column) = (self.matrix().clone(), self.rank(), default.column);
        let shape = (matrix.height(), matrix.width());
        let judge = move |place: Position| match () {
            () if matrix.is_zero_at(place.row, place.column) => Some(say::zero_is_no_pivot()),
            () if place.row < top => Some(say::row_has_pivot(place.row)),
            () if place.column != column => Some(say::column_comes_first(column)),
            () => None,
        };
        let choice: Choice = self.recorder.choose(default, shape, say::PROMPT, Rc::new(judge))?;
        let (board, taken) = (self.board.clone(), choice.taken);
        let value = board.matrix.get(taken.row, column);
        let skipped: Vec<usize> = (board.pivots.last().map_or(0, |pivot| pivot.column + 1)..column).collect();
        let is_last = (top..shape.0).all(|row| row == taken.row || board.matrix.is_zero_at(row, column));
        let tell = move || say::choose(taken, &value, top, &skipped, is_last);
        let step = Step::new(Phase::Pivot, tell, move || board.scene(&|panel| panel.pivoting_at(taken)));
        self.recorder.record(step.offering(&choice)).await;
        Ok(taken.row)
    }

    async fn clear(&mut self, phase: Phase, target: usize, pivot: Position) -> Result<()> {
        let matrix = self.matrix();
        if matrix.is_zero_at(target, pivot.column) {
            return Ok(());
        }
        let factor = -&(&matrix.get(target, pivot.column) / &matrix.get(pivot.row, pivot.column));
        // One division for the factor, then a product and a sum for each entry right of the pivot.
        self.recorder.count(1 + 2 * (matrix.width() - pivot.column - 1));
        self.apply(phase, Operation::Add { target, source: pivot.row, factor }, pivot).await
    }

    async fn apply(&mut self, phase: Phase, operation: Operation, pivot: Position) -> Result<()> {
        let before = Rc::new((self.matrix().clone(), operation.clone()));
        self.board.matrix.apply(&operation);
        self.recorder.admit(self.matrix().size_of_row(operation.rewritten_row().unwrap_or(pivot.row)))?;
        let (told, drawn, board) = (before.clone(), before.clone(), self.board.clone());
        let tell = move || {
            let (matrix, operation) = &*told;
            let reason = match operation {
                Operation::Swap(..) => say::why_swap(pivot.row),
                Operation::Scale { .. } => why_scale(&matrix.get(pivot.row, pivot.column)),
                Operation::Add { target, factor, .. } => {
                    let entries = (matrix.get(*target, pivot.column), matrix.get(pivot.row, pivot.column));
                    say::why_clear(*target > pivot.row, &entries.0, factor, &entries.1)
                }
            };
            RowNames::FINITE.narrate(operation, reason)
        };
        let draw = move || {
            board.scene(&|panel| panel.pivoting_at(pivot).after(std::slice::from_ref(&drawn.1), RowNames::FINITE))
        };
        let arithmetic = move || {
            let columns: Vec<u64> = (0..before.0.width() as u64).collect();
            RowNames::FINITE.arithmetic(&before.1, &columns, &|row, column| before.0.get(row, column as usize))
        };
        let step = Step::new(phase, tell, draw).with_arithmetic(arithmetic).making(vec![operation.clone()]);
        self.history.push(operation);
        self.recorder.record(step).await;
        Ok(())
    }

    /// The weights that give a row of the matrix from the rows of the input.
    pub(super) async fn origin(&self, row: usize) -> Vec<Scalar> {
        let field = self.matrix().field();
        let mut weights: Vec<Scalar> =
            (0..self.order.len()).map(|index| field.integer((index == row).into())).collect();
        for batch in self.history.rchunks(32) {
            self.recorder.pause().await;
            for operation in batch.iter().rev() {
                match operation {
                    Operation::Swap(first, second) => weights.swap(*first, *second),
                    Operation::Scale { row, factor } => weights[*row] = &weights[*row] * factor,
                    Operation::Add { target, source, factor } => {
                        weights[*source] = &weights[*source] + &(factor * &weights[*target]);
                    }
                }
            }
        }
        weights
    }

    /// The determinant of a square input, once it is in echelon form.
    pub(super) fn determinant(&self) -> Scalar {
        let swaps = self.history.iter().filter(|operation| matches!(operation, Operation::Swap(..))).count();
        let sign = self.matrix().field().integer(if swaps % 2 == 0 { 1 } else { -1 });
        (0..self.order.len()).fold(sign, |product, index| &product * &self.matrix().get(index, index))
    }
}
