//! Numbers as programs and spreadsheets write them, read without floating point.

use crate::error::{Error, Result, quoted};
use crate::model::Exact;

/// A double holds any decimal of this many digits.
const SURE_DIGITS: u32 = 15;

/// A JSON number: the shortest decimal that means the same double, as JavaScript would print it.
pub fn json_number(text: &str) -> Result<Exact> {
    let written = text.parse()?;
    let is_short = text.len() <= SURE_DIGITS as usize;
    Ok(if is_short { written } else { shortest(written).unwrap_or(written) })
}

fn shortest(value: Exact) -> Option<Exact> {
    let nearest_double = |value| round(value, 2, 53).map(|(bits, unit)| Exact::new(bits, unit));
    let double = nearest_double(value)?;
    for digits in SURE_DIGITS..=17 {
        let (nearest, unit) = round(double, 10, digits)?;
        // Above a power of two the doubles are twice as far apart, so the next one up may fit.
        for decimal in [nearest, nearest + 1].map(|numer| Exact::new(numer, unit)) {
            if nearest_double(decimal)? == double {
                return Some(decimal);
            }
        }
    }
    None
}

/// The short decimal that floating point has blurred into `value`, as 0.3 into 0.30000000000000004:
/// a decimal of 16 to 19 digits that, rounded to 14, has no more than 9.
pub fn without_noise(written: &str, value: Exact) -> Option<Exact> {
    let has_run = || written.as_bytes().windows(3).any(|run| run == b"000" || run == b"999");
    if written.len() <= SURE_DIGITS as usize || !has_run() || written.contains('/') {
        return None;
    }
    let to = |digits| round(value, 10, digits).map(|(numer, unit)| Exact::new(numer, unit));
    let short = to(9)?;
    (to(14)? == short && to(SURE_DIGITS)? != value && to(19)? == value).then_some(short)
}

/// `value` to so many significant digits, ties to even, as a numerator and a power of `base`.
/// `None` where the whole part alone has more digits, or 128 bits are too few.
fn round(value: Exact, base: u128, digits: u32) -> Option<(u128, u128)> {
    let (denom, least) = (value.denom(), base.pow(digits - 1));
    let (mut numer, mut rest, mut unit) = (value.numer() / denom, value.numer() % denom, 1u128);
    if numer >= least * base || denom.checked_mul(base).is_none() {
        return None;
    }
    while numer < least {
        (numer, rest, unit) = (numer * base, rest * base, unit.checked_mul(base)?);
        while rest >= denom {
            (numer, rest) = (numer + 1, rest - denom);
        }
    }
    Some((numer + u128::from(2 * rest + numer % 2 > denom), unit))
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
    use crate::random::Random;

    #[test]
    fn a_json_number_is_the_shortest_decimal_of_its_double() {
        let mut random = Random::new(1);
        let mut doubles: Vec<f64> = (-60..40).map(|power| 2f64.powi(power)).collect();
        doubles.extend(
            (0..3_000).map(|_| {
                random.between(1, 1 << 53) as f64 / 10f64.powi(random.between(8, 26) as i32)
            }),
        );
        doubles.extend([0.1, 0.1 + 0.2, 1.0 / 3.0, 44.7]);
        for double in doubles {
            let expected = serde_json::to_string(&double).unwrap().parse::<Exact>().unwrap();
            for text in [format!("{double}"), format!("{double:.16e}"), format!("{double:.18e}")] {
                assert_eq!(json_number(&text).unwrap(), expected, "{text}");
            }
        }
    }
}
