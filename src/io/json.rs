//! A cursor over JSON text. It walks lists and objects itself, so that a long list can be read in
//! slices with no tree in memory.

use std::borrow::Cow;

use super::number::{json_number, whole_number};
use super::token::{token_len, unescape};
use crate::error::{Error, ErrorKind, Result, quoted, thousands};
use crate::job::Pace;
use crate::limits::{MAX_JSON_DEPTH, MAX_LINE_BYTES};
use crate::model::{BinId, Exact};

#[derive(Clone)]
pub struct Json<'a> {
    text: &'a str,
    at: usize,
    /// Just inside a bracket, where no comma is due.
    just_opened: bool,
}

/// The fields that an object may have, and those it has shown so far.
pub struct Fields {
    known: &'static [&'static str],
    seen: u32,
}

impl<'a> Json<'a> {
    pub fn new(text: &'a str) -> Self {
        Self::starting_at(text, 0)
    }

    pub fn starting_at(text: &'a str, at: usize) -> Self {
        Self { text, at, just_opened: false }
    }

    pub fn offset(&self) -> usize {
        self.at
    }

    /// The first byte of what comes next.
    pub fn peek(&mut self) -> Option<u8> {
        let rest = self.text.as_bytes()[self.at..].trim_ascii_start();
        self.at = self.text.len() - rest.len();
        rest.first().copied()
    }

    /// One unit of work, with the cursor as the progress.
    pub fn step(&self, pace: &Pace) -> impl Future<Output = ()> {
        pace.step(self.at, self.text.len())
    }

    pub fn list(&mut self) -> Result<()> {
        self.open(b'[', "a list")
    }

    /// Whether the open list has another entry, which the caller must then read.
    pub fn entry(&mut self) -> Result<bool> {
        self.more(b']')
    }

    pub fn object(&mut self, known: &'static [&'static str]) -> Result<Fields> {
        self.open(b'{', "an object").map(|()| Fields::new(known))
    }

    /// The open object's next key, whose value the caller must then read.
    pub fn key(&mut self) -> Result<Option<Cow<'a, str>>> {
        if !self.more(b'}')? {
            return Ok(None);
        }
        if self.peek() != Some(b'"') {
            return Err(self.malformed());
        }
        let key = self.text()?;
        if self.eat(b':') { Ok(Some(key)) } else { Err(self.malformed()) }
    }

    /// Like `key`, but refuses unknown and repeated fields, and passes over those that are null.
    pub fn field(&mut self, fields: &mut Fields) -> Result<Option<&'static str>> {
        while let Some(key) = self.key()? {
            let field = fields.admit(&key)?;
            if !self.null()? {
                return Ok(Some(field));
            }
        }
        Ok(None)
    }

    /// Reads a null if one is next.
    pub fn null(&mut self) -> Result<bool> {
        Ok(self.peek() == Some(b'n') && self.scalar()? == "null")
    }

    pub fn flag(&mut self) -> Result<bool> {
        match self.peek() {
            Some(b't' | b'f') => Ok(self.scalar()? == "true"),
            _ => Err(self.expected("true or false")),
        }
    }

    pub fn text(&mut self) -> Result<Cow<'a, str>> {
        if self.peek() != Some(b'"') {
            return Err(self.expected("text in quotes"));
        }
        let raw = self.scalar()?;
        let inner = &raw[1..raw.len() - 1];
        match inner.contains('\\') {
            true => unescape(inner).map(Cow::Owned).ok_or_else(|| self.malformed()),
            false => Ok(inner.into()),
        }
    }

    /// A number as it is written.
    pub fn number(&mut self) -> Result<&'a str> {
        match self.peek() {
            Some(b'-' | b'0'..=b'9') => self.scalar(),
            _ => Err(self.expected("a number")),
        }
    }

    /// A number, or a decimal or a fraction in a string.
    pub fn exact(&mut self) -> Result<Exact> {
        match self.peek() {
            Some(b'"') => self.text()?.parse(),
            _ => json_number(self.number()?),
        }
    }

    pub fn whole(&mut self) -> Result<u32> {
        whole_number(self.number()?)
    }

    /// A bin's number, or null.
    pub fn bin(&mut self) -> Result<Option<BinId>> {
        if self.null()? {
            return Ok(None);
        }
        let bin = BinId::new(self.whole()?);
        bin.map(Some).ok_or_else(|| Error::invalid("there is no bin 0: bins are numbered from 1"))
    }

    /// Passes over one value of any kind.
    pub async fn skip(&mut self, pace: &Pace) -> Result<()> {
        let mut closers = Vec::new();
        loop {
            let start = self.at;
            match self.peek() {
                Some(b'[') => self.list().map(|()| closers.push(b']'))?,
                Some(b'{') => self.object(&[]).map(|_| closers.push(b'}'))?,
                _ => self.scalar().map(drop)?,
            }
            if closers.len() > MAX_JSON_DEPTH {
                return Err(Error::too_large(format!(
                    "the JSON is nested too deeply: the limit is {MAX_JSON_DEPTH} levels"
                )));
            }
            pace.report(self.at, self.text.len());
            pace.tick(1 + (self.at - start) / 256).await;
            loop {
                match closers.last() {
                    None => return Ok(()),
                    Some(b']') if self.entry()? => break,
                    Some(b'}') if self.key()?.is_some() => break,
                    Some(_) => closers.pop(),
                };
            }
        }
    }

    /// Nothing may follow the outermost value.
    pub fn end(&mut self) -> Result<()> {
        self.peek().map_or(Ok(()), |_| Err(self.malformed()))
    }

    /// The error for a value of the wrong type, which comes next.
    pub fn expected(&mut self, wanted: &str) -> Error {
        let found = match self.peek() {
            Some(b'[') => "a list".into(),
            Some(b'{') => "an object".into(),
            _ => match self.clone().scalar() {
                Ok(raw) if raw.starts_with('"') => {
                    format!("the text {}", quoted(&raw[1..raw.len() - 1]))
                }
                Ok(raw) => raw.chars().take(40).collect(),
                Err(error) => return error,
            },
        };
        Error::invalid(format!("expected {wanted}, not {found}"))
    }

    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    fn open(&mut self, opener: u8, wanted: &str) -> Result<()> {
        self.just_opened = self.eat(opener);
        if self.just_opened { Ok(()) } else { Err(self.expected(wanted)) }
    }

    fn more(&mut self, closer: u8) -> Result<bool> {
        let is_first = std::mem::take(&mut self.just_opened);
        if self.eat(closer) {
            Ok(false)
        } else if is_first || self.eat(b',') {
            Ok(true)
        } else {
            Err(self.malformed())
        }
    }

    /// The next value, which is neither a list nor an object.
    fn scalar(&mut self) -> Result<&'a str> {
        let rest = &self.text[self.at..];
        let window = prefix(rest, MAX_LINE_BYTES);
        let is_last = window.len() == rest.len();
        let ran_out = match token_len(window.as_bytes()) {
            Ok(len) if is_last || len < window.len() => {
                self.at += len;
                return Ok(&window[..len]);
            }
            Ok(end) | Err(end) => end == window.len(),
        };
        Err(match ran_out {
            true if is_last => cut_off(),
            true => Error::too_large(format!(
                "a value in the JSON is too large: the limit is {} bytes",
                thousands(MAX_LINE_BYTES)
            )),
            false => self.malformed(),
        })
    }

    fn malformed(&self) -> Error {
        let (read, rest) = self.text.split_at(self.at);
        if rest.is_empty() {
            return cut_off();
        }
        let line = 1 + read.bytes().filter(|&byte| byte == b'\n').count();
        let found = quoted(prefix(rest, 20).lines().next().unwrap_or_default());
        let message = format!("the JSON is damaged: on line {line}, {found} is out of place");
        Error::new(ErrorKind::Damaged, message)
    }
}

impl Fields {
    pub fn new(known: &'static [&'static str]) -> Self {
        Self { known, seen: 0 }
    }

    pub fn admit(&mut self, key: &str) -> Result<&'static str> {
        let Some(index) = self.known.iter().position(|&known| known == key) else {
            let known = self.known.join(", ");
            return Err(Error::invalid(format!("{} is not one of {known}", quoted(key))));
        };
        if self.seen & 1 << index != 0 {
            return Err(Error::invalid(format!("{key} is given twice")));
        }
        self.seen |= 1 << index;
        Ok(self.known[index])
    }
}

/// The value of a field that must be there.
pub fn required<T>(value: Option<T>, field: &str) -> Result<T> {
    value.ok_or_else(|| Error::invalid(format!("{field} is missing")))
}

/// The whole characters among the first `bytes` bytes.
pub fn prefix(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

fn cut_off() -> Error {
    Error::new(ErrorKind::CutOff, "the JSON is cut off: it ends before it is complete")
}
