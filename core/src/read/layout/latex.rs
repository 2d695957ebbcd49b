//! LaTeX, and the linear form that Word's equation editor copies.

use super::{
    super::{
        glyph::{Glyph, Glyphs},
        letters::GREEK,
    },
    Line, Sheet, limit,
    line::transposed,
};
use crate::{
    error::Result,
    limits,
    wording::{input, layout as say},
};

/// Commands that only set type. Those of the second list also swallow an argument.
const SILENT: &str = "left right big Big bigg Bigg bigl bigr Bigl Bigr displaystyle textstyle quad qquad hline hfill , ; : ! [ ] ( ) \
    mathrm mathbf mathit textbf text boldsymbol boxed circled vec bm nonumber notag systeme";
const SILENT_WITH_ARGUMENT: &str = "phantom hphantom vphantom color hspace label tag cline";
/// With the spaces before it.
const LONGEST_LABEL: usize = 20;
const ALIGNED: [&str; 6] = ["cases", "align", "aligned", "alignat", "eqnarray", "linsys"];

pub(super) async fn lines(text: &[Glyph], sheet: &mut Sheet) -> Result<Vec<Line>> {
    // Wikipedia copies a formula twice: as loose characters, and then as its source.
    let text = text.find("{\\displaystyle").map_or(text, |start| &text[start..]);
    let (mut rest, mut outside, mut matrices): (&[Glyph], Vec<Glyph>, Vec<Vec<Line>>) = (text, Vec::new(), Vec::new());
    while let Some((before, environment, after)) = Environment::next(rest)? {
        if ALIGNED.contains(&environment.name.as_str()) || environment.body.has('=') {
            let plain = translated(environment.body, 0)?;
            let unaligned = |(index, glyph): (usize, &Glyph)| match glyph.character {
                '&' => opens_label(&plain[index + 1..]).then(|| glyph.turned(' ')),
                _ => Some(*glyph),
            };
            let plain: Vec<Glyph> = plain.iter().enumerate().filter_map(unaligned).collect();
            return sheet.plain(&plain).await;
        }
        outside.extend(translated(before, 0)?.into_iter().chain([environment.start.turned('■')]));
        matrices.push(environment.lines()?);
        limit(matrices.len(), 0)?;
        rest = after;
    }
    outside.extend(translated(rest, 0)?);
    if matrices.is_empty() {
        return sheet.plain(&outside).await;
    }
    let is_transposed = surroundings(&outside)?;
    if let [matrix] = &matrices[..] {
        sheet.notes.extend(is_transposed.then(say::transposed));
        return if is_transposed { transposed(matrix) } else { Ok(matrix.clone()) };
    }
    sheet.is_list = true;
    let vector = |matrix: &Vec<Line>| {
        let rows = if matrix.len() == 1 { matrix.clone() } else { transposed(matrix)? };
        if rows.len() == 1 { Ok(rows) } else { Err(say::several_matrices().at(text.trimmed().span())) }
    };
    Ok(matrices.iter().map(vector).collect::<Result<Vec<Vec<Line>>>>()?.concat())
}

/// Refuses a factor or a power beside a matrix, and says whether it is transposed. A ■ stands for each matrix.
fn surroundings(outside: &[Glyph]) -> Result<bool> {
    let text: String = outside.text().replace(['(', ')', '[', ']', '{', '}', '|', '.', ' ', '\n', '\t'], "");
    let plain = text.replace("■^T", "■").replace("■^t", "■");
    let pieces: Vec<&str> = plain.split('■').collect();
    let is_words = |piece: &str| {
        piece.ends_with(['=', ':', ',', ';']) || piece.chars().rev().take_while(char::is_ascii_lowercase).count() >= 3
    };
    let is_harmless = |(index, piece): (usize, &&str)| match index {
        0 => piece.is_empty() || is_words(piece),
        _ if index + 1 == pieces.len() => piece.is_empty() || piece.starts_with([',', ';']),
        _ => is_words(piece) && piece.starts_with(|first: char| first.is_alphabetic() || ",;".contains(first)),
    };
    if pieces.iter().enumerate().all(is_harmless) {
        Ok(plain != text)
    } else {
        Err(say::more_than_a_matrix().at(outside.trimmed().span()))
    }
}

struct Environment<'a> {
    name: String,
    start: Glyph,
    bar: Option<usize>,
    body: &'a [Glyph],
}

type Found<'a> = (&'a [Glyph], Environment<'a>, &'a [Glyph]);

impl<'a> Environment<'a> {
    fn next(text: &'a [Glyph]) -> Result<Option<Found<'a>>> {
        if let Some(start) = text.find("■(") {
            let (body, after) =
                argument(&text[start + 1..], '(').ok_or_else(|| input::unclosed_bracket().at(text[start..].span()))?;
            return Ok(Some((
                &text[..start],
                Self { name: "■".to_owned(), start: text[start], bar: None, body },
                after,
            )));
        }
        let is_display = |rest: &[Glyph]| {
            ["equation", "displaymath", "gather"].iter().any(|name| rest.without_prefix(name).is_some())
        };
        let Some(start) = (0..text.len())
            .find(|&index| text[index..].without_prefix("\\begin{").is_some_and(|rest| !is_display(rest)))
        else {
            return Ok(None);
        };
        let unclosed = || say::unclosed_environment().at(text[start..].span());
        let (name, rest) = argument(&text[start + "\\begin".len()..], '{').ok_or_else(unclosed)?;
        let closing = format!("\\end{{{}}}", name.text());
        let end = rest.find(&closing).ok_or_else(unclosed)?;
        let name = name.text().replace('*', "");
        // amsmath's own matrices take no column specification, so a brace there opens the first entry.
        let takes_columns = !["matrix", "smallmatrix", "cases", "align", "aligned"]
            .iter()
            .any(|plain| name == *plain || name.get(1..) == Some(plain));
        let (options, body) = argument(&rest[..end], '[').unwrap_or((&[], &rest[..end]));
        let (columns, body) = argument(body, '{').filter(|_| takes_columns).unwrap_or((options, body));
        Ok(Some((
            &text[..start],
            Self { name, start: text[start], bar: bar_in(&columns.text()), body },
            &rest[end + closing.chars().count()..],
        )))
    }

    fn lines(&self) -> Result<Vec<Line>> {
        // Within a matrix, LaTeX reads no meaning into spaces and line ends.
        let body: Vec<Glyph> =
            self.body.iter().map(|glyph| if glyph.character == '\n' { glyph.turned(' ') } else { *glyph }).collect();
        let plain: Vec<Glyph> = translated(&body, 0)?;
        let rows = plain.split(|glyph| "\n@".contains(glyph.character)).filter(|row| !row.trimmed().is_empty());
        let line = |row: &[Glyph]| {
            let line =
                Line::of(&row.split(|glyph| glyph.character == '&').collect::<Vec<&[Glyph]>>(), row.trimmed().span());
            Line { bar: line.bar.or(self.bar).filter(|bar| (1..line.cells.len()).contains(bar)), ..line }
        };
        Ok(rows.map(line).collect())
    }
}

/// The columns before the bar in `rr|r`; a bare number says the same.
fn bar_in(columns: &str) -> Option<usize> {
    let count = |side: &str| side.matches(['l', 'c', 'r']).count();
    match columns.trim_matches('|').split('|').collect::<Vec<&str>>()[..] {
        [left, _] if !left.contains(['*', '@']) => Some(count(left)),
        _ => columns.parse().ok(),
    }
}

/// Spaces mean nothing in TeX, but one that is set before an equation's `(2)` tells it from a factor.
fn opens_label(text: &[Glyph]) -> bool {
    let inner = argument(&text[..text.len().min(LONGEST_LABEL)], '(');
    inner
        .is_some_and(|(inner, _)| inner.iter().all(|glyph| glyph.character.is_alphanumeric() || glyph.character == '.'))
}

/// The text in the brackets that come next, and what follows them.
fn argument(text: &[Glyph], opener: char) -> Option<(&[Glyph], &[Glyph])> {
    let text = text.skipping(char::is_whitespace);
    let end = text.closing_bracket().filter(|_| text.char_at(0) == Some(opener))?;
    Some((&text[1..end], &text[end + 1..]))
}

/// A command's argument is a group, or else one character, as in `\frac12`.
fn operand(text: &[Glyph]) -> (&[Glyph], &[Glyph]) {
    let text = text.skipping(char::is_whitespace);
    argument(text, '{').unwrap_or(text.split_at(text.len().min(1)))
}

/// The same mathematics in plain notation, with a line end for each `\\`.
fn translated(mut rest: &[Glyph], depth: usize) -> Result<Vec<Glyph>> {
    if depth > limits::NESTING {
        return Err(input::too_deep().at(rest.span()));
    }
    let mut plain: Vec<Glyph> = Vec::new();
    while let Some((first, after)) = rest.split_first() {
        rest = match first.character {
            '\\' => command(rest, &mut plain, depth)?,
            '{' if after.without_prefix(",}").is_some() => (plain.push(first.turned('.')), &after[2..]).1,
            '{' if after.without_prefix("}").is_some() => &after[1..],
            '_' => {
                let (index, after) = operand(after);
                plain.extend(index);
                after
            }
            '$' | '~' => after,
            ' ' | '\t'
                if plain.last().is_some_and(|last| !last.character.is_ascii_digit())
                    || !after.char_at(0).is_some_and(|next| next.is_ascii_digit()) =>
            {
                after
            }
            _ => (plain.push(*first), after).1,
        };
    }
    Ok(plain)
}

/// Translates the command at the start, and gives what follows it.
fn command<'a>(text: &'a [Glyph], plain: &mut Vec<Glyph>, depth: usize) -> Result<&'a [Glyph]> {
    let length = text[1..].iter().take_while(|glyph| glyph.character.is_ascii_alphabetic()).count().max(1);
    let (whole, rest) = text.split_at(text.len().min(1 + length));
    let (name, written) = (whole[1..].text(), |text: &str| whole.rewritten(text));
    let replacement = match name.as_str() {
        "frac" | "dfrac" | "tfrac" | "sfrac" | "nicefrac" | "cfrac" => {
            let (top, rest) = operand(rest);
            let (bottom, rest) = operand(rest);
            if plain.last().is_some_and(|last| last.character.is_ascii_digit()) && top.text().parse::<u64>().is_ok() {
                return Err(say::mixed_number().at(whole.span()));
            }
            plain.extend(
                [
                    written("(("),
                    translated(top, depth + 1)?,
                    written(")/("),
                    translated(bottom, depth + 1)?,
                    written("))"),
                ]
                .concat(),
            );
            return Ok(rest);
        }
        "sqrt" if rest.char_at(0) != Some('[') => {
            let (radicand, rest) = operand(rest);
            plain.extend([written("√("), translated(radicand, depth + 1)?, written(")")].concat());
            return Ok(rest);
        }
        "\\" | "cr" => {
            plain.extend(written("\n"));
            return Ok(argument(rest, '[')
                .filter(|(gap, _)| gap.last().is_some_and(|unit| unit.character.is_alphabetic()))
                .map_or(rest, |(_, rest)| rest));
        }
        "begin" | "end" => return Ok(operand(rest).1),
        _ if SILENT_WITH_ARGUMENT.split(' ').any(|silent| silent == name) => return Ok(operand(rest).1),
        "left" | "right" if rest.char_at(0) == Some('.') => return Ok(&rest[1..]),
        "text" if opens_label(operand(rest).0) => {
            let (label, rest) = operand(rest);
            plain.extend(written(" ").iter().chain(label.trimmed()));
            return Ok(rest);
        }
        "quad" | "qquad" | "hfill" | ";" | " " if opens_label(rest) => " ",
        _ if name.trim().is_empty() || SILENT.split(' ').any(|silent| silent == name) => "",
        "amp" => "&",
        "cdot" | "times" => "*",
        "mid" | "vert" | "vline" | "vrule" => "|",
        "top" | "intercal" => "T",
        "{" | "}" => &name,
        "langle" => "(",
        "rangle" => ")",
        "dots" | "cdots" | "ldots" | "vdots" | "ddots" => "…",
        _ => GREEK
            .iter()
            .find(|(word, _)| *word == name)
            .map(|(_, letter)| *letter)
            .ok_or_else(|| say::unknown_command(&name).at(whole.span()))?,
    };
    plain.extend(written(replacement));
    Ok(rest)
}
