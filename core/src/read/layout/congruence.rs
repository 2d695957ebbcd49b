//! The `(mod 7)` and the `≡` of a system of congruences.

use super::{
    super::glyph::{Glyph, Glyphs},
    Sheet,
};
use crate::{error::Result, wording::layout as say};

/// The digits of a modulus that opens this text and ends its line or equation, and the text after it.
fn leading_modulus(text: &[Glyph], may_be_bare: bool) -> Option<(&[Glyph], &[Glyph])> {
    let bracketed = text.without_prefix("(mod");
    let word = bracketed.or(text.without_prefix(" mod").filter(|_| may_be_bare))?;
    let number = word.without_prefix("ulo").unwrap_or(word).skipping(|space| space == ' ');
    let after = number.skipping(|digit| digit.is_ascii_digit());
    let digits = &number[..number.len() - after.len()];
    let after = if bracketed.is_some() { after.without_prefix(")")? } else { after };
    let next = after.skipping(|space| " \t".contains(space)).char_at(0);
    (!digits.is_empty() && next.is_none_or(|next| "\n;,".contains(next))).then_some((digits, after))
}

/// The text as plain equations. Its modulus goes to the sheet, which holds the problem to that field.
pub(super) fn removed(text: &[Glyph], sheet: &mut Sheet) -> Result<Vec<Glyph>> {
    let has_equations = text.has('=') || text.has('≡');
    let (mut plain, mut rest): (Vec<Glyph>, &[Glyph]) = (Vec::with_capacity(text.len()), text);
    while let [first, others @ ..] = rest {
        let Some((digits, after)) = leading_modulus(rest, has_equations) else {
            plain.push(if first.character == '≡' { first.turned('=') } else { *first });
            rest = others;
            continue;
        };
        let field = format!("GF({})", digits.text());
        if *sheet.modulus.get_or_insert_with(|| field.clone()) != field {
            return Err(say::several_moduli().at(digits.span()));
        }
        rest = after;
    }
    match text.find("≡").filter(|_| sheet.modulus.is_none()) {
        Some(sign) => Err(say::no_modulus().at(text[sign..=sign].span())),
        None => Ok(plain),
    }
}
