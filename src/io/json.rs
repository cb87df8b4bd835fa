//! Reads JSON in slices. `serde_json` parses every string, number and literal, and serde matches
//! fields to structs. Only brackets and commas are read here, so that a long list can pause.

use std::borrow::Cow;
use std::fmt::Display;

use serde::Deserialize;
use serde::de::value::{BorrowedStrDeserializer, MapDeserializer};
use serde_json::value::RawValue;
use smallvec::SmallVec;

use super::number::{json_number, whole_number};
use crate::error::{Error, ErrorKind, Result, quoted, thousands};
use crate::job::Pace;
use crate::limits::{MAX_COLUMNS, MAX_JSON_DEPTH, MAX_LINE_BYTES};
use crate::model::Exact;
use crate::scenario::rules::check_count;

/// The text of one well-formed JSON value. The default, for an absent field, counts as null.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(transparent)]
pub struct Value<'a>(pub &'a str);

/// An object's keys and values, in the order of the text.
pub type Fields<'a> = SmallVec<[(Cow<'a, str>, Value<'a>); 4]>;

#[derive(Clone)]
pub struct Cursor<'a> {
    text: &'a str,
    pub offset: usize,
    /// The cursor is just inside a bracket, so no comma comes next.
    just_opened: bool,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, offset: 0, just_opened: false }
    }

    /// Skips white space, and returns the next byte.
    pub fn peek(&mut self) -> Option<u8> {
        let rest = self.text.as_bytes()[self.offset..].trim_ascii_start();
        self.offset = self.text.len() - rest.len();
        rest.first().copied()
    }

    /// Enters the list or object that `bracket` opens, if it comes next.
    pub fn open(&mut self, bracket: u8) -> bool {
        self.just_opened = self.eat(bracket);
        self.just_opened
    }

    /// Whether the open list has another element, which the caller must then read.
    pub fn has_element(&mut self) -> Result<bool> {
        self.has_more(b']')
    }

    /// The open object's next key, whose value the caller must then read.
    pub fn key(&mut self) -> Result<Option<Cow<'a, str>>> {
        if !self.has_more(b'}')? {
            return Ok(None);
        }
        if self.peek() != Some(b'"') {
            return Err(self.syntax_error());
        }
        let key = self.scalar()?.text()?;
        if self.eat(b':') { Ok(Some(key)) } else { Err(self.syntax_error()) }
    }

    /// Reads one value of any kind, and checks its syntax.
    pub async fn value(&mut self, pace: &Pace) -> Result<Value<'a>> {
        self.peek();
        let (start, mut closers) = (self.offset, Vec::new());
        loop {
            let before = self.offset;
            if self.open(b'[') {
                closers.push(b']');
            } else if self.open(b'{') {
                closers.push(b'}');
            } else {
                self.scalar()?;
            }
            if closers.len() > MAX_JSON_DEPTH {
                return Err(Error::too_large(format!(
                    "the JSON is nested too deeply: the limit is {MAX_JSON_DEPTH} levels"
                )));
            }
            self.report(pace);
            pace.tick(1 + (self.offset - before) / 256).await;
            loop {
                match closers.last() {
                    None => return Ok(Value(&self.text[start..self.offset])),
                    Some(b']') if self.has_element()? => break,
                    Some(b'}') if self.key()?.is_some() => break,
                    Some(_) => closers.pop(),
                };
            }
        }
    }

    /// Enters the object that must come next.
    pub async fn open_object(&mut self, pace: &Pace) -> Result<()> {
        if self.open(b'{') { Ok(()) } else { Err(self.value(pace).await?.expected("an object")) }
    }

    pub async fn fields(&mut self, pace: &Pace) -> Result<Fields<'a>> {
        self.open_object(pace).await?;
        let mut fields = Fields::new();
        while let Some(key) = self.key()? {
            let is_nested = matches!(self.peek(), Some(b'[' | b'{'));
            let value = if is_nested { self.value(pace).await? } else { self.scalar()? };
            check_count(fields.len() + 1, MAX_COLUMNS, "fields")?;
            pace.tick(1 + (key.len() + value.0.len()) / 256).await;
            fields.push((key, value));
        }
        Ok(fields)
    }

    pub fn report(&self, pace: &Pace) {
        pace.report(self.offset, self.text.len());
    }

    /// Nothing may follow the outermost value.
    pub fn end(&mut self) -> Result<()> {
        self.peek().map_or(Ok(()), |_| Err(self.syntax_error()))
    }

    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.offset += usize::from(found);
        found
    }

    fn has_more(&mut self, closer: u8) -> Result<bool> {
        let is_first = std::mem::take(&mut self.just_opened);
        if self.eat(closer) {
            return Ok(false);
        }
        if is_first || self.eat(b',') { Ok(true) } else { Err(self.syntax_error()) }
    }

    fn scalar(&mut self) -> Result<Value<'a>> {
        let rest = &self.text[self.offset..];
        let window = prefix(rest, MAX_LINE_BYTES);
        let is_last = window.len() == rest.len();
        let parse = |text| <&RawValue>::deserialize(&mut serde_json::Deserializer::from_str(text));
        let ran_out = match parse(window).map(RawValue::get) {
            Ok(raw) if is_last || raw.len() < window.len() => {
                self.offset += raw.len();
                return Ok(Value(raw));
            }
            Ok(_) => true,
            // serde_json calls a number that ends early, such as `1.`, a syntax error.
            Err(error) => error.is_eof() || is_valid(&format!("{window}0")),
        };
        Err(match (ran_out, is_last) {
            (false, _) => self.syntax_error(),
            (true, true) => cut_off(),
            (true, false) => Error::too_large(format!(
                "a value in the JSON is too large: the limit is {} bytes",
                thousands(MAX_LINE_BYTES)
            )),
        })
    }

    fn syntax_error(&self) -> Error {
        let (read, rest) = self.text.split_at(self.offset);
        let Some(found) = prefix(rest, 20).lines().next() else { return cut_off() };
        let line = 1 + read.bytes().filter(|&byte| byte == b'\n').count();
        let advice = if found.starts_with('\'') { "; JSON needs double quotes" } else { "" };
        damaged(format_args!("on line {line}, {} is out of place{advice}", quoted(found)))
    }
}

impl<'a> Value<'a> {
    pub fn is_null(self) -> bool {
        matches!(self.0, "" | "null")
    }

    /// Converts the value unless it is null, and names `field` in any error.
    pub fn optional<T>(self, field: &str, convert: fn(Self) -> Result<T>) -> Result<Option<T>> {
        (!self.is_null()).then(|| convert(self).map_err(|error| error.at(field))).transpose()
    }

    /// A cursor inside this list. Null counts as an empty list.
    pub fn list(self) -> Result<Cursor<'a>> {
        let mut cursor = Cursor::new(if self.is_null() { "[]" } else { self.0 });
        if cursor.open(b'[') { Ok(cursor) } else { Err(self.expected("a list")) }
    }

    pub fn flag(self) -> Result<bool> {
        self.0.parse().map_err(|_| self.expected("true or false"))
    }

    pub fn text(self) -> Result<Cow<'a, str>> {
        match self.between_quotes() {
            Some(text) if !text.contains('\\') => Ok(text.into()),
            Some(text) => serde_json::from_str(self.0)
                .map_err(|_| damaged(format_args!("{} has half a surrogate pair", quoted(text)))),
            None => Err(self.expected("text in quotes")),
        }
    }

    /// A number as it is written.
    pub fn number(self) -> Result<&'a str> {
        let is_number = matches!(self.0.as_bytes(), [b'-' | b'0'..=b'9', ..]);
        if is_number { Ok(self.0) } else { Err(self.expected("a number")) }
    }

    /// A number, or a decimal or a fraction in a string.
    pub fn exact(self) -> Result<Exact> {
        if self.0.starts_with('"') { self.text()?.parse() } else { json_number(self.number()?) }
    }

    pub fn whole(self) -> Result<u32> {
        whole_number(self.number()?)
    }

    fn between_quotes(self) -> Option<&'a str> {
        self.0.strip_prefix('"')?.strip_suffix('"')
    }

    pub fn expected(self, wanted: &str) -> Error {
        let found = match (self.0.as_bytes(), self.between_quotes()) {
            (_, Some(text)) => format!("the text {}", quoted(text)),
            ([b'[', ..], _) => "a list".into(),
            ([b'{', ..], _) => "an object".into(),
            _ => prefix(self.0, 40).into(),
        };
        Error::invalid(format!("expected {wanted}, not {found}"))
    }
}

/// Matches `fields` to a struct whose fields are all [`Value`]s.
pub fn to_struct<'a, T: Deserialize<'a>>(fields: &Fields<'a>) -> Result<T> {
    let pairs = fields.iter().map(|(key, value)| (&**key, BorrowedStrDeserializer::new(value.0)));
    T::deserialize(MapDeserializer::new(pairs)).map_err(|FieldError(error)| error)
}

fn is_valid(text: &str) -> bool {
    serde_json::from_str::<&RawValue>(text).is_ok()
}

/// Words serde's errors as the rest of the crate does.
#[derive(Debug)]
struct FieldError(Error);

impl serde::de::Error for FieldError {
    fn custom<T: Display>(message: T) -> Self {
        Self(Error::invalid(message.to_string()))
    }

    fn unknown_field(field: &str, known: &[&str]) -> Self {
        Self(unknown_field(field, known))
    }

    fn duplicate_field(field: &str) -> Self {
        Self(repeated_field(field))
    }
}

impl std::error::Error for FieldError {}

impl Display for FieldError {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(out)
    }
}

pub fn unknown_field(field: &str, known: &[&str]) -> Error {
    Error::invalid(format!("{} is not one of {}", quoted(field), known.join(", ")))
}

pub fn repeated_field(field: &str) -> Error {
    Error::invalid(format!("{field} is given twice"))
}

pub fn required<T>(value: Option<T>, field: &str) -> Result<T> {
    value.ok_or_else(|| Error::invalid(format!("{field} is missing")))
}

/// The whole characters among the first `bytes` bytes.
pub fn prefix(text: &str, bytes: usize) -> &str {
    (0..=bytes.min(text.len())).rev().find_map(|end| text.get(..end)).unwrap_or_default()
}

fn damaged(cause: impl Display) -> Error {
    Error::new(ErrorKind::Damaged, format!("the JSON is damaged: {cause}"))
}

fn cut_off() -> Error {
    Error::new(ErrorKind::CutOff, "the JSON is cut off: it ends before it is complete")
}
