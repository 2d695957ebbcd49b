//! Evaluates a formula that stands for one number, within the limit on digits.

use super::formula::{Formula, Function, Node};
use crate::{
    error::Result,
    limits,
    number::{Field, Scalar},
    wording::input as say,
};
use num_bigint::BigInt;
use num_traits::{One, Signed};
use std::cell::Cell;

/// The values of the letters in a formula, and the work that it may still take.
pub(crate) struct Scope {
    letters: Vec<(String, Scalar)>,
    digits: u64,
    work_left: Cell<usize>,
}

impl Scope {
    pub(crate) fn new(digits: u64) -> Self {
        Self { letters: Vec::new(), digits, work_left: Cell::new(limits::ROW_WORK) }
    }

    pub(crate) fn bind(&mut self, letter: &str, value: i64) {
        self.letters.push((letter.to_owned(), Scalar::integer(value)));
    }

    pub(crate) fn spend(&self, work: usize) -> Result<()> {
        self.work_left.set(self.work_left.get().checked_sub(work).ok_or_else(say::too_costly)?);
        Ok(())
    }

    pub(crate) fn spent(&self) -> usize {
        limits::ROW_WORK - self.work_left.get()
    }

    /// Lets a value pass if it is within the limit. Long numbers count as more work.
    pub(crate) fn admit(&self, value: Scalar) -> Result<Scalar> {
        if value.bits() > limits::bits_in(self.digits) {
            return Err(say::too_many_digits(self.digits));
        }
        self.spend(1 + (value.bits() / 256) as usize)?;
        Ok(value)
    }

    pub(crate) fn number(&mut self, formula: &Formula) -> Result<Scalar> {
        self.evaluate(formula).and_then(|value| self.admit(value)).map_err(|error| error.at(formula.span.clone()))
    }

    pub(crate) fn integer(&mut self, formula: &Formula) -> Result<i64> {
        let value = self.number(formula)?;
        let error = || if value.whole().is_some() { say::integer_too_large() } else { say::not_whole(&value) };
        value
            .small_whole()
            .filter(|value| value.unsigned_abs() < 1 << 62)
            .ok_or_else(|| error().at(formula.span.clone()))
    }

    /// The factor that `formula` contributes to a product.
    pub(crate) fn factor(&mut self, formula: &Formula, divides: bool) -> Result<Scalar> {
        match self.number(formula)? {
            value if !divides => Ok(value),
            value if value.is_zero() => Err(say::division_by_zero().at(formula.span.clone())),
            value => Ok(value.inverse()),
        }
    }

    /// Calls `visit` with the variable bound to each value of the range in turn.
    pub(crate) fn for_each(
        &mut self,
        variable: &str,
        (from, to): (&Formula, &Formula),
        visit: &mut dyn FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let (from, to) = (self.integer(from)?, self.integer(to)?);
        self.spend(usize::try_from((to - from).max(0)).unwrap_or(usize::MAX))?;
        (from..=to).try_for_each(|value| {
            self.bind(variable, value);
            let outcome = visit(self);
            self.letters.pop();
            outcome
        })
    }

    fn evaluate(&mut self, formula: &Formula) -> Result<Scalar> {
        match &formula.node {
            Node::Number(value) => Ok(value.clone()),
            Node::Name(name) => {
                let bound = self.letters.iter().rfind(|(letter, _)| letter == name);
                bound.map(|(_, value)| value.clone()).ok_or_else(|| say::not_a_number(name))
            }
            Node::Negative(inner) => Ok(-&self.number(inner)?),
            Node::Sum(terms) => terms.iter().try_fold(Scalar::integer(0), |sum, term| {
                let term = self.number(term)?;
                self.admit(&sum + &term)
            }),
            Node::Product(factors) => factors.iter().try_fold(Scalar::integer(1), |product, (factor, divides)| {
                let factor = self.factor(factor, *divides)?;
                self.admit(&product * &factor)
            }),
            Node::Power(base, exponent) => {
                let (base, exponent) = (self.number(base)?, self.number(exponent)?);
                self.power(&base, &exponent.whole().ok_or_else(|| say::not_whole(&exponent))?)
            }
            Node::Call(Function::Factorial, arguments) => match self.integer(&arguments[0])? {
                ..0 => Err(say::negative_factorial()),
                top => self.factorial(top),
            },
            Node::Call(Function::Binomial, arguments) => {
                let (top, bottom) = (self.number(&arguments[0])?, self.integer(&arguments[1])?);
                self.binomial(&top, bottom)
            }
            Node::Call(Function::Root, _) => Err(say::not_a_number("sqrt")),
            Node::Call(Function::Unit | Function::Row, _) => Err(say::row_as_number()),
            Node::Series { variable, from, to, term } => {
                let mut sum = Scalar::integer(0);
                self.for_each(variable, (from, to), &mut |scope| {
                    let term = scope.number(term)?;
                    sum = scope.admit(&sum + &term)?;
                    Ok(())
                })?;
                Ok(sum)
            }
        }
    }

    fn power(&self, base: &Scalar, exponent: &BigInt) -> Result<Scalar> {
        if exponent.is_negative() && base.is_zero() {
            return Err(say::division_by_zero());
        }
        let base = if exponent.is_negative() { base.inverse() } else { base.clone() };
        (0..exponent.bits()).rev().try_fold(Scalar::integer(1), |result, bit| {
            let square = self.admit(&result * &result)?;
            Ok(if exponent.magnitude().bit(bit) { &square * &base } else { square })
        })
    }

    fn factorial(&self, top: i64) -> Result<Scalar> {
        let mut product = BigInt::one();
        for factor in 2..=top {
            product *= factor;
            self.spend(1)?;
            if product.bits() > limits::bits_in(self.digits) {
                return Err(say::too_many_digits(self.digits));
            }
        }
        Ok(product.into())
    }

    /// top·(top − 1)⋯ over bottom!, which is 0 for a negative bottom.
    fn binomial(&self, top: &Scalar, bottom: i64) -> Result<Scalar> {
        let count =
            top.small_whole().filter(|&top| top >= 0 && bottom >= 0).map_or(bottom, |top| bottom.min(top - bottom));
        if count < 0 {
            return Ok(Scalar::integer(0));
        }
        (0..count).try_fold(Scalar::integer(1), |product, index| {
            self.admit(&product * &(&(top - &Scalar::integer(index)) / &Scalar::integer(index + 1)))
        })
    }
}

/// A typed number as an element of the field.
pub(crate) fn in_field(value: &Scalar, field: Field) -> Result<Scalar> {
    field.embed(value).ok_or_else(|| say::not_in_field(value, field))
}
