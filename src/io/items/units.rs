//! Units after sizes. Bytes and Kubernetes CPU quantities are converted, and no others are.

use super::words::{has_word, is_among};
use crate::error::{Error, Result, quoted};
use crate::model::Exact;

const CORES: &[&str] = &["core", "cores", "cpu", "cpus", "vcpu", "vcpus"];

/// Words that are taken for a unit, and not for a name, when they follow a number.
#[rustfmt::skip]
const OTHERS: &[&str] = &[
    "mm", "cm", "dm", "m", "km", "in", "inch", "inches", "\"", "ft", "feet", "'", "yd", "мм", "см",
    "mg", "g", "kg", "t", "lb", "lbs", "oz", "кг", "ml", "l", "ms", "s", "sec", "min", "h", "hours",
    "w", "kw", "mhz", "ghz", "kbps", "mbps", "gbps", "kb", "mb", "gb", "tb",
];

/// The one unit that an input's sizes are read in. The empty text stands for no unit.
#[derive(Clone, Default)]
pub struct Units {
    pub target: String,
    /// What a number with no unit is in.
    implied: String,
    /// `m` is a thousandth of a core, and not a metre.
    is_cpu: bool,
    /// Each unit that has been converted, with its value in the target.
    converted: Vec<(String, Exact)>,
}

impl Units {
    /// Takes the capacity's unit if it has one, and otherwise the smallest in a sample of the sizes.
    pub fn choose(sizes: &[&str], header: &str, capacity_unit: &str) -> Self {
        let all: Vec<&str> = sizes.iter().map(|size| split_unit(size).1).collect();
        let millis = || sizes.iter().filter_map(|size| size.strip_suffix('m'));
        let looks_like_cpu = all.contains(&"m")
            && (header.is_empty() || is_among(header, &["size"]))
            && millis().all(|number| number.parse::<u32>().is_ok_and(|millis| millis >= 10));
        let is_cpu = looks_like_cpu || has_word(header, CORES);
        let has_none = all.iter().all(|unit| unit.is_empty());
        let implied = match header_unit(header) {
            Some(unit) => unit,
            None if is_cpu => "cores",
            None if has_none => capacity_unit,
            None => "",
        };
        let mut units = Self { implied: implied.into(), is_cpu, ..Self::default() };

        // A word that is not a known unit must follow every size, or it is more likely a mistake.
        let is_shared = all.len() > 1 && all.iter().all(|unit| *unit == all[0]);
        let all = all.iter().map(|&unit| if unit.is_empty() { implied } else { unit });
        let all: Vec<_> =
            all.filter(|unit| is_shared || unit.is_empty() || is_unit(unit)).collect();
        let count = |unit: &&&str| all.iter().filter(|other| other == unit).count();
        let usual = all.iter().take(super::SAMPLE).rev().max_by_key(count).unwrap_or(&implied);
        let smallest = all.iter().filter_map(|unit| Some((units.factor(unit, usual)?, unit))).min();
        units.target = match smallest {
            _ if !capacity_unit.is_empty() => capacity_unit,
            // Kubernetes reads a number with no unit as cores, so the capacity is in cores too.
            _ if is_cpu && all.contains(&"cores") => "cores",
            Some((_, unit)) => unit,
            None => usual,
        }
        .into();
        units
    }

    /// Whether `unit` is one at all, rather than a mistake in the number before it.
    pub fn accepts(&self, unit: &str) -> bool {
        unit.is_empty() || unit == self.target || is_unit(unit)
    }

    pub fn convert(&mut self, value: Exact, unit: &str) -> Result<Exact> {
        let unit = if unit.is_empty() { &self.implied } else { unit };
        if unit.len() + self.target.len() == 0 || unit == self.target {
            return Ok(value);
        }
        let factor = self.factor(unit, &self.target).ok_or_else(|| {
            let name = |unit: &str| if unit.is_empty() { "no unit".into() } else { quoted(unit) };
            let (unit, target) = (name(unit), name(&self.target));
            Error::invalid(format!("{unit} cannot be mixed with {target}; use one unit throughout"))
        })?;
        if factor != Exact::ONE && self.converted.iter().all(|(_, known)| *known != factor) {
            self.converted.push((unit.into(), factor));
        }
        value.checked_mul(factor).ok_or_else(|| {
            Error::too_large(format!("{value} {unit} has too many digits to convert exactly"))
        })
    }

    pub fn has_converted(&self) -> bool {
        !self.converted.is_empty()
    }

    pub fn note(&self) -> Option<String> {
        let target = &self.target;
        let rate = |(unit, factor): &(String, Exact)| format!(" 1 {unit} is {factor} {target}.");
        let rates: String = self.converted.iter().map(rate).collect();
        (!target.is_empty()).then(|| format!("The sizes and the capacity are in {target}.{rates}"))
    }

    /// How many of `to` make one `from`.
    fn factor(&self, from: &str, to: &str) -> Option<Exact> {
        let millicores = |unit| match unit {
            "m" if self.is_cpu => Some(1),
            _ => is_among(unit, CORES).then_some(1000),
        };
        let scales = bytes(from).zip(bytes(to)).or_else(|| millicores(from).zip(millicores(to)));
        let is_same = from == to || from.eq_ignore_ascii_case(to) && !case_matters(from, to);
        scales.map(|(from, to)| Exact::new(from, to)).or(is_same.then_some(Exact::ONE))
    }
}

/// `Mb` is not `MB`, `Mbps` is not `MBps`, and `mg` is not `Mg`. But `mm` is `MM`.
fn case_matters(left: &str, right: &str) -> bool {
    let is_byte_rate = |unit: &str| unit.ends_with("Bps") || unit.contains("B/");
    let [left_base, right_base] = [left, right].map(|unit| unit.strip_prefix(['m', 'M']));
    bytes(left) != bytes(right)
        || is_byte_rate(left) != is_byte_rate(right)
        || left.len() == 2 && left_base.is_some() && left_base == right_base
}

/// The bytes in one `unit`. `kB` and `k` are decimal, and `KiB` and `Ki` are binary.
fn bytes(unit: &str) -> Option<u128> {
    if unit == "B" || is_among(unit, &["byte", "bytes"]) {
        return Some(1);
    }
    let (prefix, rest) = unit.as_bytes().split_first()?;
    let power = 1 + b"KMGTP".iter().position(|known| *known == prefix.to_ascii_uppercase())?;
    let base: u128 = match (prefix, rest) {
        (b'k' | b'A'..=b'Z', b"") | (_, b"B") | (b'a'..=b'z', b"b") => 1000,
        (b'A'..=b'Z', b"i") | (_, b"iB" | b"ib") => 1024,
        _ => return None,
    };
    Some(base.pow(power as u32))
}

/// A rate such as `MB/s` is a unit too.
pub fn is_unit(word: &str) -> bool {
    let word = word.strip_suffix("/s").unwrap_or(word);
    bytes(word).is_some() || is_among(word, CORES) || is_among(word, OTHERS)
}

/// A number, and the one word or `%` that follows it.
pub fn split_unit(text: &str) -> (&str, &str) {
    let Some(last_digit) = text.bytes().rposition(|byte| byte.is_ascii_digit()) else {
        return (text, "");
    };
    let (number, unit) = text.split_at(last_digit + 1);
    let unit = unit.trim_start();
    let is_word = matches!(unit, "" | "%" | "\"" | "'")
        || unit.starts_with(char::is_alphabetic)
            && unit.chars().all(|next| next.is_alphabetic() || "/²³".contains(next));
    if is_word { (number, unit) } else { (text, "") }
}

/// A capacity such as `100` or `4 GiB`.
pub fn with_unit(text: &str) -> Result<(Exact, &str)> {
    let (number, unit) = Some(split_unit(text)).filter(|it| is_unit(it.1)).unwrap_or((text, ""));
    Ok((number.parse()?, unit))
}

/// The unit in `Size (GB)`, `length_mm` or `MiB`.
fn header_unit(header: &str) -> Option<&str> {
    let word = header.split(|next: char| !next.is_alphabetic()).rfind(|word| !word.is_empty())?;
    // One letter is a unit only in brackets: `w` may be a weight, and `Shop B` a title.
    let is_clear = word.len() > 1 || header.ends_with([')', ']']);
    (is_clear && is_unit(word) && !is_among(word, CORES)).then_some(word)
}
