//! Tells sizes from other text, and cuts a line of a list into its entries.

use super::cells::trim;
use super::lines::uncommented;
use super::notation::{in_ascii, is_digits, is_number, plain};
use super::quantity::{TIMES, size_part};
use super::units::{is_unit, split_unit};

/// No entry with spaces in it is longer. The bound keeps the time for a line linear.
const MAX_JOINED_BYTES: usize = 200;

/// Whether `text` is meant as one size, good or bad, with any unit and count.
pub fn is_size(text: &str) -> bool {
    let text = in_ascii(text);
    let (number, unit) = split_unit(size_part(&text));
    // `2nd` and `3D` are names.
    let is_apart = text.strip_suffix(unit).is_some_and(|rest| rest.ends_with(' '));
    (matches!(unit, "" | "%") || is_apart || is_unit(unit))
        && (is_number(number) || plain(number, '.').or_else(|| plain(number, ',')).is_some())
}

/// The number in an entry, without its unit and count.
pub fn number_part(entry: &str) -> &str {
    split_unit(size_part(entry)).0
}

/// The text between blanks, semicolons, bars and quotes. `1 / 3`, `25 %`, `2 GB` and `3 x 0.4` are
/// one entry each. So are `1 200` and `23 1/2`, if `joins_numbers`.
pub fn entries(line: &str, joins_numbers: bool) -> impl Iterator<Item = &str> {
    let mut rest = uncommented(line);
    let next = move || {
        rest = &rest[rest.bytes().position(|byte| !is_break(byte))?..];
        let mut end = word_len(rest);
        while rest[end..].starts_with(' ') && end < MAX_JOINED_BYTES {
            let after = rest.len() - rest[end..].trim_start_matches(' ').len();
            let longer = after + word_len(&rest[after..]);
            let is_one_number = || {
                after == end + 1
                    && rest[after..].starts_with(|c: char| c.is_ascii_digit())
                    && is_size(rest[..longer].trim_matches(','))
            };
            if !(continues(&rest[..end], &rest[after..longer]) || joins_numbers && is_one_number())
            {
                break;
            }
            end = longer;
        }
        let entry = &rest[..end];
        rest = &rest[end..];
        Some(trim(entry.trim_matches(',')))
    };
    std::iter::from_fn(next).filter(|entry| !entry.is_empty())
}

fn is_break(byte: u8) -> bool {
    byte.is_ascii_whitespace() || matches!(byte, b';' | b'"' | b'|')
}

fn word_len(text: &str) -> usize {
    text.bytes().position(is_break).unwrap_or(text.len())
}

/// Whether `word` belongs to the `entry` before it.
fn continues(entry: &str, word: &str) -> bool {
    let is_numeric = |text: &str| text.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    if is_numeric(word) {
        return entry.ends_with('/') || entry.ends_with(TIMES) && is_numeric(entry);
    }
    let is_times = word.strip_prefix(TIMES).is_some_and(|rest| rest.is_empty() || is_numeric(rest));
    let unit = word.split(',').next().filter(|unit| is_unit(unit));
    word.starts_with(['/', '%'])
        || is_numeric(entry) && !entry.ends_with(',') && (is_times || unit.is_some())
}

/// It starts with a word, and any number in it is whole, as in `Trace of May 2021` but not `O.4`.
pub fn is_title(line: &str) -> bool {
    let words = |text| entries(text, false);
    let undecorated = line.trim_start_matches(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric());
    let first = words(undecorated).next().unwrap_or_default();
    let is_typo = first.rsplit_once(['.', '/']).is_some_and(|(_, end)| is_digits(end));
    first.starts_with(char::is_alphabetic)
        && !(is_typo || is_missing(first) || is_missing(line.trim()))
        && words(line).flat_map(|word| word.split(',')).all(|w| is_digits(w) || !is_number(w))
        && words(line).filter(|word| word.split(',').all(is_digits)).count() < 3
}

/// A word that stands where a number is missing, and so is neither a title nor a comment.
pub fn is_missing(text: &str) -> bool {
    let by_programs = ["nan", "na", "n/a", "null", "none", "inf", "infinity"];
    let by_spreadsheets = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!"];
    is_among(text, &by_programs) || is_among(text, &by_spreadsheets)
}

/// Whether `text` is one of `words`, in either case.
pub fn is_among(text: &str, words: &[&str]) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(text))
}

pub fn has_word(text: &str, words: &[&str]) -> bool {
    text.split(|c: char| !c.is_ascii_alphabetic()).any(|word| is_among(word, words))
}
