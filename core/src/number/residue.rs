//! Arithmetic modulo a prime of up to 64 bits.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Residue {
    pub(crate) value: u64,
    pub(crate) modulus: u64,
}

impl Residue {
    pub(crate) fn of(integer: &BigInt, modulus: u64) -> Self {
        Self { value: integer.mod_floor(&modulus.into()).to_u64().unwrap_or_default(), modulus }
    }

    pub(crate) fn add(self, other: Self) -> Self {
        let room = self.modulus - other.value;
        Self { value: if self.value >= room { self.value - room } else { self.value + other.value }, ..self }
    }

    pub(crate) fn multiply(self, other: Self) -> Self {
        let value = match self.value.checked_mul(other.value) {
            Some(product) => product % self.modulus,
            None => (u128::from(self.value) * u128::from(other.value) % u128::from(self.modulus)) as u64,
        };
        Self { value, ..self }
    }

    pub(crate) fn negate(self) -> Self {
        Self { value: (self.modulus - self.value) % self.modulus, ..self }
    }

    /// By Fermat's little theorem.
    pub(crate) fn invert(self) -> Self {
        self.power(self.modulus - 2)
    }

    fn power(self, exponent: u64) -> Self {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(Self { value: 1, ..self }, |result, bit| {
            let square = result.multiply(result);
            if exponent >> bit & 1 == 1 { square.multiply(self) } else { square }
        })
    }
}

/// Miller–Rabin. These twelve bases leave no composite below 2⁶⁴ undetected.
pub(crate) fn is_prime(number: u64) -> bool {
    const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if number < 2 || BASES.iter().any(|&base| number.is_multiple_of(base)) {
        return BASES.contains(&number);
    }
    let twos = (number - 1).trailing_zeros();
    BASES.iter().all(|&base| {
        let start = Residue { value: base, modulus: number }.power((number - 1) >> twos);
        let squares = std::iter::successors(Some(start), |x| Some(x.multiply(*x)));
        start.value == 1 || squares.take(twos as usize).any(|x| x.value == number - 1)
    })
}

#[cfg(test)]
mod tests {
    use super::is_prime;

    #[test]
    fn primality_agrees_with_trial_division() {
        for number in 0..3000_u64 {
            assert_eq!(is_prime(number), number > 1 && (2..number).all(|d| number % d != 0), "{number}");
        }
    }

    #[test]
    fn strong_pseudoprimes_are_composite() {
        assert!(!is_prime(3_215_031_751));
        assert!(!is_prime(3_825_123_056_546_413_051));
        assert!(is_prime(u64::MAX - 58));
    }
}
