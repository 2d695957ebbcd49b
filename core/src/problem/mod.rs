//! Reads the keys of a problem into settings.

mod comparison;
mod examples;

pub use comparison::Comparison;
pub use examples::Example;

use crate::{
    error::Result,
    keys::{Key, Keys},
    limits,
    matrix::Position,
    methods::Method,
    number::{Field, is_prime},
    read::{self, Notation, Reading},
    wording::settings as say,
};

const DEFAULT_STAGES: usize = 10;

/// The step that a link asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// A step by its number.
    Step(usize),
    /// The end.
    Last,
}

impl Goal {
    /// Reads the key `step`. Left out, it is the start.
    pub fn of(keys: &Keys) -> Result<Self> {
        match keys.filled(Key::Step).map(str::trim) {
            None => Ok(Self::Step(0)),
            Some("last") => Ok(Self::Last),
            Some(text) => text.parse().map(Self::Step).map_err(|_| say::bad_step(text).in_key(Key::Step)),
        }
    }
}

#[derive(Clone)]
pub(crate) struct Problem {
    pub(crate) keys: Keys,
    pub(crate) method: &'static Method,
    pub(crate) field: Field,
    pub(crate) stages: usize,
}

impl Problem {
    pub(crate) fn read(keys: &Keys) -> Result<Self> {
        Goal::of(keys)?;
        let stages = keys.filled(Key::Stages).map_or(Ok(DEFAULT_STAGES), |text| {
            let count = text.trim().parse().ok().filter(|count| (1..=limits::STAGES).contains(count));
            count.ok_or_else(|| say::bad_stages(text).in_key(Key::Stages))
        })?;
        let field =
            keys.filled(Key::Field).map_or(Ok(Field::Rationals), field).map_err(|error| error.in_key(Key::Field))?;
        let problem = Self { keys: keys.clone(), method: Method::of(keys)?, field, stages };
        problem.option(Key::Mode, &["watch", "compare"])?;
        Ok(problem)
    }

    /// One of a few words. The first is the default.
    pub(crate) fn option(&self, key: Key, words: &[&'static str]) -> Result<&'static str> {
        let Some(text) = self.keys.filled(key) else { return Ok(words[0]) };
        let word = words.iter().find(|word| word.eq_ignore_ascii_case(text.trim()));
        word.copied().ok_or_else(|| say::bad_option(key, text, words).in_key(key))
    }

    pub(crate) fn flag(&self, key: Key) -> Result<bool> {
        Ok(self.option(key, &["false", "true"])? == "true")
    }

    pub(crate) fn text(&self, key: Key) -> &str {
        self.keys.get(key).unwrap_or("")
    }

    /// The key `m`, which must hold a matrix.
    pub(crate) fn matrix(&self) -> Result<Reading> {
        let reading = read::matrix(self.text(Key::M), self.field).map_err(|error| error.in_key(Key::M))?;
        if reading.matrix.height() == 0 { Err(say::no_matrix().in_key(Key::M)) } else { Ok(reading) }
    }

    pub(crate) fn notation(&self) -> Result<Option<Notation>> {
        let word = self.option(Key::Vectors, &["rows", "columns", "polynomials"])?;
        Ok(self.keys.filled(Key::Vectors).map(|_| match word {
            "rows" => Notation::Rows,
            "columns" => Notation::Columns,
            _ => Notation::Polynomials('x'),
        }))
    }

    pub(crate) fn choices(&self) -> Result<Vec<Position>> {
        let place = |pair: &str| match indices(pair).as_deref() {
            Some(&[row, column]) => Ok(Position { row, column }),
            _ => Err(say::bad_choice(pair).in_key(Key::Choose)),
        };
        self.text(Key::Choose).split(';').filter(|pair| !pair.trim().is_empty()).map(place).collect()
    }

    /// The key `keep` as ascending indices below `count`, if it is there. Blank keeps nothing.
    pub(crate) fn kept(&self, count: usize) -> Result<Option<Vec<usize>>> {
        let read = |text: &str| {
            let kept = indices(text).map(crate::matrix::sorted);
            let is_valid =
                |kept: &Vec<usize>| kept.is_sorted_by(|x, y| x < y) && kept.iter().all(|&index| index < count);
            kept.filter(is_valid).ok_or_else(|| say::bad_keep(text, count).in_key(Key::Keep))
        };
        self.keys.get(Key::Keep).map(read).transpose()
    }
}

/// Numbers from 1, as indices from 0.
fn indices(text: &str) -> Option<Vec<usize>> {
    let numbers = text.split([',', ' ']).filter(|number| !number.is_empty());
    numbers.map(|number| number.parse::<usize>().ok()?.checked_sub(1)).collect()
}

fn field(text: &str) -> Result<Field> {
    let name: String = text.to_ascii_uppercase().split_whitespace().collect();
    if name == "Q" || name == "ℚ" {
        return Ok(Field::Rationals);
    }
    let digits = name.strip_prefix("GF(").and_then(|rest| rest.strip_suffix(')'));
    let digits = digits.filter(|digits| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()));
    match digits.ok_or_else(|| say::bad_field(text))?.parse::<u64>() {
        Ok(modulus) if is_prime(modulus) => Ok(Field::Prime(modulus)),
        Ok(modulus) => Err(say::not_prime(modulus)),
        Err(_) => Err(say::modulus_too_large()),
    }
}
