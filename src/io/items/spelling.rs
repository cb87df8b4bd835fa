//! One size as people and spreadsheets spell it.

use crate::error::{Error, Result, counted, quoted};
use crate::io::number::{percent_of, without_noise};
use crate::model::Exact;

pub const PLAIN_NUMBERS: &str = "use decimal points and no thousands separator";

/// What is known of an input's numbers, and what has been made of them.
#[derive(Default)]
pub struct Spelling {
    /// The input has shown that its decimal mark is a comma, which settles `1,250`.
    pub comma_is_decimal: bool,
    read_comma: bool,
    read_percent: bool,
    rounded: usize,
    first_rounded: String,
}

impl Spelling {
    pub fn size(&mut self, text: &str, capacity: Exact) -> Result<Exact> {
        if text.is_empty() {
            return Err(Error::invalid("the size is missing"));
        }
        let number = text.strip_suffix('%').unwrap_or(text);
        let unusual_mark = if self.comma_is_decimal { b'.' } else { b',' };
        if may_be_thousands(number, unusual_mark) {
            return Err(Error::invalid(format!(
                "{} is ambiguous: it may have decimals or a thousands separator; {PLAIN_NUMBERS}",
                quoted(text)
            )));
        }
        let mut value = if has_decimal_comma(number) {
            self.read_comma = true;
            number.replace(',', ".").parse()?
        } else {
            number.parse().map_err(|error| match is_grouped(number) {
                true => Error::invalid(format!("{} has separators; {PLAIN_NUMBERS}", quoted(text))),
                false => error,
            })?
        };
        if let Some(short) = without_noise(number) {
            if self.rounded == 0 {
                self.first_rounded = format!("{value} as {short}");
            }
            (value, self.rounded) = (short, self.rounded + 1);
        }
        let is_percent = number.len() < text.len();
        self.read_percent |= is_percent;
        if is_percent { percent_of(value, capacity) } else { Ok(value) }
    }

    pub fn explain(&self, notes: &mut Vec<String>) {
        if self.read_comma {
            notes.push("A comma inside a number is a decimal comma.".into());
        }
        if self.read_percent {
            notes.push("Percentages are shares of the capacity.".into());
        }
        if self.rounded > 0 {
            notes.push(format!(
                "Floating-point noise was rounded off {}, reading {}. A fraction is never rounded.",
                counted(self.rounded, "size"),
                self.first_rounded
            ));
        }
    }
}

/// Whether `text` is meant as one number, good or bad. Dates and addresses are not.
pub fn is_number(text: &str) -> bool {
    let text = text.trim_start_matches(['-', '−', '+']);
    let text = text.strip_suffix('%').unwrap_or(text).trim_end();
    let is_decimal = |text: &str| {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, part) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
        let all_digits = |text: &str| text.is_empty() || is_digits(text);
        whole.len() + part.len() > 0
            && all_digits(whole)
            && all_digits(part)
            && is_digits(exponent.trim_start_matches(['-', '+']))
    };
    let (numer, denom) = text.split_once('/').unwrap_or((text, "1"));
    is_decimal(numer.trim_end()) && is_decimal(denom.trim_start())
}

/// A word that stands where a number is missing, and so is neither a title nor a comment.
pub fn is_missing(text: &str) -> bool {
    let by_programs = ["nan", "na", "n/a", "null", "none", "inf", "infinity"];
    let by_spreadsheets = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!"];
    is_among(text, &by_programs) || is_among(text, &by_spreadsheets)
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// One number, with a comma in it.
pub fn has_decimal_comma(text: &str) -> bool {
    text.bytes().any(|byte| byte == b',') && !text.contains('.') && is_number(text)
}

/// A number whose comma cannot be a thousands separator.
pub fn shows_decimal_comma(text: &str) -> bool {
    has_decimal_comma(text) && !may_be_thousands(text.trim_end_matches('%'), b',')
}

/// One to three digits, not led by 0, then `mark` and three more.
pub fn may_be_thousands(text: &str, mark: u8) -> bool {
    match text.as_bytes() {
        [b'1'..=b'9', more @ .., found, _, _, _] if *found == mark && more.len() < 3 => {
            text.bytes().filter(u8::is_ascii_digit).count() == text.len() - 1
        }
        _ => false,
    }
}

/// As `1,250.5`, `1.250,5` or `1 250`.
fn is_grouped(text: &str) -> bool {
    let groups = || text.split([',', '.', ' ', '\u{a0}', '\u{202f}', '\'']);
    groups().all(is_digits) && groups().nth(1).is_some_and(|group| group.len() == 3)
}

/// Whether `text` is one of `words`, in either case.
pub fn is_among(text: &str, words: &[&str]) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(text))
}
