//! Exact numbers, read from and written as decimals or fractions.

use std::fmt;
use std::str::FromStr;

use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{CheckedDiv, CheckedMul};

use crate::error::{Error, Result, quoted};

/// A non-negative rational number, read from a decimal (`0.4`, `1e-3`) or a fraction (`1/3`).
///
/// It prints as a decimal where one is exact, and as a fraction otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Exact(Ratio<u128>);

impl Exact {
    pub(crate) const ZERO: Self = Self(Ratio::new_raw(0, 1));
    pub(crate) const ONE: Self = Self(Ratio::new_raw(1, 1));

    /// The denominator must not be 0.
    pub(crate) fn new(numer: u128, denom: u128) -> Self {
        let divisor = gcd(numer, denom);
        Self(Ratio::new_raw(numer / divisor, denom / divisor))
    }

    pub(crate) fn numer(self) -> u128 {
        *self.0.numer()
    }

    pub(crate) fn denom(self) -> u128 {
        *self.0.denom()
    }

    pub(crate) fn checked_mul(self, other: Self) -> Option<Self> {
        self.0.checked_mul(&other.0).map(Self)
    }

    pub(crate) fn checked_div(self, other: Self) -> Option<Self> {
        self.0.checked_div(&other.0).map(Self)
    }

    /// For drawing and display only.
    pub(crate) fn to_f64(self) -> f64 {
        self.numer() as f64 / self.denom() as f64
    }

    /// The digits, and how many of them follow the point, if a decimal holds this number.
    fn as_decimal(self) -> Option<(u128, usize)> {
        let (places, power) = (0..=38)
            .map(|places| (places as usize, 10u128.pow(places)))
            .find(|(_, power)| power % self.denom() == 0)?;
        Some((self.numer().checked_mul(power / self.denom())?, places))
    }
}

/// Nearly all numbers fit 64 bits, where this is several times faster, above all in wasm.
pub(super) fn gcd(a: u128, b: u128) -> u128 {
    match (u64::try_from(a), u64::try_from(b)) {
        (Ok(a), Ok(b)) => a.gcd(&b).into(),
        _ => a.gcd(&b),
    }
}

impl From<u64> for Exact {
    fn from(whole: u64) -> Self {
        Self(Ratio::new_raw(whole.into(), 1))
    }
}

impl fmt::Display for Exact {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.as_decimal() {
            Some((digits, 0)) => write!(out, "{digits}"),
            Some((digits, places)) => {
                let (whole, rest) = digits.div_rem(&10u128.pow(places as u32));
                write!(out, "{whole}.{rest:0places$}")
            }
            None => write!(out, "{}", self.0),
        }
    }
}

impl FromStr for Exact {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim();
        let value = match text.split_once('/') {
            Some((numer, denom)) => fraction(numer.trim(), denom.trim()),
            None => decimal(text),
        };
        value.map_err(|error| {
            let text = quoted(text);
            match error {
                ParseError::Malformed => Error::invalid(format!(
                    "{text} is not a number; write a decimal such as 0.4 or a fraction such as 1/3"
                )),
                ParseError::Negative => Error::invalid(format!("{text} is negative")),
                ParseError::DivisionByZero => Error::invalid(format!("{text} divides by zero")),
                ParseError::TooLong => Error::too_large(format!(
                    "{text} needs more than 38 digits, so it cannot be held exactly"
                )),
            }
        })
    }
}

enum ParseError {
    Malformed,
    Negative,
    DivisionByZero,
    TooLong,
}

fn fraction(numer: &str, denom: &str) -> std::result::Result<Exact, ParseError> {
    let (numer, denom) = (decimal(numer)?, decimal(denom)?);
    let error = if denom == Exact::ZERO { ParseError::DivisionByZero } else { ParseError::TooLong };
    numer.checked_div(denom).ok_or(error)
}

fn decimal(text: &str) -> std::result::Result<Exact, ParseError> {
    let (negative, text) = split_sign(text);
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (negative_exponent, exponent) = split_sign(exponent);
    let (whole, part) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let all_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let has_digits = whole.len() + part.len() > 0 && !exponent.is_empty();
    if !(has_digits && [whole, part, exponent].into_iter().all(all_digits)) {
        return Err(ParseError::Malformed);
    }

    let part = part.trim_end_matches('0');
    let digits = (whole.bytes().chain(part.bytes()))
        .try_fold(0u128, |sum, digit| sum.checked_mul(10)?.checked_add((digit - b'0').into()))
        .ok_or(ParseError::TooLong)?;
    if digits == 0 {
        return Ok(Exact::ZERO);
    } else if negative {
        return Err(ParseError::Negative);
    }
    let exponent = i64::from(exponent.parse::<u32>().map_err(|_| ParseError::TooLong)?);
    let shift = if negative_exponent { -exponent } else { exponent } - part.len() as i64;
    let power = u32::try_from(shift.abs()).ok().and_then(|places| 10u128.checked_pow(places));
    let value = match shift {
        ..0 => power.map(|power| Exact::new(digits, power)),
        _ => power.and_then(|power| Some(Exact::new(digits.checked_mul(power)?, 1))),
    };
    value.ok_or(ParseError::TooLong)
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_print_in_one_spelling() {
        for (typed, printed) in [
            ("0.40", "0.4"),
            (".5", "0.5"),
            ("+2.", "2"),
            ("1e-3", "0.001"),
            ("1.5E+2", "150"),
            ("2/6", "1/3"),
            ("1 / 8", "0.125"),
            ("0.5/1.5", "1/3"),
            ("-0", "0"),
            ("0.30000000000000004", "0.30000000000000004"),
        ] {
            assert_eq!(typed.parse::<Exact>().unwrap().to_string(), printed);
        }
    }

    #[test]
    fn a_refusal_names_its_cause() {
        for (typed, cause) in [
            ("", "not a number"),
            (".", "not a number"),
            ("1e", "not a number"),
            ("1/2/3", "not a number"),
            ("NaN", "not a number"),
            ("-0.4", "negative"),
            ("1/0", "divides by zero"),
            ("1e999999999", "cannot be held"),
            ("1e-99999999999999", "cannot be held"),
        ] {
            let message = typed.parse::<Exact>().unwrap_err().to_string();
            assert!(message.contains(cause), "{typed}: {message}");
        }
    }
}
