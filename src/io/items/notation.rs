//! One number as people and spreadsheets write it.

use std::borrow::Cow;

use super::options::Answer;
use crate::error::{Result, counted};
use crate::io::number::without_noise;
use crate::model::Exact;

/// What may stand between groups of three digits.
const GROUP_SEPARATORS: [char; 8] = [',', '.', ' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’'];

#[rustfmt::skip]
const FRACTIONS: [(char, &str); 9] = [
    ('½', "1/2"), ('⅓', "1/3"), ('⅔', "2/3"), ('¼', "1/4"), ('¾', "3/4"),
    ('⅛', "1/8"), ('⅜', "3/8"), ('⅝', "5/8"), ('⅞', "7/8"),
];

/// What is known of an input's numbers, and what has been made of them.
#[derive(Clone, Default)]
pub struct Notation {
    /// The decimal mark, if the options or the input show it.
    pub decimal: Option<char>,
    /// The input gives reason to think that `1.200` may be 1200.
    point_may_mean_thousands: bool,
    read_comma: bool,
    first_joined: Option<String>,
    first_rounded: Option<String>,
    rounded: usize,
}

impl Notation {
    /// Looks for the decimal mark in a sample of the numbers. `may_group` is whether the rest of
    /// the input suggests that a point separates thousands.
    pub fn learn(&mut self, numbers: &[&str], may_group: bool) {
        let shows = |mark| numbers.iter().any(|number| shown_mark(number) == Some(mark));
        let (point, comma) = (shows('.'), shows(','));
        self.decimal = self.decimal.or((point != comma).then_some(if point { '.' } else { ',' }));
        self.point_may_mean_thousands = comma || may_group;
    }

    pub fn is_ambiguous(&self, number: &str) -> bool {
        self.decimal.is_none()
            && (may_be_thousands(number, b',')
                || self.point_may_mean_thousands && may_be_thousands(number, b'.'))
    }

    pub fn read(&mut self, number: &str) -> Result<Exact> {
        let is_plain = number.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'/'))
            && !(self.decimal == Some(',') && may_be_thousands(number, b'.'));
        let parsed = is_plain.then(|| number.parse().ok()).flatten();
        let value = parsed.map_or_else(|| self.read_marks(number), Ok)?;
        let Some(short) = without_noise(number) else { return Ok(value) };
        self.first_rounded.get_or_insert_with(|| format!("{value} as {short}"));
        self.rounded += 1;
        Ok(short)
    }

    fn read_marks(&mut self, number: &str) -> Result<Exact> {
        let is_comma_first = self.decimal == Some(',') || !may_be_thousands(number, b',');
        if let Some((whole, part)) = number.split_once(',')
            && is_comma_first
            && is_digits(whole)
            && is_digits(part)
        {
            self.read_comma = true;
            return [whole, ".", part].concat().parse();
        }
        let marks = if is_comma_first { [',', '.'] } else { ['.', ','] };
        let Some((mark, text)) = marks.iter().find_map(|&mark| Some((mark, plain(number, mark)?)))
        else {
            return number.parse();
        };
        let value = text.parse()?;
        self.read_comma |= mark == ',' && number.contains(',');
        if self.first_joined.is_none() && text != number.replace(mark, ".") {
            self.first_joined = Some(format!("{number} was read as {value}."));
        }
        Ok(value)
    }

    pub fn notes(&self) -> impl Iterator<Item = String> {
        let comma = self.read_comma.then(|| "The decimal mark is a comma.".into());
        let rounded = self.first_rounded.as_ref().map(|first| {
            let sizes = counted(self.rounded, "size");
            format!("Floating-point noise was rounded off {sizes}, reading {first}.")
        });
        [comma, self.first_joined.clone(), rounded].into_iter().flatten()
    }
}

/// The value of `number` under each decimal mark that gives it one.
pub fn readings(number: &str) -> Vec<(String, Answer)> {
    let reading = |mark| Some((value(number, mark)?.to_string(), Answer::Decimal(mark)));
    ['.', ','].into_iter().filter_map(reading).collect()
}

pub fn value(number: &str, decimal: char) -> Option<Exact> {
    plain(number, decimal)?.parse().ok()
}

/// `number` as [`Exact`] reads it, if it is well formed with this decimal mark.
pub fn plain(number: &str, decimal: char) -> Option<String> {
    if let Some(fraction) = improper_fraction(number) {
        return Some(fraction);
    }
    let (whole, rest) = number.split_at(number.find(decimal).unwrap_or(number.len()));
    let mut text =
        if is_grouped(whole) { whole.replace(GROUP_SEPARATORS, "") } else { whole.into() };
    let other = if decimal == '.' { ',' } else { '.' };
    if text.contains(other) || rest.contains(other) {
        return None;
    }
    text.extend(rest.chars().map(|next| if next == decimal { '.' } else { next }));
    is_number(&text).then_some(text)
}

/// The decimal mark, if `number` can be read with only one of the two.
fn shown_mark(number: &str) -> Option<char> {
    let (point, comma) = (plain(number, '.').is_some(), plain(number, ',').is_some());
    (point != comma).then_some(if point { '.' } else { ',' })
}

/// A mixed number, `23 1/2` or `23-1/2`, as `47/2`.
fn improper_fraction(number: &str) -> Option<String> {
    let (rest, denom) = number.split_once('/')?;
    let (whole, numer) = rest.split_once([' ', '\u{a0}', '-'])?;
    let [whole, numer, denom] = [whole, numer, denom].map(|part| part.parse::<u32>().ok());
    let (whole, numer, denom) = (u64::from(whole?), u64::from(numer?), u64::from(denom?));
    (numer < denom).then(|| format!("{}/{denom}", whole * denom + numer))
}

/// A whole number in groups of three, such as `1,250` or `12 000 000`.
fn is_grouped(text: &str) -> bool {
    let Some(separator) = text.chars().find(|next| !next.is_ascii_digit()) else { return false };
    let mut groups = text.split(separator);
    GROUP_SEPARATORS.contains(&separator)
        && groups
            .next()
            .is_some_and(|first| matches!(first.len(), 1..=3) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// `1,250` or `1.250`, whose `mark` may be a decimal mark or a thousands separator.
pub fn may_be_thousands(text: &str, mark: u8) -> bool {
    matches!(text.as_bytes(), [b'1'..=b'9', .., found, _, _, _] if *found == mark)
        && text.len() < 8
        && is_grouped(text)
}

/// Whether `text` is meant as one number without separators, good or bad. A date is not.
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

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `text` with its full-width characters and its fractions, such as `½`, in ASCII.
pub fn in_ascii(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    let narrow = |next: char| match next {
        '！'..='～' => char::from((u32::from(next) - 0xFEE0) as u8),
        '\u{3000}' => ' ',
        '、' => ',',
        _ => next,
    };
    let (mut ascii, mut chars) = (String::new(), text.chars().map(narrow).peekable());
    while let Some(next) = chars.next() {
        match FRACTIONS.iter().find(|fraction| fraction.0 == next) {
            Some((_, fraction)) if !chars.peek().is_some_and(char::is_ascii_digit) => {
                ascii.extend(ascii.ends_with(|last: char| last.is_ascii_digit()).then_some('-'));
                ascii.push_str(fraction);
            }
            _ => ascii.push(next),
        }
    }
    ascii.into()
}
