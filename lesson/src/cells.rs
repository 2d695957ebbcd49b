//! Finds the signs `&` and `\\` where they part no cells. The converter would drop them without a word.

#[derive(PartialEq)]
enum Within {
    Table,
    Group,
    /// A command's option, in square brackets.
    Option,
}

/// None if a sign stands within a group. Otherwise the same TeX with a font switch before each sign: that cannot be
/// an argument, so the converter refuses it where the command before the sign lacks one.
pub(crate) fn with_signs_guarded(tex: &str) -> Option<String> {
    let (mut open, mut guarded, mut rest): (Vec<Within>, String, &str) = (Vec::new(), String::new(), tex);
    let mut previous: &str = "";
    while !rest.is_empty() {
        let (token, after) = rest.split_at(token_length(rest));
        match token {
            r"\begin" => open.push(Within::Table),
            "{" | r"\left" => open.push(Within::Group),
            "[" if previous == r"\sqrt" || previous.starts_with(r"\x") && previous != r"\xi" => {
                open.push(Within::Option)
            }
            "]" if open.last() == Some(&Within::Option) => drop(open.pop()),
            "}" | r"\end" | r"\right" => drop(open.pop()),
            r"\\" | r"\newline" if !open.contains(&Within::Table) => {}
            "&" | r"\\" | r"\newline" if open.last() == Some(&Within::Table) => guarded.push_str(r"\bf"),
            "&" | r"\\" | r"\newline" => return None,
            _ => {}
        }
        guarded.push_str(token);
        (previous, rest) = (if token.trim().is_empty() { previous } else { token }, after);
    }
    Some(guarded)
}

/// Of the command or the single character that a text begins with.
fn token_length(tex: &str) -> usize {
    let first = |text: &str| text.chars().next().map_or(0, char::len_utf8);
    match tex.strip_prefix('\\') {
        Some(name) => 1 + name.bytes().take_while(u8::is_ascii_alphabetic).count().max(first(name)),
        None => first(tex),
    }
}
