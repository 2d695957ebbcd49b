//! Numbers modulo the prime of a rehearsal.

use crate::number::{Field, Scalar};
use num_traits::ToPrimitive;

/// Small enough for a product and a sum to fit in 64 bits, and chosen so that the numbers below are squares.
pub(super) const PRIME: u64 = 2_147_451_289;
const ROOT_OF_MINUS_ONE: u64 = 586_200_963;
const ROOTS_OF_PRIMES: [(u64, u64); 11] = [
    (2, 552_653_246),
    (3, 664_537_553),
    (5, 283_093_206),
    (7, 833_983_679),
    (11, 415_650_456),
    (13, 112_585_794),
    (17, 922_324_531),
    (19, 94_317_115),
    (23, 28_702_831),
    (29, 478_879_238),
    (31, 560_468_870),
];

/// Keeps sums and products. None with a letter, or with the root of a prime above 31.
pub(super) fn residue(value: &Scalar) -> Option<u64> {
    let of_fraction = |value: &Scalar| Field::Prime(PRIME).embed(value)?.residue();
    if value.rational().is_some() {
        return of_fraction(value);
    }
    // A denominator is listed only if it holds a letter.
    let (terms, below) = value.terms();
    terms.iter().chain(&below).try_fold(0, |sum, term| {
        let root = root(term.radicand.to_i64().filter(|_| term.letter.is_none())?)?;
        Some((sum + of_fraction(&term.weight)? * root) % PRIME)
    })
}

fn root(squarefree: i64) -> Option<u64> {
    let (mut rest, mut root): (u64, u64) =
        (squarefree.unsigned_abs(), if squarefree < 0 { ROOT_OF_MINUS_ONE } else { 1 });
    for (prime, its_root) in ROOTS_OF_PRIMES {
        if rest.is_multiple_of(prime) {
            (rest, root) = (rest / prime, root * its_root % PRIME);
        }
    }
    (rest == 1).then_some(root)
}

pub(super) fn inverse(residue: u64) -> u64 {
    Field::Prime(PRIME).integer(residue as i64).inverse().residue().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_residue_of_a_product_of_roots_is_the_product_of_their_residues() {
        assert!(crate::number::is_prime(PRIME));
        let plus_one = |radicand| &Scalar::integer(radicand).square_root().unwrap() + &Scalar::integer(1);
        for (x, y) in (-36..=36).flat_map(|x| (-36..=36).map(move |y| (plus_one(x), plus_one(y)))) {
            assert_eq!(residue(&(&x * &y)), Some(residue(&x).unwrap() * residue(&y).unwrap() % PRIME), "{x}, {y}");
        }
        assert_eq!(residue(&plus_one(37)), None);
    }
}
