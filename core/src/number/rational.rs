//! Rational numbers that stay off the heap while they are small.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::{BigRational, Rational32};
use num_traits::{One, Signed, ToPrimitive, Zero};
use pivotboard_integers::in_lowest_terms;
use std::{borrow::Cow, fmt, rc::Rc};

/// Always in lowest terms, and `Small` whenever it fits, so equal numbers look alike.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Rational {
    Small(Rational32),
    Big(Rc<BigRational>),
}

fn narrow(value: i64) -> Option<i32> {
    // Without the most negative value, negation and a sum of two products cannot overflow.
    i32::try_from(value).ok().filter(|&value| value != i32::MIN)
}

fn widen(value: &Rational32) -> (i64, i64) {
    ((*value.numer()).into(), (*value.denom()).into())
}

impl Rational {
    /// The denominator must not be zero.
    pub(crate) fn new(numerator: &BigInt, denominator: &BigInt) -> Self {
        if let (Some(top), Some(bottom)) = (numerator.to_i32(), denominator.to_i32()) {
            return Self::from_words(top.into(), bottom.into());
        }
        if numerator.is_zero() || numerator == denominator {
            return Self::from_words((!numerator.is_zero()).into(), 1);
        }
        if denominator.is_one() {
            return Self::from_coprime(numerator.clone(), BigInt::one());
        }
        let (top, bottom) = in_lowest_terms(numerator, denominator);
        Self::from_coprime(top, bottom)
    }

    pub(crate) fn from_words(mut top: i64, mut bottom: i64) -> Self {
        if bottom != 1 {
            let common = top.gcd(&bottom) * bottom.signum();
            (top, bottom) = (top / common, bottom / common);
        }
        match (narrow(top), narrow(bottom)) {
            (Some(top), Some(bottom)) => Self::Small(Rational32::new_raw(top, bottom)),
            _ => Self::Big(Rc::new(BigRational::new_raw(top.into(), bottom.into()))),
        }
    }

    fn from_coprime(top: BigInt, bottom: BigInt) -> Self {
        match (top.to_i64().and_then(narrow), bottom.to_i64().and_then(narrow)) {
            (Some(top), Some(bottom)) => Self::Small(Rational32::new_raw(top, bottom)),
            _ => Self::Big(Rc::new(BigRational::new_raw(top, bottom))),
        }
    }

    pub(crate) fn big(&self) -> Cow<'_, BigRational> {
        match self {
            Self::Small(value) => Cow::Owned(BigRational::new_raw((*value.numer()).into(), (*value.denom()).into())),
            Self::Big(value) => Cow::Borrowed(value),
        }
    }

    pub(crate) fn equals(&self, integer: i32) -> bool {
        matches!(self, Self::Small(value) if *value.numer() == integer && *value.denom() == 1)
    }

    pub(crate) fn is_negative(&self) -> bool {
        match self {
            Self::Small(value) => *value.numer() < 0,
            Self::Big(value) => value.numer().is_negative(),
        }
    }

    /// The length of the longer of numerator and denominator; 32 for every small number.
    pub(crate) fn bits(&self) -> u64 {
        match self {
            Self::Small(_) => 32,
            Self::Big(value) => value.numer().bits().max(value.denom().bits()),
        }
    }

    pub(crate) fn add(&self, other: &Self) -> Self {
        if let (Self::Small(x), Self::Small(y)) = (self, other) {
            let ((a, b), (c, d)) = (widen(x), widen(y));
            return Self::from_words(a * d + c * b, b * d);
        }
        let (x, y) = (self.big(), other.big());
        Self::new(&(x.numer() * y.denom() + y.numer() * x.denom()), &(x.denom() * y.denom()))
    }

    pub(crate) fn multiply(&self, other: &Self) -> Self {
        if let (Self::Small(x), Self::Small(y)) = (self, other) {
            let ((a, b), (c, d)) = (widen(x), widen(y));
            return Self::from_words(a * c, b * d);
        }
        let (x, y) = (self.big(), other.big());
        Self::new(&(x.numer() * y.numer()), &(x.denom() * y.denom()))
    }

    pub(crate) fn negate(&self) -> Self {
        match self {
            Self::Small(value) => Self::Small(-*value),
            Self::Big(value) => Self::Big(Rc::new(-&**value)),
        }
    }

    /// The number must not be zero.
    pub(crate) fn invert(&self) -> Self {
        match self {
            Self::Small(value) => Self::Small(value.recip()),
            Self::Big(value) => Self::Big(Rc::new(value.recip())),
        }
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Small(value) => value.fmt(formatter),
            Self::Big(value) => value.fmt(formatter),
        }
    }
}
