//! TeX as MathML. The converter does not escape everything that it is given, so its output is checked.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};
use pulldown_cmark::Event;

/// The converter is recursive, and a formula's length bounds its depth.
const LONGEST: usize = 1_000;
const ELEMENTS: &str = "math menclose merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow \
                        mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none";
const ATTRIBUTES: &str = "accent accentunder class columnalign depth display displaystyle form height largeop linethickness \
                          lspace mathvariant maxsize minsize movablelimits notation rspace scriptlevel stretchy style \
                          symmetric voffset width";

fn is_listed(list: &str, name: &str) -> bool {
    list.split_whitespace().any(|listed| listed == name)
}

/// `tag` is what stands between `<` and `>`.
fn is_harmless(tag: &str) -> bool {
    let tag = tag.trim_matches('/');
    let (name, attributes) = tag.split_once(' ').unwrap_or((tag, ""));
    let pieces: Vec<&str> = attributes.split('"').collect();
    let is_plain = |pair: &[&str]| match pair {
        [name, value] => {
            let is_layout = !value.contains(['(', '\\', '&']) && !value.to_lowercase().contains("position");
            is_layout && name.trim().strip_suffix('=').is_some_and(|name| is_listed(ATTRIBUTES, name))
        }
        rest => rest.concat().trim().is_empty(),
    };
    is_listed(ELEMENTS, name) && pieces.len() % 2 == 1 && pieces.chunks(2).all(is_plain)
}

/// The converter panics on a column sign that stands within a group, and not directly in an environment.
fn has_stray_column_sign(tex: &str) -> bool {
    let mut open: Vec<bool> = Vec::new();
    let mut characters = tex.char_indices();
    while let Some((place, character)) = characters.next() {
        let word =
            tex[place + character.len_utf8()..].split(|next: char| !next.is_ascii_alphabetic()).next().unwrap_or("");
        match (character, word) {
            ('\\', "begin") => open.push(true),
            ('{', _) | ('\\', "left") => open.push(false),
            ('}', _) | ('\\', "end" | "right") => drop(open.pop()),
            ('\\', "") => drop(characters.next()),
            ('&', _) if open.last() != Some(&true) => return true,
            _ => {}
        }
    }
    false
}

fn mathml(tex: &str, display: MathDisplay) -> Result<String, String> {
    if tex.len() > LONGEST {
        return Err(format!("a formula holds at most {LONGEST} characters"));
    }
    if has_stray_column_sign(tex) {
        return Err(r"& stands outside the columns of an environment; write \& for the sign itself".to_owned());
    }
    let converter = LatexToMathML::new(MathCoreConfig::default()).map_err(|_| String::new())?;
    let mathml = converter.convert_with_local_state(tex, display).map_err(|error| error.error_message())?.mathml;
    let is_safe = mathml.split('<').skip(1).all(|rest| rest.split_once('>').is_some_and(|(tag, _)| is_harmless(tag)));
    if is_safe { Ok(mathml) } else { Err("it holds something other than mathematics".to_owned()) }
}

/// The formula, or else its source with the reason.
pub(crate) fn formula(tex: &str, display: MathDisplay) -> Event<'static> {
    match mathml(tex, display) {
        Ok(mathml) => Event::InlineHtml(mathml.into()),
        Err(cause) => Event::Code(format!("${tex}$ (this TeX could not be read: {cause})").into()),
    }
}
