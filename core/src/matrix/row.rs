//! A dense row. Its representation is private, behind the row operations.

use super::Size;
use crate::number::{Scalar, gcd};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};
use std::borrow::Cow;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Row {
    /// Rationals over their least common denominator: an operation costs about one gcd, not one an entry.
    Scaled {
        numerators: Vec<BigInt>,
        denominator: BigInt,
    },
    Entries(Vec<Scalar>),
}

/// Past this, a common denominator costs more than it saves.
const COMMON_DENOMINATOR_BITS: u64 = 8192;

impl Row {
    pub(super) fn new(entries: Vec<Scalar>) -> Self {
        Self::over_common_denominator(&entries).unwrap_or(Self::Entries(entries))
    }

    fn over_common_denominator(entries: &[Scalar]) -> Option<Self> {
        let fractions: Vec<_> = entries.iter().map(|entry| Some(entry.rational()?.big())).collect::<Option<_>>()?;
        let mut denominator = BigInt::one();
        for fraction in fractions.iter().filter(|fraction| !fraction.denom().is_one()) {
            denominator = &denominator / gcd(&denominator, fraction.denom()) * fraction.denom();
            if denominator.bits() > COMMON_DENOMINATOR_BITS {
                return None;
            }
        }
        let numerator = |fraction: &Cow<'_, BigRational>| match *fraction.denom() == denominator {
            true => fraction.numer().clone(),
            false => &denominator / fraction.denom() * fraction.numer(),
        };
        let numerators = fractions.iter().map(numerator).collect();
        Some(Self::Scaled { numerators, denominator })
    }

    /// (x·v + y·u)/denominator in lowest terms. The common factor seldom shrinks after the first entry or two, so
    /// most entries are divided once. It goes from the right, where back substitution changes a row.
    fn combined(xs: &[BigInt], ys: &[BigInt], [v, u]: [&BigInt; 2], denominator: BigInt) -> Self {
        let (mut numerators, mut common): (Vec<BigInt>, BigInt) = (vec![BigInt::ZERO; xs.len()], denominator.clone());
        for index in (0..xs.len()).rev() {
            let (x, y) = (&xs[index], &ys[index]);
            if y.is_zero() && (x.is_zero() || *v == common) {
                numerators[index] = x.clone();
                continue;
            }
            let numerator = x * v + y * u;
            let (mut quotient, remainder) = numerator.div_rem(&common);
            if !remainder.is_zero() {
                let smaller = gcd(&common, &remainder);
                let excess = &common / &smaller;
                numerators[index + 1..].iter_mut().filter(|done| !done.is_zero()).for_each(|done| *done *= &excess);
                (quotient, common) = (numerator / &smaller, smaller);
            }
            numerators[index] = quotient;
        }
        Self::Scaled { numerators, denominator: denominator / common }
    }

    pub(super) fn get(&self, column: usize) -> Scalar {
        match self {
            Self::Scaled { numerators, denominator } => Scalar::fraction(&numerators[column], denominator),
            Self::Entries(entries) => entries[column].clone(),
        }
    }

    pub(super) fn is_zero_at(&self, column: usize) -> bool {
        match self {
            Self::Scaled { numerators, .. } => numerators[column].is_zero(),
            Self::Entries(entries) => entries[column].is_zero(),
        }
    }

    pub(super) fn entries(&self) -> Vec<Scalar> {
        match self {
            Self::Scaled { numerators, .. } => (0..numerators.len()).map(|column| self.get(column)).collect(),
            Self::Entries(entries) => entries.clone(),
        }
    }

    pub(super) fn scaled(&self, factor: &Scalar) -> Self {
        if let (Self::Scaled { numerators, denominator }, Some(factor)) = (self, factor.rational()) {
            let factor = factor.big();
            return Self::combined(
                numerators,
                numerators,
                [factor.numer(), &BigInt::ZERO],
                denominator * factor.denom(),
            );
        }
        Self::new(self.entries().iter().map(|entry| entry * factor).collect())
    }

    pub(super) fn plus_multiple(&self, factor: &Scalar, other: &Self) -> Self {
        if let (Self::Scaled { numerators: xs, denominator: d }, Self::Scaled { numerators: ys, denominator: e }) =
            (self, other)
            && let Some(factor) = factor.rational()
        {
            // x/d + (p/q)·y/e = (x·v + u·y)/(d·v), where u/v is pd/qe in lowest terms.
            let factor = factor.big();
            let (u, v) = (factor.numer() * d, factor.denom() * e);
            let common = gcd(&u, &v);
            let (u, v) = (u / &common, v / &common);
            return Self::combined(xs, ys, [&v, &u], d * &v);
        }
        Self::new(self.entries().iter().zip(other.entries()).map(|(x, y)| x + &(factor * &y)).collect())
    }

    /// One entry divided by the entry below or above it in `other`, which must not be zero.
    pub(super) fn ratio(&self, other: &Self, column: usize) -> Scalar {
        match (self, other) {
            (Self::Scaled { numerators: xs, denominator: d }, Self::Scaled { numerators: ys, denominator: e }) => {
                match d == e {
                    true => Scalar::fraction(&xs[column], &ys[column]),
                    false => Scalar::fraction(&(&xs[column] * e), &(&ys[column] * d)),
                }
            }
            _ => &self.get(column) / &other.get(column),
        }
    }

    pub(super) fn size(&self) -> Size {
        match self {
            Self::Scaled { numerators, denominator } => {
                let mut size = Size { bits: denominator.bits(), ..Size::default() };
                for bits in numerators.iter().map(BigInt::bits) {
                    (size.bits, size.bytes) = (size.bits.max(bits), size.bytes + 32 + bits as usize / 8);
                }
                size
            }
            Self::Entries(entries) => Size {
                bits: entries.iter().map(Scalar::bits).fold(0, u64::max),
                bytes: entries.iter().map(Scalar::bytes).sum(),
                is_too_intricate: entries.iter().any(Scalar::is_too_intricate),
            },
        }
    }
}
