//! Matrices in brackets, as programs take and print them, and lists of vectors.

use super::{
    super::glyph::{Glyph, Glyphs},
    Comma, Line, Sheet, limit,
    line::{split_at_commas, split_at_spaces, transposed},
};
use crate::{
    error::Result,
    limits,
    wording::{input, layout as say},
};

const BY_ROWS: &str =
    "array asarray matrix mat tensor immutablematrix immutabledensematrix matrixform sym rbind vector c span";
const BY_COLUMNS: &str = "cbind column_matrix column_stack";
const TRANSPOSES: [&str; 8] = [".T", ".transpose()", ".'", "^T", "^{T}", "^t", "ᵀ", "^⊤"];

fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || "_.\u{20d7}".contains(character)
}

/// What follows `A =`, `A :=` or `A <-`.
fn after_assignment(text: &[Glyph]) -> Option<&[Glyph]> {
    let rest = text.trimmed().skipping(is_name_character).trimmed();
    let is_named = text.trimmed().char_at(0).is_some_and(char::is_alphabetic);
    ["=", ":=", "<-", ":"].iter().find_map(|sign| rest.without_prefix(sign)).filter(|_| is_named).map(Glyphs::trimmed)
}

pub(super) fn without_assignment(text: &[Glyph]) -> &[Glyph] {
    after_assignment(text).unwrap_or(text)
}

/// A constructor's name, or none, and the text between its brackets.
struct Group<'a> {
    name: String,
    opener: char,
    inner: &'a [Glyph],
}

/// The group at the start of the text, and what follows it.
fn group(text: &[Glyph]) -> Option<(Group<'_>, &[Glyph])> {
    let rest = text.skipping(is_name_character);
    let name = text[..text.len() - rest.len()].text().rsplit('.').next()?.to_lowercase();
    let rest = rest.trimmed();
    let end = rest.closing_bracket()?;
    let is_known = rest.len() == text.trimmed().len()
        || BY_ROWS.split(' ').chain(BY_COLUMNS.split(' ')).any(|known| known == name);
    is_known.then(|| (Group { name, opener: rest[0].character, inner: &rest[1..end] }, &rest[end + 1..]))
}

impl Group<'_> {
    /// Round brackets around one entry are arithmetic.
    fn is_list(&self) -> bool {
        self.opener != '(' || !self.name.is_empty() || self.inner.has(';') || split_at_commas(self.inner).len() > 1
    }
}

pub(super) fn starts_a_list(text: &[Glyph]) -> bool {
    text.trimmed().char_at(0).is_some_and(|first| "<⟨".contains(first))
        || group(text.trimmed()).is_some_and(|(group, _)| group.is_list())
}

/// The text as groups and nothing else, as in `[1, 2], [3, 4]` or `u = (1, 2) and v = (3, 4)`.
fn groups(text: &[Glyph]) -> Option<Vec<Group<'_>>> {
    let (mut groups, mut rest): (Vec<Group<'_>>, &[Glyph]) = (Vec::new(), text.trimmed());
    while !rest.is_empty() && groups.len() <= limits::ROWS {
        let (group, after) = group(without_assignment(rest))?;
        groups.push(group);
        // A vector is the same, whether it is written across or down.
        rest = TRANSPOSES.iter().find_map(|mark| after.without_prefix(mark)).unwrap_or(after);
        rest = rest.skipping(|character| " \t\n,;.".contains(character));
        rest = rest.without_prefix("and ").unwrap_or(rest);
    }
    groups.iter().any(Group::is_list).then_some(groups)
}

/// Nothing if the text is not of this kind.
pub(super) fn lines(text: &[Glyph], sheet: &mut Sheet) -> Result<Option<Vec<Line>>> {
    let text = text.trimmed();
    if text.char_at(0).is_some_and(|first| "<⟨".contains(first)) {
        return angled(text, sheet);
    }
    let Some((whole, after)) = group(text).filter(|(group, _)| group.is_list()) else { return several(text, sheet) };
    let after = after.text().replace([' ', '\n', ';', '$'], "").replace("//MatrixForm", "");
    match after.trim_end_matches([',', '.', ':']) {
        "" => single(&whole, sheet, 0).map(Some),
        mark if TRANSPOSES.contains(&mark) || (mark == "'" && !text.has('i') && !text.has('j')) => {
            sheet.note(say::transposed());
            transposed(&single(&whole, sheet, 0)?).map(Some)
        }
        call if call.starts_with(".reshape(") && call.ends_with(')') => {
            let sizes: Vec<&str> = call[".reshape".len()..].trim_matches(['(', ')']).split(',').collect();
            let (lines, size) =
                (
                    single(&whole, sheet, 0)?,
                    |text: &str| if text == "-1" { Some(None) } else { text.parse().ok().map(Some) },
                );
            let list = Line {
                cells: lines.iter().flat_map(|line| line.cells.clone()).collect(),
                bar: None,
                span: text.span(),
            };
            let [Some(height), Some(width)] = sizes.into_iter().map(size).collect::<Vec<Option<Option<usize>>>>()[..]
            else {
                return Err(say::unknown_argument());
            };
            sheet.is_list = false;
            reshaped(&list, [height, width], true, sheet).map(Some)
        }
        _ => several(text, sheet)?
            .ok_or_else(|| say::more_than_a_matrix().at(text[whole.inner.len() + 1..].span()))
            .map(Some),
    }
}

fn several(text: &[Glyph], sheet: &mut Sheet) -> Result<Option<Vec<Line>>> {
    let Some(groups) = groups(text) else { return Ok(None) };
    limit(groups.len(), 0)?;
    // Julia sets vectors side by side with only a space between them.
    sheet.is_list |= text.has('=')
        || (groups[0].opener == '(' && groups[0].name.is_empty())
        || (groups[0].inner.has(',') && text.find("] [").is_some());
    let line = |group: &Group<'_>| {
        let inner = groups_within(group).unwrap_or(group.inner);
        let is_column = |parts: &[&[Glyph]]| parts.iter().all(|part| split_at_commas(part).len() == 1);
        match inner.split_outside_brackets(";") {
            _ if inner.trimmed().char_at(0) == Some('[') && text.has('=') => {
                Err(say::several_matrices().at(text.span()))
            }
            parts if parts.len() == 1 => row(inner, sheet),
            parts if group.opener == '(' || (sheet.hints.wants_vectors && is_column(&parts)) => {
                Ok(Line::of(&parts, inner.span()))
            }
            _ => Err(say::several_matrices().at(text.span())),
        }
    };
    groups.iter().map(line).collect::<Result<_>>().map(Some)
}

/// The entries of `vector([1, 2])`.
fn groups_within<'a>(outer: &Group<'a>) -> Option<&'a [Glyph]> {
    group(outer.inner.trimmed())
        .filter(|(inner, after)| !outer.name.is_empty() && inner.is_list() && after.is_empty())
        .map(|(inner, _)| inner.inner)
}

fn row(text: &[Glyph], sheet: &Sheet) -> Result<Line> {
    Line::barred(text, if sheet.hints.comma == Some(Comma::Decimal) { split_at_spaces } else { split_at_commas })
}

fn single(group: &Group<'_>, sheet: &mut Sheet, depth: usize) -> Result<Vec<Line>> {
    match () {
        () if depth > limits::NESTING => Err(input::too_deep()),
        () if group.name.is_empty() || group.name == "c" => contents(group.inner, sheet, depth),
        () if BY_COLUMNS.split(' ').any(|name| name == group.name) => transposed(&constructed(group, sheet, depth)?),
        () => constructed(group, sheet, depth),
    }
}

fn contents(inner: &[Glyph], sheet: &mut Sheet, depth: usize) -> Result<Vec<Line>> {
    match groups(inner).as_deref() {
        Some([only]) => return single(only, sheet, depth + 1),
        Some(_) => return Ok(several(inner, sheet)?.unwrap_or_default()),
        None => {}
    }
    let joined = continued(inner);
    let rows = joined.split_outside_brackets(";\n");
    let rows: Vec<&[Glyph]> = rows.into_iter().filter(|row| !row.trimmed().is_empty()).collect();
    limit(rows.len(), 0)?;
    rows.into_iter().map(|text| row(text, sheet)).collect()
}

/// MATLAB's `...` after some entries carries a row on to the next line.
fn continued(text: &[Glyph]) -> Vec<Glyph> {
    let line = |line: &[Glyph]| match line.trimmed().without_suffix("...").filter(|start| !start.is_empty()) {
        Some(start) => [start, &[start[0].turned(' ')]].concat(),
        None => line.to_vec(),
    };
    text.split_inclusive(|glyph| glyph.character == '\n').flat_map(line).collect()
}

/// The arguments of `matrix(…)` and its like: data, sizes, a ring, and keywords.
fn constructed(call: &Group<'_>, sheet: &mut Sheet, depth: usize) -> Result<Vec<Line>> {
    let unknown = |argument: &[Glyph]| say::unknown_argument().at(argument.span());
    let (mut data, mut sizes, mut by_rows): (Vec<&[Glyph]>, [Option<usize>; 2], Option<bool>) = Default::default();
    for argument in
        call.inner.split_outside_brackets(",").into_iter().map(Glyphs::trimmed).filter(|argument| !argument.is_empty())
    {
        let value = without_assignment(argument);
        let (keyword, text) = (argument[..argument.len() - value.len()].text(), value.text());
        match (keyword.trim_end_matches([' ', '=']), text.parse::<usize>().ok()) {
            ("dtype" | "datatype" | "sparse" | "shape" | "device", _) => {}
            ("nrow" | "nrows", size @ Some(_)) => sizes[0] = size,
            ("ncol" | "ncols", size @ Some(_)) => sizes[1] = size,
            ("byrow", _) => by_rows = Some(text.starts_with('T')),
            ("", size @ Some(_)) => {
                *sizes.iter_mut().find(|size| size.is_none()).ok_or_else(|| unknown(argument))? = size
            }
            ("" | "data", _) if starts_a_list(value) || text.starts_with(['\'', '"']) => data.push(value),
            ("", _)
                if ["QQ", "ZZ", "RR", "RDF", "CC", "CDF", "SR", "QQbar", "AA", "float", "int"]
                    .contains(&text.as_str()) => {}
            ("", _) if text.starts_with("GF(") => sheet.modulus = Some(text),
            _ => return Err(unknown(argument)),
        }
    }
    let lines = match data[..] {
        [quoted] if !starts_a_list(quoted) => {
            contents(quoted.get(1..quoted.len() - 1).unwrap_or_default(), sheet, depth + 1)?
        }
        [only] if sizes == [None; 2] => contents(only, sheet, depth + 1)?,
        _ => data.iter().map(|list| flat(list, sheet, depth)).collect::<Result<Vec<Vec<Line>>>>()?.concat(),
    };
    // R fills a matrix column by column, unless it is told otherwise.
    let is_r = call.name == "matrix" && data.len() == 1 && data[0].char_at(0) == Some('c');
    match &lines[..] {
        [list] if sizes != [None; 2] || is_r => reshaped(list, sizes, by_rows.unwrap_or(!is_r), sheet),
        _ => {
            sheet.is_list |= lines.len() == 1
                && data.iter().all(|list| group(list).is_some_and(|(list, _)| groups(list.inner).is_none()));
            Ok(lines)
        }
    }
}

/// One list as one line, however it is wrapped, or a list of lists as several.
fn flat(list: &[Glyph], sheet: &mut Sheet, depth: usize) -> Result<Vec<Line>> {
    match group(list).filter(|(group, after)| after.is_empty() && groups(group.inner).is_none()) {
        Some((group, _)) => Ok(vec![Line::of(&split_at_commas(group.inner), list.span())]),
        None => contents(list, sheet, depth + 1),
    }
}

fn reshaped(list: &Line, sizes: [Option<usize>; 2], by_rows: bool, sheet: &mut Sheet) -> Result<Vec<Line>> {
    let count = list.cells.len();
    let height = sizes[0].unwrap_or(count / sizes[1].unwrap_or(1).max(1));
    let width = sizes[1].unwrap_or(count / height.max(1));
    if height.checked_mul(width) != Some(count) || count == 0 {
        return Err(say::wrong_size(count).at(list.span.clone()));
    }
    let line = |cells: &[Vec<Glyph>]| Line { cells: cells.to_vec(), ..list.clone() };
    limit(height, width)?;
    if by_rows {
        return Ok(list.cells.chunks(width).map(line).collect());
    }
    sheet.note(say::by_columns());
    transposed(&list.cells.chunks(height).map(line).collect::<Vec<Line>>())
}

/// Maple: a bar puts things side by side, and a comma one under the other.
fn angled(text: &[Glyph], sheet: &mut Sheet) -> Result<Option<Vec<Line>>> {
    let swapped = |text: &[Glyph], from: &str, to: char| -> Vec<Glyph> {
        text.iter().map(|glyph| if from.contains(glyph.character) { glyph.turned(to) } else { *glyph }).collect()
    };
    let text = swapped(&swapped(text, "<⟨", '['), ">⟩", ']');
    let columns = group(&text).map(|(whole, _)| whole.inner.split_outside_brackets("|")).unwrap_or_default();
    if columns.len() < 2 || text.find(";").is_some_and(|end| end + 1 < text.len()) {
        return lines(&swapped(&text, "|", ','), sheet);
    }
    if group(&text).is_some_and(|(_, after)| !after.skipping(|character| ";: ".contains(character)).is_empty()) {
        return Err(say::more_than_a_matrix().at(text.span()));
    }
    sheet.note(say::by_columns());
    let column = |text: &[Glyph]| {
        Line::of(
            &split_at_commas(
                group(text.trimmed()).filter(|(group, _)| group.is_list()).map_or(text, |(group, _)| group.inner),
            ),
            text.span(),
        )
    };
    transposed(&columns.into_iter().map(column).collect::<Vec<Line>>()).map(Some)
}
