//! Lehmer's gcd. `num-bigint` removes one bit a pass, which would dominate the time of an elimination.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

pub(crate) fn gcd(first: &BigInt, second: &BigInt) -> BigInt {
    let (mut large, mut small) = (first.magnitude().clone(), second.magnitude().clone());
    if large < small {
        std::mem::swap(&mut large, &mut small);
    }
    while !small.is_zero() {
        if let (Some(x), Some(y)) = (large.to_u64(), small.to_u64()) {
            return x.gcd(&y).into();
        }
        (large, small) = match cofactors(&large, &small) {
            Some([a, b, c, d]) => (combine(&large, a, &small, b), combine(&large, c, &small, d)),
            None => {
                let remainder = &large % &small;
                (small, remainder)
            }
        };
    }
    large.into()
}

/// As many Euclidean steps as the leading 62 bits determine, as one 2×2 matrix.
fn cofactors(large: &BigUint, small: &BigUint) -> Option<[i64; 4]> {
    let shift = large.bits().saturating_sub(62);
    let (mut x, mut y) = ((large >> shift).to_i64()?, (small >> shift).to_i64()?);
    let [mut a, mut b, mut c, mut d] = [1_i64, 0, 0, 1];
    while y + c > 0 && y + d > 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (x, y) = (y, x - quotient * y);
    }
    (b != 0).then_some([a, b, c, d])
}

/// The weights have opposite signs, and the combination is never negative.
fn combine(x: &BigUint, x_weight: i64, y: &BigUint, y_weight: i64) -> BigUint {
    let (x, y) = (x * x_weight.unsigned_abs(), y * y_weight.unsigned_abs());
    if x >= y { x - y } else { y - x }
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
}
