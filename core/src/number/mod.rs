//! Exact numbers. The field is a value, so every method is compiled once for all fields.

mod field;
mod gcd;
mod polynomial;
mod rational;
mod residue;
mod scalar;

pub(crate) use field::Field;
pub(crate) use gcd::gcd;
pub(crate) use polynomial::Polynomial;
pub(crate) use rational::Rational;
pub(crate) use residue::is_prime;
pub use scalar::Scalar;
