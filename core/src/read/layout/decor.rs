//! Takes off what a program or a person puts around the data: prompts, titles, drawn brackets, column blocks.

use super::{
    super::{
        glyph::{Glyph, Glyphs},
        letters::is_value_word,
    },
    Sheet, congruence,
    line::split_at_spaces,
};
use crate::{
    error::Result,
    limits,
    pace::pause,
    wording::{input, layout as say},
};

const DRAWN_BRACKETS: &str = "⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠⎧⎨⎩⎪┌┐└┘";
const PROMPTS: [&str; 5] = [">>>", ">>", ">", "sage:", "julia>"];
const TITLE_WORDS: &str = "homework hw exercise problem question example matrix table sheet week assignment worksheet quiz \
    exam task chapter section system lab aufgabe blatt übung exercice ejercicio opgave";

/// The data, and the factor that MATLAB prints above it.
pub(super) async fn removed(text: &[Glyph], sheet: &mut Sheet) -> Result<(Vec<Glyph>, Option<Vec<Glyph>>)> {
    let text: Vec<Glyph> = congruence::removed(text, sheet)?
        .iter()
        .map(|glyph| {
            if !glyph.character.is_ascii() && DRAWN_BRACKETS.contains(glyph.character) {
                glyph.turned(' ')
            } else {
                *glyph
            }
        })
        .collect();
    pause().await;
    let lines = text.split(|glyph| glyph.character == '\n').map(without_prompt).map(without_comment);
    let mut lines: Vec<&[Glyph]> = filled(lines)?;
    pause().await;
    lines = own_print(&lines).unwrap_or(lines);
    if let Some(bar) = lines.iter().find(|line| line.has('─') && !line.has('┼')) {
        return Err(say::drawn_fraction().at(bar.trimmed().span()));
    }
    lines.retain(|line| !is_comment(line.trimmed()) || (sheet.note(say::left_out(&line.text())), false).1);
    let factor = lines
        .iter()
        .take(3)
        .position(|line| scale_factor(line).is_some())
        .and_then(|index| scale_factor(lines.remove(index)));
    if let Some(factor) = factor {
        sheet.note(say::scaled(&factor.text()));
    }
    pause().await;
    let mut lines = side_by_side(&lines)?;
    let titles = lines.iter().take(lines.len().saturating_sub(1)).take_while(|line| is_title(line.trimmed())).count();
    for title in lines.drain(..titles).filter(|title| !title.has('=')) {
        sheet.note(say::left_out(&title.text()));
    }
    Ok((lines.iter().flat_map(|line| ended(line)).collect(), factor.map(<[Glyph]>::to_vec)))
}

/// All that there is to take off a bare table of numbers.
pub(super) async fn without_blank_lines(text: &[Glyph]) -> Result<Vec<Glyph>> {
    pause().await;
    Ok(filled(text.split(|glyph| glyph.character == '\n'))?.into_iter().flat_map(ended).collect())
}

fn filled<'a>(lines: impl Iterator<Item = &'a [Glyph]>) -> Result<Vec<&'a [Glyph]>> {
    let lines: Vec<&[Glyph]> = lines.filter(|line| !is_blank(line)).collect();
    // A matrix may be printed with one entry a line, and no more than that is worth looking at.
    if lines.len() > limits::ROWS * limits::COLUMNS { Err(input::too_many_rows(lines.len())) } else { Ok(lines) }
}

fn ended(line: &[Glyph]) -> Vec<Glyph> {
    line.iter().copied().chain(line.last().map(|last| last.turned('\n'))).collect()
}

fn without_prompt(line: &[Glyph]) -> &[Glyph] {
    let ink = line.trimmed();
    let numbered = ["In[", "In [", "Out[", "(%o", "(%i"].iter().find_map(|start| ink.without_prefix(start));
    let after_number = numbered.and_then(|rest| {
        let rest = rest.skipping(|character| character.is_ascii_digit());
        let rest = rest.without_prefix("]").or(rest.without_prefix(")"))?;
        Some(rest.without_prefix("//MatrixForm").unwrap_or(rest).skipping(|character| ":= ".contains(character)))
    });
    after_number
        .or(PROMPTS.iter().find_map(|prompt| ink.without_prefix(prompt)).filter(|rest| !rest.is_empty()))
        .unwrap_or(line)
}

/// Empty lines, rules drawn across a table, and the gaps within a drawn bracket.
fn is_blank(line: &[Glyph]) -> bool {
    let is_only = |characters: &str| {
        line.iter().all(|glyph| glyph.character.is_whitespace() || characters.contains(glyph.character))
    };
    is_only("|,;")
        || (is_only("-+|:=[]─┼") && (line.find("--").is_some() || line.find("-|").is_some()))
        || (is_only("[]") && line.has('[') && line.has(']') && line.len() > 2)
        || line.trimmed().without_prefix("sep=").is_some_and(|separator| separator.len() <= 1)
        || line.trimmed().without_prefix("```").is_some()
}

/// Pivotboard's own text: perhaps a line of column names, and then rows as in `R₂ [ 0 -2 ] ← R₂ − 3R₁`.
fn own_print<'a>(lines: &[&'a [Glyph]]) -> Option<Vec<&'a [Glyph]>> {
    let entries = |line: &&'a [Glyph]| {
        let label = line.trimmed().iter().take_while(|glyph| glyph.character.is_alphanumeric()).count();
        let rest = line.trimmed()[label..].trimmed();
        let closer = [("[ ", " ]"), ("( ", " )"), ("| ", " |")]
            .into_iter()
            .find(|(opener, _)| rest.without_prefix(opener).is_some())?
            .1;
        let end = (1..rest.len()).rfind(|&end| {
            rest[end..].without_prefix(closer).is_some_and(|after| after.char_at(0).is_none_or(char::is_whitespace))
        })?;
        (is_row_name(&line.trimmed()[..label].text()) && !rest[..end].has(';')).then(|| &rest[1..end])
    };
    let rows: Option<Vec<&[Glyph]>> =
        lines.iter().skip(usize::from(entries(lines.first()?).is_none())).map(entries).collect();
    rows.filter(|rows| !rows.is_empty())
}

/// R2, a2 or II, and not a parameter or a function.
fn is_row_name(word: &str) -> bool {
    let number = word.strip_prefix(char::is_alphabetic).unwrap_or("");
    (!number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit()))
        || (!word.is_empty() && word.chars().all(|numeral| "IVXLC".contains(numeral)))
}

/// `%` or `#` after some entries, with a space on both sides.
fn without_comment(line: &[Glyph]) -> &[Glyph] {
    [" % ", " # "]
        .iter()
        .filter_map(|mark| line.find(mark))
        .min()
        .filter(|&end| line[end + 3..].iter().any(|glyph| glyph.character.is_alphabetic()))
        .map_or(line, |end| &line[..end])
}

fn is_comment(line: &[Glyph]) -> bool {
    ["# ", "## ", "### ", "% ", "%% ", "// "].iter().any(|start| line.without_prefix(start).is_some())
}

fn scale_factor(line: &[Glyph]) -> Option<&[Glyph]> {
    let factor = line.trimmed().without_suffix("*")?.trimmed();
    (factor.has('e') && factor.iter().all(|glyph| "0123456789.e+-".contains(glyph.character))).then_some(factor)
}

/// A wide matrix is printed in blocks of columns, each under a heading.
fn side_by_side(lines: &[&[Glyph]]) -> Result<Vec<Vec<Glyph>>> {
    let is_heading = |line: &&[Glyph]| {
        let after = |word: &str| {
            line.trimmed().without_prefix(word)?.skipping(|character| character.is_ascii_digit()).trimmed().into()
        };
        let is_range = |rest: &[Glyph]| {
            rest.is_empty() || ["through", "and", "to", ":"].iter().any(|word| rest.without_prefix(word).is_some())
        };
        line.trimmed().without_prefix("[,").is_some()
            || ["Columns ", "Column "].into_iter().filter_map(after).any(is_range)
    };
    let mut blocks = lines.split(is_heading);
    let above: Vec<Vec<Glyph>> = blocks.next().unwrap_or_default().iter().map(|line| line.to_vec()).collect();
    let blocks: Vec<&[&[Glyph]]> = blocks.collect();
    let height = blocks.first().map_or(0, |block| block.len());
    if blocks.iter().any(|block| block.len() != height) {
        return Err(say::uneven_blocks());
    }
    let part = |block: &&[&[Glyph]], row: usize| {
        let line = block[row].trimmed();
        let entries = line.find(",]").map_or(line, |end| &line[end + 2..]);
        [&[line[0].turned(' ')], entries].concat()
    };
    Ok(above
        .into_iter()
        .chain((0..height).map(|row| blocks.iter().flat_map(|block| part(block, row)).collect()))
        .collect())
}

/// Words, and nothing that could be a row with a slip in it.
fn is_title(line: &[Glyph]) -> bool {
    let text = line.text().to_ascii_lowercase().replace('Ü', "ü");
    let text = text.trim_matches(['"', ',', ';', '\t', ' ', '*']);
    let words: Vec<&str> = text.split([' ', ',', ';', '\t', '"']).filter(|word| !word.is_empty()).collect();
    let is_number = |word: &&str| {
        !word.contains(char::is_alphabetic) && word.contains(|character: char| character.is_ascii_digit())
    };
    let is_prose = |word: &&str| {
        word.chars().take_while(|character| character.is_alphabetic()).count() >= 3 && !is_value_word(word)
    };
    if words.windows(2).any(|pair| pair.iter().all(is_number)) || text.contains('\\') {
        return false;
    }
    if text.ends_with([':', '=']) {
        return text.contains(char::is_alphabetic)
            && split_at_spaces(line).len() > usize::from(text.contains(['+', '-']) && text.ends_with('='));
    }
    let Some(first) = words
        .first()
        .filter(|_| !text.contains(['=', '[', '{', '<', '|']) && !text.split(' ').any(|word| word.find('(') > Some(0)))
    else {
        return false;
    };
    let is_named =
        TITLE_WORDS.split(' ').any(|word| word == first.trim_end_matches(|character: char| !character.is_alphabetic()));
    is_named
        || (is_prose(first) && (!words.iter().any(is_number) || words.iter().copied().filter(is_prose).count() >= 3))
}
