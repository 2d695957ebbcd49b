//! Plain rows: typed with spaces, or from a spreadsheet, a CSV file or a Markdown table.

use super::{
    super::{
        glyph::{Glyph, Glyphs},
        letters::is_value_word,
    },
    Comma, Hints, Line, Sheet, limit,
    line::{split_at_commas, split_at_spaces},
};
use crate::{error::Result, pace::pause, wording::layout as say};

pub(super) async fn lines(body: &[Glyph], sheet: &mut Sheet) -> Result<Vec<Line>> {
    let mut texts: Vec<&[Glyph]> =
        body.split(|glyph| glyph.character == '\n').filter(|line| !line.trimmed().is_empty()).collect();
    limit(texts.len().saturating_sub(1), 0)?;
    let unframed: Option<Vec<&[Glyph]>> =
        texts.iter().map(|line| line.trimmed().without_prefix("|")?.without_suffix("|")).collect();
    let is_markdown =
        unframed.as_ref().is_some_and(|lines| lines.iter().all(|line| line.has('|') && !is_several(line, "|")));
    texts = unframed.unwrap_or(texts);
    pause().await;
    let separator = match () {
        () if is_markdown => Some("|"),
        () if has_tabs(&texts) => Some("\t"),
        () if has_semicolon_columns(&texts, sheet.hints.comma)? => Some(";"),
        () => None,
    };
    let mut lines: Vec<Line> = match separator {
        Some(separator) => {
            texts.iter().map(|line| Line::of(&line.split_outside_brackets(separator), line.trimmed().span())).collect()
        }
        None => typed(&texts, sheet.hints).await?,
    };
    limit(0, lines.iter().map(|line| line.cells.len()).max().unwrap_or(0) / 2)?;
    drop_empty_columns(&mut lines);
    drop_headings(&mut lines, sheet);
    drop_row_numbers(&mut lines, sheet);
    Ok(lines)
}

/// Whether some piece of a line of numbers holds more than one entry.
fn is_several(line: &[Glyph], separator: &str) -> bool {
    let is_number = |piece: &&[Glyph]| !piece.iter().any(|glyph| glyph.character.is_alphabetic());
    line.split_outside_brackets(separator).into_iter().filter(is_number).any(|piece| split_at_spaces(piece).len() > 1)
}

/// Tabs that only indent are no separators, but a spreadsheet's empty cells must not pass for them.
fn has_tabs(lines: &[&[Glyph]]) -> bool {
    let count = |line: &[Glyph]| line.iter().filter(|glyph| glyph.character == '\t').count();
    let parts_entries = |line: &&[Glyph]| {
        line.trimmed().has('\t') || (count(line) > 0 && count(line) == count(lines[0]) && !line.has(','))
    };
    let is_typed = |line: &&[Glyph]| {
        line.has(';')
            || (is_several(line, "\t") && (line.has('|') || !lines.iter().all(|line| line.trimmed().has('\t'))))
    };
    lines.iter().any(parts_entries) && !lines.iter().any(is_typed)
}

fn has_semicolon_columns(lines: &[&[Glyph]], comma: Option<Comma>) -> Result<bool> {
    let is_parted =
        |line: &&[Glyph]| line.trimmed().without_suffix(";").unwrap_or(line).has(';') && !is_several(line, ";");
    if lines.len() < 2 || !lines.iter().all(is_parted) || comma == Some(Comma::Separator) {
        return Ok(false);
    }
    let pieces =
        lines.iter().flat_map(|line| line.split_outside_brackets(";")).filter(|piece| !piece.trimmed().is_empty());
    match pieces.map(|piece| piece.split_outside_brackets(",").len()).collect::<Vec<usize>>() {
        counts if counts.iter().all(|&count| count == 2) && comma.is_none() => {
            Err(say::decimal_or_separator().at(lines[0].trimmed().span()))
        }
        counts => Ok(counts.iter().any(|&count| count <= 2)),
    }
}

/// Rows end at line ends and semicolons.
async fn typed(texts: &[&[Glyph]], hints: Hints) -> Result<Vec<Line>> {
    let rows = texts.iter().flat_map(|line| line.split_outside_brackets(";"));
    let rows: Vec<&[Glyph]> = rows.filter(|row| !row.trimmed().is_empty()).collect();
    limit(rows.len().saturating_sub(1), 0)?;
    pause().await;
    let is_between_digits = |row: &[Glyph], index: usize| {
        [index.wrapping_sub(1), index + 1]
            .iter()
            .all(|&side| row.char_at(side).is_some_and(|digit| digit.is_ascii_digit()))
    };
    let only_in_numbers =
        |row: &&[Glyph]| (0..row.len()).all(|index| row[index].character != ',' || is_between_digits(row, index));
    let commas_are_marks = match hints.comma {
        Some(comma) => comma != Comma::Separator,
        None => {
            (texts.len() > 1 || rows.len() == 1)
                && rows.iter().all(only_in_numbers)
                && rows.iter().any(|row| is_several(row, "|"))
        }
    };
    let line = |row: &[Glyph]| {
        let is_spaced = commas_are_marks || !row.has(',');
        Line::barred(
            &if is_spaced { with_spaced_signs(row, hints.minus_is_sign)? } else { row.to_vec() },
            if is_spaced { split_at_spaces } else { split_at_commas },
        )
    };
    let mut lines: Vec<Line> = Vec::new();
    for row in rows {
        pause().await;
        lines.push(line(row)?);
    }
    Ok(lines)
}

/// A lone colon is the bar. A lone minus between two numbers is what a PDF makes of a negative entry, so it is asked about.
fn with_spaced_signs(row: &[Glyph], minus_is_sign: Option<bool>) -> Result<Vec<Glyph>> {
    let words: Vec<&[Glyph]> =
        row.split(|glyph| glyph.character.is_whitespace()).filter(|word| !word.is_empty()).collect();
    let is_number = |word: Option<&&[Glyph]>| {
        word.is_some_and(|word| word.iter().all(|glyph| "0123456789./,".contains(glyph.character)))
    };
    let mut plain: Vec<Glyph> = Vec::new();
    for (index, word) in words.iter().enumerate() {
        let is_doubtful =
            word.is("-") && is_number(words.get(index.wrapping_sub(1))) && is_number(words.get(index + 1));
        if is_doubtful && minus_is_sign.is_none() {
            return Err(say::sign_or_difference().at(word.span()));
        }
        plain.extend(word.iter().map(|glyph| if word.is(":") { glyph.turned('|') } else { *glyph }));
        plain.extend((!is_doubtful || minus_is_sign != Some(true)).then(|| word[word.len() - 1].turned(' ')));
    }
    Ok(plain)
}

fn drop_empty_columns(lines: &mut [Line]) {
    for column in (0..lines.iter().map(|line| line.cells.len()).max().unwrap_or(0)).rev() {
        if lines.iter().all(|line| line.cells.get(column).is_none_or(Vec::is_empty)) {
            lines.iter_mut().for_each(|line| line.remove(column));
        }
    }
}

fn bare(cell: &[Glyph]) -> String {
    cell.text().trim_matches(['"', '*', '$', ':']).to_owned()
}

/// A name such as x, R1 or "sales tax", and not a formula.
fn is_label(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
        && !text.contains(['+', '-', '*', '/', '^'])
        && !is_value_word(&text.to_ascii_lowercase())
}

/// A data frame numbers its rows and columns.
fn counts_up(texts: &[String]) -> bool {
    [0, 1]
        .iter()
        .any(|&first| texts.iter().zip(first..).all(|(text, number): (&String, usize)| *text == number.to_string()))
}

fn drop_headings(lines: &mut Vec<Line>, sheet: &mut Sheet) {
    let Some((top, rows)) = lines.split_first().filter(|(_, rows)| !rows.is_empty()) else { return };
    let texts: Vec<String> = top.cells.iter().map(|cell| bare(cell)).collect();
    let names = if texts.first().is_some_and(String::is_empty) { &texts[1..] } else { &texts[..] };
    let first_cells = |rows: &[Line]| {
        rows.iter().map(|line| line.cells.first().map(|cell| bare(cell)).unwrap_or_default()).collect::<Vec<String>>()
    };
    let has_corner = rows.iter().all(|line| line.cells.len() == names.len() + 1);
    let is_used_below = |name: &String| rows.iter().flat_map(|line| &line.cells).any(|cell| cell.find(name).is_some());
    let are_names = names.iter().all(|name| is_label(name) || name == "=")
        && (names.iter().any(|name| *name != names[0]) || names.iter().any(|name| name.chars().count() > 2))
        && !names.iter().filter(|name| name.len() == 1).all(is_used_below) | names.iter().all(|name| name.len() > 1);
    let is_frame = has_corner
        && names.len() > 1
        && counts_up(names)
        // Under the row 1 2 3, a single longer one is more likely a typing slip.
        && (rows.len() > 1 || names[0] == "0")
        && first_cells(rows).first().is_some_and(|first| first == "0")
        && counts_up(&first_cells(rows));
    let has_header = are_names || is_frame;
    if has_header {
        sheet.note(say::header_left_out(&names.join(", ")));
    }
    let labels = first_cells(if has_header { rows } else { lines });
    let are_labels = labels.iter().all(|label| is_label(label) && (has_header || label.chars().count() > 1))
        && labels.iter().skip(1).all(|label| *label != labels[0])
        && (labels.len() > 1 || has_corner);
    let are_numbers = has_header && has_corner && (counts_up(&labels) || names.len() < texts.len());
    lines.drain(..usize::from(has_header));
    if (are_labels || are_numbers) && lines.iter().all(|line| line.cells.len() > 1) {
        sheet.note(say::labels_left_out(&labels.join(", ")));
        lines.iter_mut().for_each(|line| line.remove(0));
    }
}

/// `1.`, `2.` and so on before the rows. If every entry has a point they are entries, as NumPy prints them.
fn drop_row_numbers(lines: &mut [Line], sheet: &mut Sheet) {
    let is_numbered = |(line, number): (&Line, usize)| line.cells.len() > 1 && line.cells[0].is(&format!("{number}."));
    let has_bare_integer = || lines.iter().flat_map(|line| &line.cells).any(|cell| !cell.has('.'));
    if lines.len() > 1 && lines.iter().zip(1..).all(is_numbered) && has_bare_integer() {
        sheet.note(say::labels_left_out("1., 2., …"));
        lines.iter_mut().for_each(|line| line.remove(0));
    }
}
