//! Whether a comma or a space between digits in a list separates two sizes or is inside one.

use std::borrow::Cow;

use super::notation::{is_number, may_be_thousands, plain, readings, value};
use super::options::{Answer, ItemOptions};
use super::words::{entries, number_part};

/// Each `splits` is `None` if the list does not show it.
pub struct Separators {
    comma_splits: Option<bool>,
    space_splits: Option<bool>,
    /// The list is one column in which `1,200,500` may be one number.
    may_have_millions: bool,
    decimal: Option<char>,
}

impl Separators {
    pub fn of(
        rows: &[Cow<str>],
        has_title: bool,
        is_numbered: bool,
        options: &ItemOptions,
    ) -> Self {
        let words = || rows.iter().flat_map(|row| entries(row, false));
        let is_column = rows.len() > 1 && words().count() == rows.len();
        let is_grouped = |word| plain(number_part(word), '.').is_some();
        let mut this = Self {
            comma_splits: None,
            space_splits: space_splits(rows, is_numbered, options),
            may_have_millions: (options.split == Some(false)
                || is_column && words().all(is_grouped))
                && words().any(|word| matches!(word.find(','), Some(1 | 2))),
            decimal: options.decimal,
        };

        let (mut splits, mut joins, mut with_comma) = (false, false, 0);
        for row in rows {
            let has_other_delimiter = row.contains([';', '\t', '"']);
            for word in entries(row, false).filter(|word| word.contains(',')) {
                with_comma += 1;
                match this.comma_splits_in_entry(word) {
                    Some(true) => splits = true,
                    own => joins |= own.is_some() || has_other_delimiter,
                }
            }
        }
        // One column, under a header or with whole numbers among the decimals.
        let has_others = rows.len() > 4 && with_comma + 1 < rows.len();
        joins |= !splits && is_column && with_comma > 0 && (has_title || has_others);
        this.comma_splits = (splits != joins && !is_numbered).then_some(splits).or(options.split);
        this
    }

    /// The sizes on a line, each with whether it could also be several.
    pub fn sizes<'t>(&self, line: &'t str) -> impl Iterator<Item = (&'t str, bool)> {
        entries(line, self.space_splits != Some(true)).flat_map(|entry| {
            let has_comma = entry.bytes().any(|byte| byte == b',');
            let splits = if has_comma { self.splits_at_comma(entry) } else { Some(false) };
            let is_ambiguous = splits.is_none() || self.space_splits.is_none() && is_joined(entry);
            let most = if splits == Some(true) { usize::MAX } else { 1 };
            let sizes = entry.splitn(most, ',').filter(|size| !size.is_empty());
            sizes.map(move |size| (size, is_ambiguous))
        })
    }

    /// The possible readings of an ambiguous entry.
    pub fn readings(&self, entry: &str) -> Vec<(String, Answer)> {
        let number = number_part(entry);
        let (mut answers, mut separator) = (readings(number), ",");
        if self.space_splits.is_none() && is_joined(entry) {
            answers.truncate(1);
            answers.iter_mut().for_each(|answer| answer.1 = Answer::Split(false));
            separator = " ";
        }
        answers.push((number.replace(separator, " and "), Answer::Split(true)));
        answers
    }

    fn splits_at_comma(&self, entry: &str) -> Option<bool> {
        let by_mark = || Some(plain(number_part(entry), self.decimal?).is_none());
        self.comma_splits_in_entry(entry).or(self.comma_splits).or_else(by_mark)
    }

    /// What the comma in `entry` must do, whatever the rest of the list is like.
    fn comma_splits_in_entry(&self, entry: &str) -> Option<bool> {
        let number = number_part(entry);
        let Some((before, after)) = number.split_once(',') else { return Some(true) };
        let is_decimal = !number.contains('.') && is_number(number);
        let is_one = is_decimal || plain(number, '.').or_else(|| plain(number, ',')).is_some();
        // No size is 0 or starts with a needless 0.
        let has_zero = before.trim_start_matches('-') == "0" || number.contains(",0");
        if !is_one || number.contains('/') {
            Some(true)
        } else if has_zero && !may_be_thousands(number, b',') || number.contains(' ') {
            Some(false)
        } else {
            (after.contains(',') && !self.may_have_millions).then_some(true)
        }
    }
}

/// An entry such as `1 200` or `23 1/2`.
fn is_joined(entry: &str) -> bool {
    entry.bytes().any(|byte| byte == b' ') && entries(entry, false).nth(1).is_some()
}

/// Spaces can be inside numbers only where something else separates the sizes.
pub fn space_splits(rows: &[Cow<str>], is_numbered: bool, options: &ItemOptions) -> Option<bool> {
    if options.split.is_some() {
        return options.split;
    }
    let capacity = options.capacity;
    let parts = rows.iter().flat_map(|row| row.split([';', '\t']).flat_map(|it| it.split(", ")));
    if parts.clone().any(|part| entries(part, true).nth(1).is_some()) {
        return Some(true);
    }
    let sizes: Vec<&str> = parts.flat_map(|part| entries(part, true)).collect();
    let joined: Vec<&str> =
        sizes.iter().filter(|it| is_joined(it)).map(|it| number_part(it)).collect();
    let any = |test: &dyn Fn(&str) -> bool| joined.iter().any(|number| test(number));
    let fits = |number: &str| {
        let size = value(number, '.').or_else(|| value(number, ','));
        match capacity {
            Some(capacity) => size.is_some_and(|size| size <= capacity),
            // `1 1/2` is two sizes for bins that hold 1.
            None => !(number.starts_with("1 ") && number.contains('/')),
        }
    };
    if joined.is_empty() {
        None
    } else if any(&|number| number.contains(" 0")) {
        Some(false)
    } else if !any(&fits) {
        Some(true)
    } else if any(&|number| number.contains('/')) {
        (sizes.len() > 1 && !is_numbered).then_some(false)
    } else {
        let has_short_group = any(&|number| number.find(' ') < Some(3));
        (capacity.is_none() && !(has_short_group && sizes.len() > 1)).then_some(true)
    }
}
