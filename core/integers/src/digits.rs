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

fn add_multiple(sum: &mut [u32], digits: &[u32], factor: u32) {
    let (low, high) = sum.split_at_mut(digits.len());
    let mut carry: u64 = 0;
    for (place, &digit) in low.iter_mut().zip(digits) {
        carry += u64::from(*place) + u64::from(digit) * u64::from(factor);
        (*place, carry) = (carry as u32, carry >> 32);
    }
    for place in high {
        if carry == 0 {
            break;
        }
        carry += u64::from(*place);
        (*place, carry) = (carry as u32, carry >> 32);
    }
}

/// True if the difference went below zero, and so wrapped around.
fn subtract_multiple(sum: &mut [u32], digits: &[u32], factor: u32) -> bool {
    let (low, high) = sum.split_at_mut(digits.len());
    let take = |place: &mut u32, amount: u64| {
        let wraps = *place < amount as u32;
        *place = place.wrapping_sub(amount as u32);
        (amount >> 32) + u64::from(wraps)
    };
    let mut borrow: u64 = 0;
    for (place, &digit) in low.iter_mut().zip(digits) {
        borrow = take(place, borrow + u64::from(digit) * u64::from(factor));
    }
    for place in high {
        if borrow == 0 {
            break;
        }
        borrow = take(place, borrow);
    }
    borrow != 0
}

/// Writes the magnitude of a sum of products, and gives whether the sum is negative.
pub(crate) fn sum_of_products(sum: &mut Digits, products: &[[Signed<'_>; 2]]) -> bool {
    // The digit to spare takes the carry, and the sign in two's complement.
    let length = products.iter().map(|[x, y]| x.digits.len() + y.digits.len()).fold(0, usize::max) + 1;
    sum.clear();
    sum.resize(length, 0);
    for [x, y] in products {
        let (short, long) = if x.digits.len() < y.digits.len() { (x.digits, y.digits) } else { (y.digits, x.digits) };
        for (shift, &factor) in short.iter().enumerate() {
            if x.is_negative == y.is_negative {
                add_multiple(&mut sum[shift..], long, factor);
            } else {
                subtract_multiple(&mut sum[shift..], long, factor);
            }
        }
    }
    let is_negative = sum[length - 1] >> 31 == 1;
    if is_negative {
        sum.iter_mut().for_each(|digit| *digit = !*digit);
        add_multiple(sum, &[1], 1);
    }
    trim(sum);
    is_negative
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
    /// Of the lowest digit of `odd`, modulo 2³².
    inverse: u32,
}

impl Divisor {
    pub(crate) fn new(mut odd: Digits) -> Self {
        let whole = odd.iter().take_while(|&&digit| digit == 0).count();
        let twos = 32 * whole + odd[whole].trailing_zeros() as usize;
        shift_down(&mut odd, twos);
        // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the bits that are right.
        let better = |inverse: u32, _| inverse.wrapping_mul(2_u32.wrapping_sub(odd[0].wrapping_mul(inverse)));
        Self { twos, inverse: (0..4).fold(odd[0], better), odd }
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
        for index in 0..=last {
            let digit = number[index].wrapping_mul(self.inverse);
            if subtract_multiple(&mut number[index..], &self.odd, digit) {
                return false;
            }
            number[index] = digit;
        }
        let is_exact = number[last + 1..].iter().all(|&digit| digit == 0);
        trim(number);
        is_exact
    }
}
