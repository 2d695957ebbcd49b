//! Tells the operations that a student notes between matrices, or beside a row, from the rows themselves.

fn names_row(text: &str) -> bool {
    let is_number = |rest: &str| rest.trim_start_matches(['_', '{']).starts_with(char::is_numeric);
    text.split(['R', 'r', 'L', 'Z']).skip(1).any(is_number)
}

/// Whether a text is only like `R2`.
fn is_row_name(text: &str) -> bool {
    let number = text.trim().strip_prefix(['R', 'r', 'L', 'Z']);
    number.is_some_and(|number| number.chars().all(|digit| digit.is_numeric() || "_{}".contains(digit)))
}

fn has_entries(text: &str) -> bool {
    let is_entry = |word: &&str| word.contains(char::is_numeric) && !names_row(word);
    let words: Vec<&str> = text.split([' ', '\t', ',', '&', '\n']).filter(|word| !word.is_empty()).collect();
    text.contains(['|', '[']) || words.windows(2).any(|pair| pair.iter().all(is_entry))
}

/// Whether a line is like `R2 - 3R1`, and neither a row with its name, `R2: 0 1`, nor an equation, `R1 + R2 = 5`.
pub(super) fn is_remark(line: &str) -> bool {
    let is_equation = line.split_once('=').is_some_and(|(_, right)| !names_row(right) && !right.starts_with('>'));
    names_row(line) && !has_entries(line) && !is_equation
}

/// A row with spaces in the place of a note before its colon, or after its entries.
pub(super) fn without_margins(line: &str) -> String {
    let label = line.split_once(':').filter(|(label, row)| is_remark(label) && has_entries(row));
    let start = label.map_or(0, |(label, _)| label.len() + 1);
    let row = line[start..].trim_end();
    let entries = before_note(row).unwrap_or(row);
    " ".repeat(start) + entries + &" ".repeat(row.len() - entries.len()) + &line[start + row.len()..]
}

fn before_note(row: &str) -> Option<&str> {
    let word = row.split_whitespace().find(|word| names_row(word))?;
    let before = &row[..row.find(word)?];
    // The factor in `1/2 R1` looks like an entry, unless a wider gap sets it off.
    let set_off = before.strip_suffix(' ').and_then(|before| before.rsplit_once([' ', '\t'])).filter(|(rest, last)| {
        let gap = &before[rest.trim_end().len()..=rest.len()];
        !last.is_empty() && gap != " " && !rest.trim().contains(gap) && word.starts_with(char::is_alphabetic)
    });
    let entries = set_off.map_or(before, |(rest, _)| rest).trim_end_matches(|sign| " \t←⟵→<->#(".contains(sign));
    let note = &row[entries.len()..];
    (has_entries(entries) && is_remark(note) && !is_row_name(note)).then_some(entries)
}
