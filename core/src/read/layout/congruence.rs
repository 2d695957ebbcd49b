//! The field that a text names, as in `(mod 7)` or `over GF(7)`, and the `≡` of congruences.

use super::{
    super::glyph::{Glyph, Glyphs},
    Sheet,
};
use crate::{
    error::Result,
    number::is_prime,
    wording::{layout as say, settings},
};

/// What stands before a modulus and after it.
const MENTIONS: [(&str, &str); 10] = [
    ("(mod", ")"),
    ("(modulo", ")"),
    ("mod", ""),
    ("modulo", ""),
    ("Modulo", ""),
    ("GF(", ")"),
    ("in GF(", ")"),
    ("over GF(", ")"),
    ("in Z", ""),
    ("over Z", ""),
];

/// The digits of a modulus that opens this text, and the text after it.
fn leading_modulus(text: &[Glyph]) -> Option<(&[Glyph], &[Glyph])> {
    MENTIONS.iter().find_map(|(opening, closing)| {
        let number = text.without_prefix(opening)?.skipping(|gap| " _".contains(gap));
        let after = number.skipping(|digit| digit.is_ascii_digit());
        let digits = Some(&number[..number.len() - after.len()]).filter(|digits| !digits.is_empty())?;
        Some((digits, after.without_prefix(closing)?))
    })
}

/// Whether an equation may end before this text, but for its full stop or its number.
fn ends_equation(after: &[Glyph]) -> bool {
    let next = after.skipping(|space| " \t".contains(space)).char_at(0);
    next.is_none_or(|next| "\n;,".contains(next) || (next == '(' && after.char_at(0) != Some('(')))
}

fn hold_to(digits: &[Glyph], sheet: &mut Sheet) -> Result<()> {
    let modulus: u64 = digits.text().parse().map_err(|_| settings::modulus_too_large())?;
    let field = format!("GF({modulus})");
    match sheet.modulus.replace(field.clone()) {
        Some(earlier) if earlier != field => Err(say::several_moduli()),
        None if !is_prime(modulus) => Err(settings::not_prime(modulus)),
        _ => Ok(()),
    }
}

/// The text as plain equations. A modulus within a title or a program stays there, but it too goes to the sheet.
pub(super) fn removed(text: &[Glyph], sheet: &mut Sheet) -> Result<Vec<Glyph>> {
    let (mut plain, mut rest): (Vec<Glyph>, &[Glyph]) = (Vec::with_capacity(text.len()), text);
    while let [first, others @ ..] = rest {
        let previous: char = plain.last().map_or(' ', |glyph| glyph.character);
        let opens_word = first.character == '(' || (first.character.is_alphabetic() && !previous.is_alphanumeric());
        if let Some((digits, after)) = opens_word.then(|| leading_modulus(rest)).flatten() {
            hold_to(digits, sheet).map_err(|error| error.at(digits.span()))?;
            let after = after.without_prefix(".").unwrap_or(after);
            if ends_equation(after) && previous != '(' && rest.without_prefix("GF").is_none() {
                rest = after;
                continue;
            }
        }
        plain.push(if first.character == '≡' { first.turned('=') } else { *first });
        rest = others;
    }
    match text.find("≡").filter(|_| sheet.modulus.is_none()) {
        Some(sign) => Err(say::no_modulus().at(text[sign..=sign].span())),
        None => Ok(plain),
    }
}
