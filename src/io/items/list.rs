//! A plain list: sizes parted by blanks, line breaks, semicolons or commas.

use super::cells::{Row, trim};
use super::collector::Collector;
use super::columns::{counts_rows, labels};
use super::layout::Layout;
use super::lines::{Line, Lines, uncommented};
use super::spelling::{PLAIN_NUMBERS, may_be_thousands, shows_decimal_comma};
use super::spelling::{has_decimal_comma, is_digits, is_missing, is_number};
use crate::error::{Error, Result, quoted};
use crate::scenario::rules::at_item;

/// What a comma between digits does.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Comma {
    Parts,
    Decimal,
}

/// `block` is there if the numbers stand in columns, of which the user may want only one.
pub async fn read(
    sample: &[Line<'_>],
    block: Option<&Layout<'_>>,
    lines: &mut Lines<'_>,
    out: &mut Collector<'_>,
) -> Result<()> {
    let title_count = sample.iter().position(|line| !is_title(line.text)).unwrap_or(0);
    let rows = &sample[title_count..];
    // `0,40` over `1,35` and `2,60` may well be numbered rows.
    let is_numbered = block.is_some_and(|block| counts_rows(&block.rows, 0));
    let usual = usual_comma(rows, title_count > 0).filter(|_| !is_numbered);
    let sampled = || rows.iter().flat_map(|line| words(line.text));
    out.spelling.comma_is_decimal =
        usual == Some(Comma::Decimal) && sampled().any(shows_decimal_comma);
    out.note("Read as a plain list of sizes.");
    if let Some(block) = block.filter(|_| usual != Some(Comma::Decimal)) {
        out.reading.columns = labels(&Row::new(), block.width, &block.rows);
        out.note("Every number is a size, row by row. If only one column holds sizes, choose it.");
    }

    while let Some(line) = lines.next().await {
        if rows.first().is_some_and(|first| line.number < first.number) {
            lines.titles.add(line.number);
            continue;
        }
        let text = uncommented(line.text).trim();
        for word in words(text) {
            let comma = if word.contains(',') { own_comma(word).or(usual) } else { None };
            for size in word.split(|c| c == ',' && comma == Some(Comma::Parts)) {
                let row = match comma {
                    None if word.contains(',') => Err(ambiguous(word)),
                    _ if size.is_empty() => continue,
                    _ => out.item(size, ""),
                };
                let is_alone = size.len() == text.len();
                let place = |error| if is_alone { error } else { at_item(out.rows(), error) };
                out.push(line.number, row.map_err(place))?;
                lines.pace.tick(1).await;
            }
        }
    }
    Ok(())
}

/// The text between blanks, semicolons and quotes. `1 / 3` and `25 %` are one word each.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = uncommented(text);
    let is_break = |byte: u8| byte.is_ascii_whitespace() || byte == b';' || byte == b'"';
    let next = move || {
        let bytes = rest.as_bytes();
        let start = bytes.iter().position(|&byte| !is_break(byte))?;
        let mut end = start;
        loop {
            end += bytes[end..].iter().take_while(|&&byte| !is_break(byte)).count();
            let after = end + bytes[end..].iter().take_while(|&&byte| byte == b' ').count();
            match (bytes[end - 1], bytes.get(after)) {
                (_, Some(b'/' | b'%')) | (b'/', Some(b'0'..=b'9')) => end = after,
                _ => break,
            }
        }
        let word = &rest[start..end];
        rest = &rest[end..];
        Some(trim(word.trim_matches(',')))
    };
    std::iter::from_fn(next).filter(|word| !word.is_empty())
}

/// It starts with a word, and any number in it is whole, as in `Trace of May 2021` but not `O.4`.
pub fn is_title(text: &str) -> bool {
    let undecorated = text.trim_start_matches(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric());
    let first = words(undecorated).next().unwrap_or_default();
    let is_typo = first.rsplit_once(['.', '/']).is_some_and(|(_, end)| is_digits(end));
    first.starts_with(char::is_alphabetic)
        && !(is_typo || is_missing(first) || is_missing(text.trim()))
        && words(text).flat_map(|word| word.split(',')).all(|w| is_digits(w) || !is_number(w))
        && words(text).filter(|word| word.split(',').all(is_digits)).count() < 3
}

/// What the comma in `word` must do, whatever the rest of the list is like.
fn own_comma(word: &str) -> Option<Comma> {
    let (before, after) = word.split_once(',')?;
    if !has_decimal_comma(word) || word.contains('/') {
        let may_be_grouped = word
            .split_once('.')
            .is_some_and(|(whole, part)| may_be_thousands(whole, b',') && is_digits(part));
        return (!may_be_grouped).then_some(Comma::Parts);
    }
    // No size is 0 or starts with a needless 0.
    let has_zero = before.trim_start_matches('-') == "0" || after.starts_with('0');
    (has_zero && shows_decimal_comma(word)).then_some(Comma::Decimal)
}

/// What the list's commas do, where the sample shows one use and not the other.
fn usual_comma(rows: &[Line], has_title: bool) -> Option<Comma> {
    let (mut parts, mut decimal, mut with_comma, mut total) = (false, false, 0, 0);
    for line in rows {
        let has_other_delimiter = line.text.contains([';', '\t', '"']);
        for word in words(line.text) {
            total += 1;
            if word.contains(',') {
                with_comma += 1;
                match own_comma(word) {
                    Some(Comma::Parts) => parts = true,
                    own => decimal |= own.is_some() || has_other_delimiter,
                }
            }
        }
    }
    // One column, under a header or with whole numbers among the decimals.
    let is_column = total == rows.len() && total > 1 && with_comma > 0;
    decimal |= !parts && is_column && (has_title || total > 4 && with_comma + 1 < total);
    (parts != decimal).then_some(if parts { Comma::Parts } else { Comma::Decimal })
}

fn ambiguous(word: &str) -> Error {
    Error::invalid(format!(
        "{} is ambiguous: the comma may be a decimal comma, separate thousands or part two sizes; \
         {PLAIN_NUMBERS}, and put a space between sizes",
        quoted(word)
    ))
}
