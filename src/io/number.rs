//! Numbers as programs and spreadsheets write them, read as exact values.

use crate::error::{Error, Result, quoted};
use crate::model::Exact;

/// A double holds any decimal of this many digits.
const SURE_DIGITS: usize = 15;

/// A JSON number: the shortest decimal that means the same double, as JavaScript would print it.
/// A number with more than 15 digits before the point is kept as it is written.
pub fn json_number(text: &str) -> Result<Exact> {
    let written: Exact = text.parse()?;
    if text.len() <= SURE_DIGITS || written >= 10u64.pow(SURE_DIGITS as u32).into() {
        return Ok(written);
    }
    let double = text.parse().ok().and_then(serde_json::Number::from_f64);
    Ok(double.and_then(|double| double.to_string().parse().ok()).unwrap_or(written))
}

/// The short decimal that floating point has blurred into `written`, as 0.3 into
/// 0.30000000000000004: a decimal of 16 to 19 digits that, rounded to 14, has no more than 9.
pub fn without_noise(written: &str) -> Option<Exact> {
    if written.len() <= SURE_DIGITS || written.contains('/') {
        return None;
    }
    let mantissa = written.split(['e', 'E']).next()?;
    let digits: String = mantissa.chars().filter(char::is_ascii_digit).collect();
    let digits = Some(digits.trim_matches('0')).filter(|digits| matches!(digits.len(), 16..=19))?;
    if !matches!(digits[9..15].parse(), Ok(..=4 | 999_995u32..)) {
        return None;
    }
    let double = written.trim().replace(',', ".").parse::<f64>().ok().filter(|&d| d < 1e9)?;
    format!("{double:.8e}").parse().ok()
}

/// A size as people type it: a number, or a percentage of the capacity.
pub fn typed_size(text: &str, capacity: Exact) -> Result<Exact> {
    match text.strip_suffix('%') {
        Some(percent) => percent_of(percent.parse()?, capacity),
        None => text.parse(),
    }
}

pub fn percent_of(percent: Exact, capacity: Exact) -> Result<Exact> {
    let share = percent.checked_div(100.into());
    share.and_then(|share| share.checked_mul(capacity)).ok_or_else(|| {
        Error::too_large(format!("{percent}% of {capacity} has too many digits to hold exactly"))
    })
}

/// A count or a bin's number. `2.0` will do for 2.
pub fn whole_number(text: &str) -> Result<u32> {
    let refusal = |flaw| Error::invalid(format!("{} is {flaw}", quoted(text)));
    let value = text.parse::<Exact>().ok().filter(|value| value.denom() == 1);
    let whole = value.ok_or_else(|| refusal("not a whole number of 0 or more"))?.numer();
    whole.try_into().map_err(|_| refusal("too large"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_json_number_is_the_shortest_decimal_of_its_double() {
        for (written, read) in [
            ("0.40000000000000002220", "0.4"),
            ("4.470000000000000284e+01", "44.7"),
            ("0.30000000000000004", "0.30000000000000004"),
            ("9007199254740993", "9007199254740993"),
        ] {
            assert_eq!(json_number(written), read.parse(), "{written}");
        }
    }
}
