//! The three elementary row operations.

use crate::number::{Field, Scalar};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Operation {
    Swap(usize, usize),
    Scale {
        row: usize,
        factor: Scalar,
    },
    /// Adds `factor` times the source row to the target row.
    Add {
        target: usize,
        source: usize,
        factor: Scalar,
    },
}

impl Operation {
    /// The determinant before the operations is this many times the one after them.
    pub(crate) fn determinant_factor(operations: &[Self], field: Field) -> Scalar {
        operations.iter().fold(field.one(), |product, operation| match operation {
            Self::Swap(..) => -&product,
            Self::Scale { factor, .. } => &product / factor,
            Self::Add { .. } => product,
        })
    }

    /// The row whose entries are computed anew; a swap has none.
    pub(crate) fn rewritten_row(&self) -> Option<usize> {
        match *self {
            Self::Swap(..) => None,
            Self::Scale { row, .. } | Self::Add { target: row, .. } => Some(row),
        }
    }
}
