//! The one row operation, on whole numbers over a common denominator.

use crate::{
    Integers,
    digits::{Digits, Divisor, Signed, digits_of, sum_of_products},
    gcd::common_factor,
};
use num_bigint::{BigInt, Sign};
use std::ops::Range;

/// About a millisecond, in products of two digits.
const PIECE_OF_WORK: usize = 300_000;

/// (x·v + y·u)/denominator in lowest terms for two lists of numbers, worked out a piece at a time.
///
/// The factor common to all seldom shrinks after the first entry or two, so most entries are divided once.
pub struct Combination<'a> {
    lists: [&'a Integers; 2],
    weights: Integers,
    denominator: Digits,
    common: Digits,
    is_v_common: bool,
    divisor: Divisor,
    done: Integers,
    sum: Digits,
}

impl<'a> Combination<'a> {
    /// The lists must be equally long, and the denominator positive.
    pub fn new(lists: [&'a Integers; 2], [v, u]: [&BigInt; 2], denominator: BigInt) -> Self {
        let (is_v_common, denominator) = (*v == denominator, digits_of(&denominator));
        let mut weights = Integers::with_room(2, (v.bits() + u.bits()) as usize / 32 + 2);
        [v, u].into_iter().for_each(|weight| weights.push(weight));
        Self {
            lists,
            weights,
            divisor: Divisor::new(denominator.clone()),
            common: denominator.clone(),
            is_v_common,
            denominator,
            done: Integers::with_room(lists[0].count(), lists[0].digit_count() + 2 * lists[0].count()),
            sum: Digits::new(),
        }
    }

    /// Gives the numerators and their denominator once they are all known.
    // A browser optimises a small function sooner than the large one that this would be merged into.
    #[inline(never)]
    pub fn advance(&mut self) -> Option<(Integers, BigInt)> {
        let mut work: usize = 0;
        while self.done.count() < self.lists[0].count() {
            if work > PIECE_OF_WORK {
                return None;
            }
            match self.untouched() {
                stretch if stretch.is_empty() => work += self.take_entry().pow(2),
                stretch => self.done.extend_from(self.lists[0], stretch),
            }
        }
        self.done.shrink();
        let denominator = self.divisor.quotient(std::mem::take(&mut self.denominator));
        Some((std::mem::take(&mut self.done), BigInt::new(Sign::Plus, denominator)))
    }

    /// The entries, from the next on, that are the x's as they stand: most of a row, in back substitution.
    fn untouched(&self) -> Range<usize> {
        let [xs, ys] = self.lists;
        let start = self.done.count();
        let zeros_below = ys.end_of_zeros(start);
        start..if self.is_v_common || zeros_below == start {
            zeros_below
        } else {
            zeros_below.min(xs.end_of_zeros(start))
        }
    }

    /// Works out the next entry, or else shrinks the common factor to fit it. Gives the length of the sum.
    fn take_entry(&mut self) -> usize {
        let index = self.done.count();
        let products = [0, 1].map(|side| [self.lists[side].at(index), self.weights.at(side)]);
        let is_negative = sum_of_products(&mut self.sum, &products);
        let length = self.sum.len();
        if self.divisor.divides(&mut self.sum) {
            self.done.push_digits(Signed { digits: &self.sum, is_negative });
        } else {
            sum_of_products(&mut self.sum, &products);
            self.shrink_common_to(common_factor(self.common.clone(), self.sum.clone()));
        }
        length
    }

    // Seldom needed, so it is kept out of the loop.
    #[inline(never)]
    fn shrink_common_to(&mut self, smaller: Digits) {
        self.divisor = Divisor::new(smaller.clone());
        if self.done.digit_count() > 0 {
            let excess = self.divisor.quotient(std::mem::take(&mut self.common));
            let excess = Signed { digits: &excess, is_negative: false };
            let room = Integers::with_room(self.lists[0].count(), self.lists[0].digit_count());
            let earlier = std::mem::replace(&mut self.done, room);
            for index in 0..earlier.count() {
                let is_negative = sum_of_products(&mut self.sum, &[[earlier.at(index), excess]]);
                self.done.push_digits(Signed { digits: &self.sum, is_negative });
            }
        }
        self.is_v_common = !self.weights.at(0).is_negative && self.weights.at(0).digits == smaller;
        self.common = smaller;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use num_integer::Integer;

    /// Seeded numbers of up to `most` digits, rich in the digits at which a carry or a borrow runs on.
    fn numbers(mut state: u64, most: u64) -> impl FnMut() -> BigInt {
        let mut next = move || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            state >> 32
        };
        move || {
            let digits: Vec<u32> = (0..next() % (most + 1))
                .map(|_| [0, 1, u32::MAX, 1 << 31, next() as u32, next() as u32][next() as usize % 6])
                .collect();
            BigInt::from_slice([Sign::Plus, Sign::Minus][next() as usize % 2], &digits)
        }
    }

    fn list(numbers: &[BigInt]) -> Integers {
        let mut list = Integers::default();
        numbers.iter().for_each(|number| list.push(number));
        list
    }

    /// Compares with `num-bigint`'s own arithmetic, and gives the number of pieces that the work took.
    fn check(xs: &[BigInt], ys: &[BigInt], v: &BigInt, u: &BigInt, denominator: &BigInt) -> usize {
        let sums: Vec<BigInt> = xs.iter().zip(ys).map(|(x, y)| x * v + y * u).collect();
        let common = sums.iter().fold(denominator.clone(), |common, sum| common.gcd(sum));
        let wanted: Vec<BigInt> = sums.iter().map(|sum| sum / &common).collect();
        let (xs, ys) = (list(xs), list(ys));
        let mut combination = Combination::new([&xs, &ys], [v, u], denominator.clone());
        let (pieces, found) = (1..).find_map(|pieces| Some((pieces, combination.advance()?))).unwrap();
        assert_eq!((0..wanted.len()).map(|index| found.0.get(index)).collect::<Vec<_>>(), wanted);
        assert_eq!(found.0.bits(), wanted.iter().map(BigInt::bits).max().unwrap_or(0));
        assert_eq!(found, (list(&wanted), denominator / common));
        pieces
    }

    #[test]
    fn agrees_with_plain_arithmetic() {
        for seed in 0..20_000 {
            let mut number = numbers(seed, 1 + seed % 4);
            let [all, most, rest] = [(); 3].map(|()| BigInt::from(number().magnitude().clone()).max(1.into()));
            // One factor divides every entry, and another fails somewhere along the row.
            let entry = |index: u64| number() * &all * if index == seed % 7 { 1.into() } else { most.clone() };
            let entries: Vec<BigInt> = (0..2 * (seed % 6)).map(entry).collect();
            let (xs, ys) = entries.split_at(entries.len() / 2);
            check(xs, ys, &number(), &number(), &(&all * &most * &rest));
            // As in back substitution, v goes into the denominator and the second row is mostly zero.
            let sparse: Vec<BigInt> = ys.iter().zip(seed..).map(|(y, place)| y * u8::from(place % 3 == 0)).collect();
            check(xs, &sparse, &most, &(number() * &most), &(&most * rest));
        }
    }

    #[test]
    fn a_row_cancels_to_zeros_over_one() {
        let xs = [BigInt::from(7).pow(40), BigInt::from(-3), BigInt::ZERO];
        check(&xs, &xs, &BigInt::from(5).pow(30), &-BigInt::from(5).pow(30), &BigInt::from(12));
    }

    #[test]
    fn long_numbers_take_several_pieces() {
        let power = |base: u32| BigInt::from(base).pow(3000);
        let xs: Vec<BigInt> = (2..8).map(|base| power(6 * base)).collect();
        let ys: Vec<BigInt> = (2..8).map(|base| -power(3 * base)).collect();
        assert!(check(&xs, &ys, &power(7), &power(11), &power(12)) > 1);
    }
}
