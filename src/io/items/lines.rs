//! The lines of a text that are neither blank nor comments.

use super::SAMPLE;
use super::cells::{closing_quote, trim};
use super::quantity::TIMES;
use super::words::{is_missing, is_size};
use crate::error::{Error, Result, quoted, thousands};
use crate::io::json::prefix;
use crate::job::Pace;
use crate::limits::MAX_LINE_BYTES;

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    /// Where it starts in the text.
    pub start: usize,
    /// It runs on over line breaks inside a quoted cell.
    pub text: &'a str,
    /// A line past the limit comes in pieces, which only a plain list can use.
    pub has_more: bool,
}

#[derive(Clone)]
pub struct Lines<'a> {
    pub text: &'a str,
    pub pace: &'a Pace,
    titles: Skipped<'a>,
    pub comments: Skipped<'a>,
    at: usize,
    number: usize,
    in_comment: bool,
}

/// Lines that were skipped for one reason.
#[derive(Clone, Copy, Default)]
pub struct Skipped<'a> {
    count: usize,
    first: Option<Line<'a>>,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str, pace: &'a Pace) -> Self {
        let (titles, comments) = Default::default();
        Self { text, pace, titles, comments, at: 0, number: 1, in_comment: false }
    }

    pub async fn next(&mut self) -> Option<Line<'a>> {
        while self.at < self.text.len() {
            let start = self.at;
            let line = self.advance();
            self.pace.report(self.at, self.text.len());
            self.pace.tick(1 + (self.at - start) / 64).await;
            if line.is_some() {
                return line;
            }
        }
        None
    }

    /// The first lines, up to about the length of the longest allowed.
    pub async fn sample(mut self) -> Vec<Line<'a>> {
        let (mut sample, mut bytes) = (Vec::new(), 0);
        while sample.len() < SAMPLE
            && (bytes < MAX_LINE_BYTES || sample.len() < 4)
            && let Some(line) = self.next().await
        {
            bytes += line.text.len();
            sample.push(line);
        }
        sample
    }

    /// Skips the next `count` lines as titles.
    pub async fn skip_titles(&mut self, count: usize) {
        for _ in 0..count {
            let title = self.next().await;
            title.into_iter().for_each(|title| self.titles.add(title));
        }
    }

    /// Notes on the lines that were skipped.
    pub fn skipped(&self) -> impl Iterator<Item = String> {
        self.titles.note("title").into_iter().chain(self.comments.note("comment"))
    }

    /// Goes on from a place that another reader has come to.
    pub fn seek(&mut self, at: usize, number: usize) {
        (self.at, self.number) = (at, number);
    }

    fn advance(&mut self) -> Option<Line<'a>> {
        let (start, number, rest) = (self.at, self.number, &self.text[self.at..]);
        let window = prefix(rest, MAX_LINE_BYTES);
        let is_comment = self.in_comment || is_comment(prefix(window, 40)) && !is_named_row(window);
        let end = line_end(window.as_bytes(), !is_comment);
        let has_more = end.is_none() && window.len() < rest.len();
        let text = &window[..end.unwrap_or_else(|| piece_end(window, has_more))];
        let ending = match rest.as_bytes()[text.len()..] {
            [b'\r', b'\n', ..] => 2,
            [b'\r' | b'\n', ..] => 1,
            _ => 0,
        };
        self.at += text.len() + ending;
        self.number += line_breaks(&rest[..text.len() + ending]);
        let line = Line { number, start, text, has_more };
        if is_comment && !self.in_comment {
            self.comments.add(line);
        }
        self.in_comment = is_comment && ending == 0;
        (!is_comment && !is_blank(text)).then_some(line)
    }
}

impl<'a> Line<'a> {
    /// The line as one cell.
    pub fn bare(&self) -> &'a str {
        trim(uncommented(self.text)).trim_matches('"')
    }

    pub fn check_whole(&self) -> Result<()> {
        if !self.has_more {
            return Ok(());
        }
        let limit = thousands(MAX_LINE_BYTES);
        let error = Error::too_large(format!("the row is too long: the limit is {limit} bytes"));
        Err(error.at(format_args!("line {}", self.number)))
    }
}

impl<'a> Skipped<'a> {
    pub fn add(&mut self, line: Line<'a>) {
        self.first.get_or_insert(line);
        self.count += 1;
    }

    fn note(self, kind: &str) -> Option<String> {
        let (number, text) = (self.first?.number, quoted(self.first?.text.trim()));
        Some(match self.count {
            1 => format!("Line {number} was skipped as a {kind}: {text}."),
            count => {
                let count = thousands(count);
                format!("{count} lines were skipped as {kind}s, first line {number}: {text}.")
            }
        })
    }
}

/// Counts LF, CRLF and CR alike.
pub fn line_breaks(text: &str) -> usize {
    let bytes = text.as_bytes();
    let ends_line = |at: &usize| match bytes[*at] {
        b'\r' => bytes.get(at + 1) != Some(&b'\n'),
        byte => byte == b'\n',
    };
    (0..bytes.len()).filter(ends_line).count()
}

/// `text` up to a comment that follows a space.
pub fn uncommented(text: &str) -> &str {
    let bytes = text.as_bytes();
    let starts_comment = |&at: &usize| {
        matches!(bytes[at], b'#' | b'/')
            && bytes[at - 1].is_ascii_whitespace()
            && is_comment(prefix(&text[at..], 40))
    };
    (1..bytes.len()).find(starts_comment).map_or(text, |at| text[..at].trim_end())
}

pub fn is_comment(text: &str) -> bool {
    let text = text.trim_ascii_start();
    match text.as_bytes() {
        [b'#', rest @ ..] => {
            // A cell `#` heads a column of row numbers, and a cell `#7` is a name.
            let digits = rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
            if matches!(rest.get(digits), Some(b',' | b';' | b'\t' | b'|')) && rest[0] != b'0' {
                return false;
            }
            let word = text.split([',', ';', '\t', ' ', '\r', '\n']).next();
            !is_missing(word.unwrap_or(text))
        }
        [b'/', b'/', ..] => true,
        // A Markdown fence, and the line that tells Excel the delimiter.
        _ if text.starts_with("```") || text.starts_with("sep=") => true,
        [b'(' | b'0'..=b'9', ..] => is_sql_footer(text),
        _ => false,
    }
}

/// `(2 rows)` from psql, or `2 rows in set (0.00 sec)` from MySQL.
fn is_sql_footer(text: &str) -> bool {
    let rest = text.trim_start_matches(|c: char| c == '(' || c.is_ascii_digit());
    let rest = rest.strip_prefix(" row").unwrap_or_default().trim_start_matches('s');
    rest.starts_with(')') || rest.starts_with(" in set")
}

/// A row whose name only looks like a comment, such as `#general,0.3`.
fn is_named_row(text: &str) -> bool {
    let line = text.split(['\r', '\n']).next().unwrap_or_default().trim_start();
    let name = line.strip_prefix('#').or(line.strip_prefix("//")).unwrap_or_default();
    let mut are_sizes = name.split([',', ';', '\t', '|']).map(|cell| is_size(trim(cell)));
    name.starts_with(|first: char| first.is_alphanumeric() || first == '_')
        && are_sizes.next() == Some(false)
        && are_sizes.any(|is_size| is_size)
}

/// Nothing but empty cells, or a rule in a table from Markdown, psql or MySQL.
fn is_blank(text: &str) -> bool {
    let is_empty = |c: char| c.is_whitespace() || c.is_control() || ",;|\"\u{feff}".contains(c);
    text.chars().all(is_empty)
        || text.bytes().all(|byte| b"|-:+ ".contains(&byte))
            && (text.contains('|') || text.contains("---"))
}

fn line_end(bytes: &[u8], heeds_quotes: bool) -> Option<usize> {
    let (mut at, mut starts_cell) = (0, true);
    loop {
        match *bytes.get(at)? {
            b'\n' | b'\r' => return Some(at),
            b'"' if starts_cell && heeds_quotes => {
                at += closing_quote(&bytes[at..]).unwrap_or(0);
                starts_cell = false;
            }
            b' ' => {}
            byte => starts_cell = matches!(byte, b',' | b';' | b'\t' | b'|'),
        }
        at += 1;
    }
}

/// A piece of a long line ends between entries, at the clearest kind of separator that it has.
/// A space may be inside an entry, as in `2 GB` or `3 x 0.4`, and so may a comma.
fn piece_end(window: &str, has_more: bool) -> usize {
    fn ends_entry(byte: u8) -> bool {
        byte == b'%' || byte.is_ascii_alphanumeric() && !TIMES.contains(&byte.into())
    }
    let separators: [fn(&[u8]) -> bool; 4] = [
        |around| matches!(around, [_, b';' | b'\t', _] | [b',', b' ', _]),
        |around| matches!(around, [last, b' ', b'0'..=b'9'] if ends_entry(*last)),
        |around| around[1] == b' ',
        |around| around[1] == b',',
    ];
    let last = |is_separator| window.as_bytes().windows(3).rposition(is_separator);
    let cut = has_more.then(|| separators.into_iter().find_map(last));
    cut.flatten().map_or(window.len(), |at| at + 2)
}
