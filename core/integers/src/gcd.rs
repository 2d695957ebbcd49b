//! Lehmer's gcd. `num-bigint` removes one bit a pass, which would dominate the time of an elimination.

use crate::digits::{Digits, Divisor, Signed, digits_of, trim};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;

pub fn gcd(first: &BigInt, second: &BigInt) -> BigInt {
    BigUint::new(common_factor(digits_of(first), digits_of(second))).into()
}

/// A fraction with nothing left to cancel, and its sign on top. The denominator must not be zero.
pub fn in_lowest_terms(top: &BigInt, bottom: &BigInt) -> (BigInt, BigInt) {
    let parts = [top, bottom].map(digits_of);
    let divisor = Divisor::new(common_factor(parts[0].clone(), parts[1].clone()));
    let [above, below] = parts.map(|digits| divisor.quotient(digits));
    let is_negative = (top.sign() == Sign::Minus) != (bottom.sign() == Sign::Minus);
    (Signed { digits: &above, is_negative }.to_big(), BigInt::new(Sign::Plus, below))
}

pub(crate) fn common_factor(mut large: Digits, mut small: Digits) -> Digits {
    if large.len().cmp(&small.len()).then_with(|| large.iter().rev().cmp(small.iter().rev())).is_lt() {
        (large, small) = (small, large);
    }
    while large.len() > 2 && !small.is_empty() {
        match cofactors(&large, &small) {
            Some(weights) => combine(&mut large, &mut small, weights),
            None => {
                let remainder = BigUint::new(large) % BigUint::from_slice(&small);
                (large, small) = (small, remainder.to_u32_digits());
            }
        }
    }
    if !small.is_empty() {
        let common = shifted(&large, 0).gcd(&shifted(&small, 0));
        large.clear();
        large.extend([common as u32, (common >> 32) as u32]);
        trim(&mut large);
    }
    large
}

/// The 64 bits from `shift` upwards.
fn shifted(digits: &[u32], shift: usize) -> u64 {
    let digit = |index: usize| u64::from(digits.get(shift / 32 + index).copied().unwrap_or(0));
    digit(0) >> (shift % 32) | (digit(1) | digit(2) << 32) << (32 - shift % 32)
}

/// As many Euclidean steps as the leading 60 bits determine, as one 2×2 matrix with entries below 2³⁰.
fn cofactors(large: &[u32], small: &[u32]) -> Option<[i64; 4]> {
    let shift = 32 * large.len() - large.last()?.leading_zeros() as usize - 60;
    let (mut x, mut y) = (shifted(large, shift) as i64, shifted(small, shift) as i64);
    let [mut a, mut b, mut c, mut d] = [1_i64, 0, 0, 1];
    while y + c > 0 && y + d > 0 {
        let quotient = (x + a) / (y + c);
        // The other bound must give the same quotient, which a product shows faster than a second division.
        let is_sure = quotient < 1 << 30 && (0..y + d).contains(&(x + b - quotient * (y + d)));
        if !is_sure || (b - quotient * d).abs() >= 1 << 30 {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (x, y) = (y, x - quotient * y);
    }
    (b != 0).then_some([a, b, c, d])
}

/// Both combinations are remainders of Euclid's algorithm, so neither is negative or longer than `large`.
fn combine(large: &mut Digits, small: &mut Digits, [a, b, c, d]: [i64; 4]) {
    small.resize(large.len(), 0);
    let (mut upper, mut lower): (i64, i64) = (0, 0);
    for (first, second) in large.iter_mut().zip(small.iter_mut()) {
        let (x, y) = (i64::from(*first), i64::from(*second));
        (upper, lower) = ((upper >> 32) + a * x + b * y, (lower >> 32) + c * x + d * y);
        (*first, *second) = (upper as u32, lower as u32);
    }
    trim(large);
    trim(small);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_binary_algorithm() {
        for seed in 0..400_u32 {
            let common = BigInt::from(seed * 7 + 1).pow(seed % 23);
            let x = (BigInt::from(seed + 2).pow(seed % 61) - 1) * &common;
            let y = (BigInt::from(3 * seed + 5).pow(seed % 47) + 11) * -&common;
            assert_eq!(gcd(&x, &y), x.gcd(&y), "seed {seed}");
        }
    }

    #[test]
    fn agrees_at_the_edges_of_digits_and_on_the_longest_chains() {
        let powers = (0..200).step_by(4).flat_map(|bits| [-1, 0, 1].map(|offset| (BigInt::from(1) << bits) + offset));
        let fibonacci =
            std::iter::successors(Some((BigInt::from(1), BigInt::from(2))), |(x, y)| Some((y.clone(), x + y)));
        let numbers: Vec<BigInt> = powers.chain(fibonacci.skip(80).take(120).map(|(x, _)| x)).collect();
        for (x, y) in numbers.iter().flat_map(|x| numbers.iter().map(move |y| (x, y))) {
            assert_eq!(gcd(x, y), x.gcd(y), "{x} and {y}");
            if y.sign() == Sign::Plus {
                let (top, bottom) = (x / x.gcd(y), y / x.gcd(y));
                assert_eq!(in_lowest_terms(x, &-y), (-&top, bottom.clone()));
                assert_eq!(in_lowest_terms(&-x, &-y), (top, bottom));
            }
        }
    }
}
