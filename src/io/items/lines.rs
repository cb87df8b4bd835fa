//! The lines of a text that say something: neither blank nor comments.

use super::SAMPLE;
use super::cells::{closing_quote, trim};
use super::spelling::is_missing;
use crate::error::{Error, Result, thousands};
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
    pub titles: Skipped,
    comments: Skipped,
    at: usize,
    number: usize,
    in_comment: bool,
}

/// Lines that were passed over for one reason.
#[derive(Clone, Copy, Default)]
pub struct Skipped {
    count: usize,
    first: usize,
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

    pub fn explain(&self, notes: &mut Vec<String>) {
        notes.extend(self.titles.note("a title", "titles"));
        notes.extend(self.comments.note("a comment", "comments"));
    }

    /// Goes on from a place that another reader has come to.
    pub fn seek(&mut self, at: usize, number: usize) {
        (self.at, self.number) = (at, number);
    }

    fn advance(&mut self) -> Option<Line<'a>> {
        let (start, number, rest) = (self.at, self.number, &self.text[self.at..]);
        let window = prefix(rest, MAX_LINE_BYTES);
        let is_comment = self.in_comment || is_comment(prefix(window, 40));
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
        if is_comment && !self.in_comment {
            self.comments.add(number);
        }
        self.in_comment = is_comment && ending == 0;
        (!is_comment && !is_blank(text)).then_some(Line { number, start, text, has_more })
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
        Err(self
            .error(Error::too_large(format!("the row is too long: the limit is {limit} bytes"))))
    }

    pub fn error(&self, error: Error) -> Error {
        error.at(format_args!("line {}", self.number))
    }
}

impl Skipped {
    pub fn add(&mut self, line: usize) {
        self.first = if self.count == 0 { line } else { self.first };
        self.count += 1;
    }

    fn note(self, one: &str, many: &str) -> Option<String> {
        let (count, first) = (thousands(self.count), self.first);
        match self.count {
            0 => None,
            1 => Some(format!("Line {first} was passed over as {one}.")),
            _ => Some(format!("{count} lines were passed over as {many}, from line {first} on.")),
        }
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

fn is_comment(text: &str) -> bool {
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
        _ => false,
    }
}

/// Nothing but empty cells, or the rule under a Markdown table's header.
fn is_blank(text: &str) -> bool {
    let is_empty = |c: char| c.is_whitespace() || c.is_control() || ",;|\"\u{feff}".contains(c);
    text.chars().all(is_empty)
        || text.bytes().all(|byte| b"|-: ".contains(&byte)) && text.contains('|')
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

/// A piece of a long line ends between sizes. A comma may be inside one, so it is the last resort.
fn piece_end(window: &str, has_more: bool) -> usize {
    let after_last = |marks: &[u8]| window.bytes().rposition(|byte| marks.contains(&byte));
    let cut = has_more.then(|| after_last(b" \t;").or_else(|| after_last(b",")));
    cut.flatten().map_or(window.len(), |at| at + 1)
}
