//! Puts lengths to the rows of a rehearsal. Wherever there is doubt, it takes the shorter.

use super::{
    Progress,
    rehearsal::{Outline, Rehearsal},
};
use crate::{
    matrix::{Matrix, Position},
    number::Scalar,
    pace::pause,
};
use std::ops::Range;

/// Lengths are reckoned in sixteenths of a bit, since a small entry adds only two or three bits to a minor.
const BIT: u64 = 16;

/// The `length` of each entry of the input.
pub(super) struct Typed(Vec<Vec<u64>>);

impl Typed {
    pub(super) async fn of(matrix: &Matrix) -> Self {
        let mut rows: Vec<Vec<u64>> = Vec::new();
        for row in 0..matrix.height() {
            pause().await;
            rows.push(matrix.row(row).iter().map(length).collect());
        }
        Self(rows)
    }

    pub(super) fn usual_in_column(&self, column: usize) -> u64 {
        median(self.0.iter().map(|row| row[column]).collect())
    }

    /// The most that a pivot in this place is trusted to add to a minor.
    fn weight(&self, Position { row, column }: Position) -> u64 {
        self.0[row][column].max(median(self.0[row].clone()).min(self.usual_in_column(column)))
    }

    /// What a common denominator adds to the longest entry of a row, if that is more than the entry itself.
    fn mixed_denominators(&self, matrix: &Matrix, row: usize) -> Option<u64> {
        let longest: u64 = *self.0[row].iter().max().filter(|_| matrix.is_rational_row(row))?;
        matrix.size_of_row(row).bits.checked_sub(longest).filter(|&added| added > longest.max(1))
    }
}

/// Zeros are left out.
fn median(mut lengths: Vec<u64>) -> u64 {
    lengths.retain(|&bits| bits > 0);
    lengths.sort_unstable();
    lengths.get(lengths.len().saturating_sub(1) / 2).copied().unwrap_or(0)
}

/// How long the minors on the rehearsal's pivots will be.
pub(super) struct Growth {
    /// What the first 0, 1, 2, … pivots add together.
    gains: Vec<u64>,
    /// By size: a sum of k! random products is about √k! times as large as one.
    spreads: Vec<u64>,
    width: usize,
    roots: Option<Roots>,
}

/// With roots or i, an entry is a sum of several fractions, and clearing its denominator of roots lengthens each.
#[derive(Clone, Copy)]
struct Roots {
    terms: u64,
    /// How many conjugates of a pivot are multiplied together.
    conjugates: u64,
    /// The usual length of an entry now.
    length: u64,
}

impl Roots {
    /// None for rational rows.
    fn measured(progress: &Progress<'_>, next: Position) -> Option<Self> {
        let current = progress.current;
        let row = current.row(*progress.waiting.last().filter(|&&row| !current.is_rational_row(row))?);
        let terms = |entry: &Scalar| if entry.is_zero() { 0 } else { entry.terms().0.len() as u64 };
        // A Hermitian matrix has real pivots among complex entries.
        let candidates = progress.waiting.iter().map(|&row| terms(&current.get(row, next.column)));
        Some(Self {
            terms: median(row.iter().map(terms).collect()),
            conjugates: candidates.filter(|&terms| terms > 0).min()?,
            length: median(row.iter().map(length).collect()),
        })
        .filter(|roots| roots.terms > 1)
    }

    /// How many times longer a fraction is than a minor of this size, as a numerator and a denominator.
    fn stretch(self, size: usize) -> (u64, u64) {
        let size = size.max(1) as u64;
        (self.conjugates * (size - 1) + 1, size)
    }
}

impl Growth {
    /// None unless the rows have grown as minors do when nothing cancels.
    pub(super) fn measured(progress: &Progress<'_>, rehearsal: &Rehearsal, typed: &Typed) -> Option<Self> {
        let input = progress.input;
        let spreads = running_totals((1..=input.height() as u128).map(|size| u64::from(size.pow(8).ilog2())));
        let size = rehearsal.now.iter().map(|row| row.minors[0].len()).max().filter(|&size| size > 2)?;
        let roots = rehearsal.pivots.get(progress.pivots()).and_then(|&next| Roots::measured(progress, next));
        let (at_first, now): (u64, u64) = match roots {
            Some(roots) => {
                let (above, below) = roots.stretch(size);
                (typed.0.iter().flatten().copied().max()?, BIT * roots.length * below / above)
            }
            None => {
                let at_first = (0..input.height()).map(|row| input.size_of_row(row).bits).max()?;
                (at_first, BIT * progress.waiting_size().bits)
            }
        };
        let rate = now.checked_sub(BIT * at_first + spreads[size])? / (size as u64 - 1);
        // Where the denominators of a row differ, its pivot brings in all of them.
        let brought = |pivot: &Position| typed.mixed_denominators(input, pivot.row);
        if rehearsal.pivots.iter().any(|pivot| brought(pivot).is_some())
            && do_denominators_cancel(progress, &rehearsal.pivots)
        {
            return None;
        }
        let gain = |pivot: &Position| rate.min(BIT * brought(pivot).unwrap_or_else(|| typed.weight(*pivot)));
        Some(Self { gains: running_totals(rehearsal.pivots.iter().map(gain)), spreads, width: input.width(), roots })
    }

    pub(super) fn bits(&self, row: &Outline) -> u64 {
        let gains = |count: usize| self.gains[count.min(self.gains.len() - 1)];
        let length = |minor: &Range<usize>| gains(minor.end) - gains(minor.start) + self.spreads[minor.len()];
        let Some(roots) = self.roots else { return row.minors.iter().map(length).sum::<u64>() / BIT };
        let (above, below) = roots.stretch(row.minors[0].len());
        roots.terms * length(&row.minors[0]) * above / below / BIT
    }

    pub(super) fn bytes(&self, row: &Outline) -> u64 {
        match self.roots {
            Some(_) => row.entries as u64 * Scalar::bytes_with_roots(self.bits(row)) as u64,
            // A row keeps four bytes for each place, and its numerators in pieces of four bytes.
            None => 4 * (self.width as u64 + row.entries as u64 * self.bits(row).div_ceil(32)),
        }
    }
}

fn running_totals(terms: impl Iterator<Item = u64>) -> Vec<u64> {
    terms.fold(vec![0], |mut totals, term| {
        totals.push(totals[totals.len() - 1] + term);
        totals
    })
}

/// Whether the next pivot is shorter than the denominators of its minor together, as in a Cauchy matrix.
fn do_denominators_cancel(progress: &Progress<'_>, pivots: &[Position]) -> bool {
    let Some(corners @ [.., next]) = pivots.get(..=progress.pivots()) else { return true };
    let below = |matrix: &Matrix, row: usize, column: usize| lengths(&matrix.get(row, column)).1 - 1;
    let of_row = |row: usize| corners.iter().map(|corner| below(progress.input, row, corner.column)).sum::<u64>();
    let all: u64 = corners.iter().map(|corner| of_row(corner.row)).sum();
    // A few short denominators prove nothing either way.
    all < 100 || progress.waiting.iter().all(|&row| 4 * below(progress.current, row, next.column) < 3 * all)
}

/// The bits of the longest numerator or denominator in a number. 0 has none.
fn length(value: &Scalar) -> u64 {
    let of_fraction = |value: &Scalar| match lengths(value) {
        (0, _) => 0,
        (above, below) => above.max(below),
    };
    match value.rational() {
        Some(_) => of_fraction(value),
        None => value.terms().0.iter().map(|term| of_fraction(&term.weight)).fold(0, u64::max),
    }
}

/// The bits of a fraction's numerator and denominator.
fn lengths(value: &Scalar) -> (u64, u64) {
    value.rational().map(|value| value.big()).map_or((0, 1), |value| (value.numer().bits(), value.denom().bits()))
}
