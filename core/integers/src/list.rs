//! Many whole numbers in two allocations.

use crate::digits::{Digits, Signed};
use num_bigint::{BigInt, Sign};
use std::ops::Range;

/// A list of whole numbers. Equal lists are held alike.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Integers {
    digits: Digits,
    /// Twice the end of each number's digits, plus 1 if it is negative.
    ends: Vec<u32>,
}

impl Integers {
    pub(crate) fn with_room(count: usize, digits: usize) -> Self {
        Self { digits: Vec::with_capacity(digits), ends: Vec::with_capacity(count) }
    }

    pub fn push(&mut self, number: &BigInt) {
        self.digits.extend(number.iter_u32_digits());
        self.close(number.sign() == Sign::Minus);
    }

    pub(crate) fn push_digits(&mut self, number: Signed<'_>) {
        self.digits.extend_from_slice(number.digits);
        self.close(number.is_negative);
    }

    pub(crate) fn extend_from(&mut self, other: &Self, stretch: Range<usize>) {
        let (from, to) = (other.start(stretch.start), self.digits.len());
        self.digits.extend_from_slice(&other.digits[from..other.start(stretch.end)]);
        self.ends.extend(other.ends[stretch].iter().map(|end| end - 2 * from as u32 + 2 * to as u32));
    }

    fn start(&self, index: usize) -> usize {
        index.checked_sub(1).map_or(0, |before| self.ends[before] as usize / 2)
    }

    /// The first index from this one on whose number is not zero, or else the count.
    pub(crate) fn end_of_zeros(&self, index: usize) -> usize {
        let start = self.start(index);
        index + self.ends[index..].iter().take_while(|&&end| end as usize / 2 == start).count()
    }

    fn close(&mut self, is_negative: bool) {
        self.ends.push(2 * self.digits.len() as u32 + u32::from(is_negative));
    }

    pub(crate) fn shrink(&mut self) {
        self.digits.shrink_to_fit();
    }

    pub fn count(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn digit_count(&self) -> usize {
        self.digits.len()
    }

    pub(crate) fn at(&self, index: usize) -> Signed<'_> {
        let end = self.ends[index];
        Signed { digits: &self.digits[self.start(index)..end as usize / 2], is_negative: end % 2 == 1 }
    }

    pub fn get(&self, index: usize) -> BigInt {
        self.at(index).to_big()
    }

    pub fn is_zero_at(&self, index: usize) -> bool {
        self.at(index).digits.is_empty()
    }

    /// The length of the longest number.
    pub fn bits(&self) -> u64 {
        let bits = |digits: &[u32]| digits.last().map_or(0, |top| 32 * digits.len() - top.leading_zeros() as usize);
        (0..self.count()).map(|index| bits(self.at(index).digits)).fold(0, usize::max) as u64
    }

    pub fn bytes(&self) -> usize {
        4 * (self.digits.len() + self.ends.len())
    }
}
