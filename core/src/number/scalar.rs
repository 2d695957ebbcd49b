//! One type for the elements of every field.

use super::{Field, Rational, residue::Residue};
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive};
use std::{fmt, ops};

/// An exact field element. `Display` gives the ASCII form, which the reader takes back.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scalar(pub(super) Kind);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Rational(Rational),
    Residue(Residue),
}

impl Scalar {
    pub(crate) fn integer(value: i64) -> Self {
        Rational::from_words(value, 1).into()
    }

    pub(crate) fn fraction(numerator: &BigInt, denominator: &BigInt) -> Self {
        Rational::new(numerator, denominator).into()
    }

    /// Whether this is the field's zero.
    pub fn is_zero(&self) -> bool {
        match &self.0 {
            Kind::Rational(value) => value.equals(0),
            Kind::Residue(residue) => residue.value == 0,
        }
    }

    pub(crate) fn is_one(&self) -> bool {
        match &self.0 {
            Kind::Rational(value) => value.equals(1),
            Kind::Residue(residue) => residue.value == 1,
        }
    }

    /// Whether the number is written as a minus sign before its negative.
    pub(crate) fn is_negative(&self) -> bool {
        self.rational().is_some_and(Rational::is_negative)
    }

    pub(crate) fn rational(&self) -> Option<&Rational> {
        match &self.0 {
            Kind::Rational(value) => Some(value),
            Kind::Residue(_) => None,
        }
    }

    pub(crate) fn whole(&self) -> Option<BigInt> {
        let value = self.rational()?.big();
        value.denom().is_one().then(|| value.numer().clone())
    }

    pub(crate) fn small_whole(&self) -> Option<i64> {
        match self.rational()? {
            Rational::Small(value) => value.is_integer().then(|| (*value.numer()).into()),
            Rational::Big(_) => self.whole()?.to_i64(),
        }
    }

    /// The prime field that this number's zero and one come from.
    pub(crate) fn field(&self) -> Field {
        match &self.0 {
            Kind::Residue(residue) => Field::Prime(residue.modulus),
            Kind::Rational(_) => Field::Rationals,
        }
    }

    pub(crate) fn bits(&self) -> u64 {
        self.rational().map_or(64, Rational::bits)
    }

    /// An estimate of the memory that the number holds.
    pub(crate) fn bytes(&self) -> usize {
        match &self.0 {
            Kind::Rational(value @ Rational::Big(_)) => 96 + value.bits() as usize / 4,
            _ => size_of::<Self>(),
        }
    }

    /// Callers rule out zero first: a pivot is never zero, and the reader checks each divisor.
    pub(crate) fn inverse(&self) -> Self {
        assert!(!self.is_zero(), "zero has no inverse");
        match &self.0 {
            Kind::Rational(value) => value.invert().into(),
            Kind::Residue(residue) => residue.invert().into(),
        }
    }
}

impl From<Rational> for Scalar {
    fn from(value: Rational) -> Self {
        Self(Kind::Rational(value))
    }
}

impl From<Residue> for Scalar {
    fn from(value: Residue) -> Self {
        Self(Kind::Residue(value))
    }
}

impl From<BigInt> for Scalar {
    fn from(value: BigInt) -> Self {
        Self::fraction(&value, &BigInt::one())
    }
}

impl ops::Add for &Scalar {
    type Output = Scalar;
    fn add(self, other: Self) -> Scalar {
        match (&self.0, &other.0) {
            (Kind::Rational(x), Kind::Rational(y)) => x.add(y).into(),
            (Kind::Residue(x), Kind::Residue(y)) => x.add(*y).into(),
            _ => unreachable!("the reader puts all entries in one field"),
        }
    }
}

impl ops::Mul for &Scalar {
    type Output = Scalar;
    fn mul(self, other: Self) -> Scalar {
        match (&self.0, &other.0) {
            (Kind::Rational(x), Kind::Rational(y)) => x.multiply(y).into(),
            (Kind::Residue(x), Kind::Residue(y)) => x.multiply(*y).into(),
            _ => unreachable!("the reader puts all entries in one field"),
        }
    }
}

impl ops::Neg for &Scalar {
    type Output = Scalar;
    fn neg(self) -> Scalar {
        match &self.0 {
            Kind::Rational(value) => value.negate().into(),
            Kind::Residue(residue) => residue.negate().into(),
        }
    }
}

impl ops::Sub for &Scalar {
    type Output = Scalar;
    fn sub(self, other: Self) -> Scalar {
        ops::Add::add(self, &-other)
    }
}

impl ops::Div for &Scalar {
    type Output = Scalar;
    fn div(self, other: Self) -> Scalar {
        ops::Mul::mul(self, &other.inverse())
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Kind::Rational(value) => value.fmt(formatter),
            Kind::Residue(residue) => residue.value.fmt(formatter),
        }
    }
}
