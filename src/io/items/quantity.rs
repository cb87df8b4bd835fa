//! Quantities: `3x 1200`, `0.4 × 3`, and the headers of columns that count rather than measure.

use super::notation::is_digits;
use crate::error::ErrorKind;
use crate::model::Exact;

pub const TIMES: [char; 4] = ['x', 'X', '×', '*'];

const QUANTITIES: &[&str] = &["quantity", "quantities", "qty", "count", "copies", "demand", "pcs"];
/// A replica is not another item, so such a column is neither a size nor a quantity.
const REPLICAS: &[&str] = &["replica", "instance"];
/// These may stand beside the words above, as in `item_count` or `No. of copies`.
#[rustfmt::skip]
const FILLERS: &[&str] = &[
    "item", "piece", "number", "num", "no", "of", "s", "ordered", "order", "required", "req", "needed",
];

pub fn is_quantity_header(header: &str) -> bool {
    is_made_of(header, QUANTITIES, FILLERS)
}

pub fn is_count_header(header: &str) -> bool {
    is_made_of(header, &[QUANTITIES, REPLICAS].concat(), FILLERS)
}

/// Whether the letters of `header` spell some of `words`, and nothing else but `fillers`.
fn is_made_of(header: &str, words: &[&str], fillers: &[&str]) -> bool {
    let letters = header.replace(|next: char| !next.is_alphabetic(), "").to_lowercase();
    let mut rest = letters.as_str();
    while let Some(shorter) = words.iter().chain(fillers).find_map(|word| rest.strip_prefix(word)) {
        rest = shorter;
    }
    rest.is_empty() && words.iter().any(|word| letters.contains(word))
}

/// A cell such as `3x` or `×3`.
pub fn is_multiplier(text: &str) -> bool {
    !is_digits(text) && is_digits(text.trim_matches(TIMES))
}

/// A count too large to hold is as good as the largest, which every limit refuses.
pub fn count(text: &str) -> Option<usize> {
    match (!text.is_empty()).then(|| text.parse::<Exact>())? {
        Ok(value) if value.denom() == 1 => Some(value.numer().try_into().unwrap_or(usize::MAX)),
        Err(error) if error.kind() == ErrorKind::TooLarge => Some(usize::MAX),
        _ => None,
    }
}

/// A size and a count, in either order, with a times sign between them.
pub struct Product<'a> {
    first: &'a str,
    second: &'a str,
    /// The order, where the spelling shows it.
    pub count_first: Option<bool>,
}

impl<'a> Product<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        // This is much quicker than a search by characters. 0x97 is the last byte of `×`.
        text.bytes().find(|byte| matches!(byte, b'x' | b'X' | b'*' | 0x97))?;
        let (before, after) = text.rsplit_once(TIMES)?;
        let (first, second) = (before.trim_end(), after.trim_start());
        let is_numeric = |side: &str| side.starts_with(|c: char| c.is_ascii_digit() || c == '.');
        let touches = (first == before, second == after);
        let count_first = match (is_digits(first), is_digits(second)) {
            (false, false) => return None,
            (true, true) if touches.0 != touches.1 => Some(touches.0),
            (true, true) => (first == second).then_some(true),
            (is_first, _) => Some(is_first),
        };
        let is_product = is_numeric(first) && is_numeric(second) && first != "0";
        is_product.then_some(Self { first, second, count_first })
    }

    /// The size and the count.
    pub fn parts(&self, count_first: bool) -> (&'a str, &'a str) {
        if count_first { (self.second, self.first) } else { (self.first, self.second) }
    }
}

/// `text` without its count, if it has one.
pub fn size_part(text: &str) -> &str {
    Product::parse(text).map_or(text, |it| it.parts(it.count_first.unwrap_or_default()).0)
}
