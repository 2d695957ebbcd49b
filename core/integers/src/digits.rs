//! Arithmetic in place. `num-bigint` allocates for each result, and in wasm that costs more than the arithmetic.

use num_bigint::{BigInt, Sign};

/// Digits in base 2³², lowest first, with no zero on top.
pub(crate) type Digits = Vec<u32>;

/// A whole number whose digits are held elsewhere. Zero has none, and is not negative.
#[derive(Clone, Copy)]
pub(crate) struct Signed<'a> {
    pub(crate) digits: &'a [u32],
    pub(crate) is_negative: bool,
}

impl Signed<'_> {
    pub(crate) fn to_big(self) -> BigInt {
        BigInt::from_slice(if self.is_negative { Sign::Minus } else { Sign::Plus }, self.digits)
    }
}

pub(crate) fn digits_of(number: &BigInt) -> Digits {
    number.magnitude().to_u32_digits()
}

pub(crate) fn trim(digits: &mut Digits) {
    while digits.last() == Some(&0) {
        digits.pop();
    }
}

const LOW_HALF: u64 = u32::MAX as u64;

/// The lowest two digits, as one factor: a pass over a number costs more than its products.
fn pair(digits: &[u32]) -> u64 {
    match *digits {
        [low, high, ..] => u64::from(low) | u64::from(high) << 32,
        [low] => low.into(),
        [] => 0,
    }
}

/// True if the sum went past its top digit, and so wrapped around.
#[inline(always)]
fn add_multiple(sum: &mut [u32], digits: &[u32], factor: u64) -> bool {
    let (low, high) = sum.split_at_mut(digits.len());
    let mut carry: u64 = 0;
    for (place, &digit) in low.iter_mut().zip(digits) {
        let here = u64::from(*place) + u64::from(digit) * (factor & LOW_HALF) + (carry & LOW_HALF);
        (*place, carry) = (here as u32, u64::from(digit) * (factor >> 32) + (here >> 32) + (carry >> 32));
    }
    for place in high {
        if carry == 0 {
            break;
        }
        let here = u64::from(*place) + (carry & LOW_HALF);
        (*place, carry) = (here as u32, (here >> 32) + (carry >> 32));
    }
    carry != 0
}

/// Turns x into −1 − x, so that adding does the work of subtracting.
fn complement(digits: &mut [u32]) {
    digits.iter_mut().for_each(|digit| *digit = !*digit);
}

/// Writes the magnitude of a sum of products, and gives whether the sum is negative.
pub(crate) fn sum_of_products(sum: &mut Digits, products: &[[Signed<'_>; 2]]) -> bool {
    // The digit to spare takes the carry.
    let length = products.iter().map(|[x, y]| x.digits.len() + y.digits.len()).fold(0, usize::max) + 1;
    sum.clear();
    sum.resize(length, 0);
    let mut is_negative = products.first().is_some_and(|[x, y]| x.is_negative != y.is_negative);
    for [x, y] in products {
        let (short, long) = if x.digits.len() < y.digits.len() { (x.digits, y.digits) } else { (y.digits, x.digits) };
        let opposes = (x.is_negative != y.is_negative) != is_negative;
        if opposes {
            complement(sum);
        }
        let mut outweighs = false;
        for (index, factor) in short.chunks(2).enumerate() {
            outweighs |= add_multiple(&mut sum[2 * index..], long, pair(factor));
        }
        if outweighs {
            add_multiple(sum, &[1], 1);
            is_negative = !is_negative;
        } else if opposes {
            complement(sum);
        }
    }
    trim(sum);
    is_negative && !sum.is_empty()
}

/// The number must have more than `shift` bits.
fn shift_down(number: &mut Digits, shift: usize) {
    let (whole, bits) = (shift / 32, shift % 32);
    let length = number.len() - whole;
    for index in 0..length {
        let above = number.get(whole + index + 1).copied().unwrap_or(0);
        number[index] = ((u64::from(number[whole + index]) | u64::from(above) << 32) >> bits) as u32;
    }
    number.truncate(length);
    trim(number);
}

/// A positive number, ready for exact division from the lowest digit up (Hensel's), which has no digit to guess.
pub(crate) struct Divisor {
    twos: usize,
    odd: Digits,
    /// Of the lowest two digits of `odd`, modulo 2⁶⁴.
    inverse: u64,
}

impl Divisor {
    pub(crate) fn new(mut odd: Digits) -> Self {
        let whole = odd.iter().take_while(|&&digit| digit == 0).count();
        let twos = 32 * whole + odd[whole].trailing_zeros() as usize;
        shift_down(&mut odd, twos);
        // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the bits that are right.
        let better = |inverse: u64, _| inverse.wrapping_mul(2_u64.wrapping_sub(pair(&odd).wrapping_mul(inverse)));
        Self { twos, inverse: (0..5).fold(pair(&odd), better), odd }
    }

    /// Puts the quotient in the number's place. False if there is a remainder, and the digits are then spoilt.
    pub(crate) fn divides(&self, number: &mut Digits) -> bool {
        number.is_empty() || (self.removes_twos(number) && self.removes_odd_part(number))
    }

    /// For a number that is known to be a multiple.
    pub(crate) fn quotient(&self, mut multiple: Digits) -> Digits {
        assert!(self.divides(&mut multiple));
        multiple
    }

    fn removes_twos(&self, number: &mut Digits) -> bool {
        let (whole, bits) = (self.twos / 32, self.twos % 32);
        if self.twos == 0 {
            return true;
        }
        if whole >= number.len()
            || number[..whole].iter().any(|&digit| digit != 0)
            || (number[whole].trailing_zeros() as usize) < bits
        {
            return false;
        }
        shift_down(number, self.twos);
        true
    }

    fn removes_odd_part(&self, number: &mut Digits) -> bool {
        let Some(last) = number.len().checked_sub(self.odd.len()) else { return false };
        if let [1] = self.odd[..] {
            return true;
        }
        complement(number);
        for index in (0..=last).step_by(2) {
            let factor = (!pair(&number[index..])).wrapping_mul(self.inverse);
            if add_multiple(&mut number[index..], &self.odd, if index < last { factor } else { factor & LOW_HALF }) {
                return false;
            }
            number[index] = factor as u32;
            if index < last {
                number[index + 1] = (factor >> 32) as u32;
            }
        }
        let is_exact = number[last + 1..].iter().all(|&digit| digit == u32::MAX);
        number.truncate(last + 1);
        trim(number);
        is_exact
    }
}
