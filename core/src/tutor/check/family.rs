//! The ways in which books write infinitely many solutions, brought to a point with letters or to equations.

use crate::read::{Glyph, Glyphs, glyphs};

/// What begins a remark on the letters, as in `{(t, 1) : t ∈ R}`.
const REMARKS: [&str; 4] = [":", "|", " for ", " where "];

/// None if the text is in no such form.
pub(super) fn plain(text: &str) -> Option<String> {
    let all = glyphs(text).ok()?;
    let text = all.trimmed().without_suffix(".").unwrap_or(all.trimmed());
    let inner = text.without_prefix("{").and_then(|rest| rest.without_suffix("}")).unwrap_or(text);
    let start =
        REMARKS.iter().filter_map(|sign| inner.find(sign)).min().filter(|&start| is_on_letters(&inner[start..]));
    let claims = inner[..start.unwrap_or(inner.len())].split_outside_brackets(",;\n");
    // In `s, t ∈ R` the s stands alone.
    let is_letter = |claim: &[Glyph]| claim.trimmed().len() == 1 && claim.trimmed()[0].character.is_alphabetic();
    let has_range = claims.iter().any(|claim| is_on_letters(claim));
    let (remarks, kept): (Vec<&[Glyph]>, Vec<&[Glyph]>) =
        claims.into_iter().partition(|claim| is_on_letters(claim) || (has_range && is_letter(claim)));
    let kept: Vec<&[Glyph]> = kept.into_iter().map(Glyphs::trimmed).filter(|claim| !claim.is_empty()).collect();
    match kept[..] {
        [only] if let Some(point) = summed(only) => Some(point),
        _ if start.is_none() && remarks.is_empty() => None,
        _ => {
            // A free unknown has its column even if no equation uses it.
            let free = remarks
                .iter()
                .filter(|_| kept.iter().all(|claim| claim.has('=')))
                .filter_map(|remark| free_unknown(remark));
            let claims: Vec<String> = kept.iter().map(|claim| claim.text()).collect();
            Some(free.map(|name| format!("0*{name} + ")).collect::<String>() + &claims.join(", "))
        }
    }
}

fn is_on_letters(text: &[Glyph]) -> bool {
    let says = |word: &&str| text.find(word).is_some();
    !text.has('=')
        && !text.has('(')
        && ["∈", " in R", " in ℝ", "free", "arbitrary", "real", "any ", "all "].iter().any(says)
}

/// The x2 of `x2 is free`.
fn free_unknown(remark: &[Glyph]) -> Option<String> {
    let text = remark.text();
    let name = text.split_whitespace().find(|word| *word != "and")?;
    (name.starts_with(['x', 'y', 'z', 'w']) && name.len() < 5).then(|| name.to_owned())
}

/// `(1, 0) + t(-1, 1)` as one point. What stands before an equals sign is kept if it names the unknowns.
fn summed(text: &[Glyph]) -> Option<String> {
    let sides = text.split_outside_brackets("=");
    let (mut rest, names) = (sides.last()?.trimmed(), sides.first().filter(|names| sides.len() == 2 && names.has(',')));
    let (mut sums, mut has_weight): (Vec<String>, bool) = (Vec::new(), false);
    while !rest.is_empty() {
        let opening = rest.iter().position(|glyph| "([".contains(glyph.character))?;
        let (weight, end) = (rest[..opening].text(), opening + rest[opening..].closing_bracket()?);
        let weight = weight.trim().trim_end_matches('*');
        let entries = rest[opening + 1..end].split_outside_brackets(",;");
        if entries.len() < 2 || !(sums.is_empty() || (sums.len() == entries.len() && weight.starts_with(['+', '-']))) {
            return None;
        }
        sums.resize(entries.len(), String::new());
        let times = if weight.ends_with(char::is_alphanumeric) { "*" } else { "" };
        has_weight |= weight.contains(char::is_alphabetic);
        for (sum, entry) in sums.iter_mut().zip(entries) {
            sum.push_str(&format!("{weight}{times}({})", entry.text()).replace(' ', ""));
        }
        rest = &rest[end + 1..];
        rest = ["^T", "ᵀ", "'"].iter().find_map(|mark| rest.without_prefix(mark)).unwrap_or(rest).trimmed();
    }
    let names = names.map(|names| names.text() + "= ").unwrap_or_default();
    has_weight.then(|| format!("{names}({})", sums.join(", ")))
}
