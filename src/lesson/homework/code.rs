//! The code that holds saved progress or a hand-in, and finding it in other text.
//!
//! A code is `hswork1`, lower-case base32, and a final `0`, which is not a base32 digit. The bytes
//! are lines of UTF-8 followed by their CRC-32: the student's ID, the list of questions, the seed,
//! `1` if it is handed in or else `0`, and one line for each answer. A code holds no marks.

use data_encoding::BASE32_NOPAD;

use super::{Homework, Question, StudentId};
use crate::error::{Error, ErrorKind, Result};
use crate::lesson::Answer;

const PREFIX: &str = "hswork";
const VERSION: char = '1';
const END: char = '0';

/// How far to look for the end of a code: the longest code, with room for line breaks.
const MAX_SPAN_BYTES: usize = 16 << 10;

/// What mail programs put inside a long word: line breaks, quoting, and their encodings in
/// quoted-printable, HTML and URLs. Skipping zero bytes also makes UTF-16 readable.
const NOISE: &[&str] = &[
    " ", "\t", "\r", "\n", "\0", "\u{a0}", "\u{ad}", "\u{200b}", ">", "&gt;", "<wbr>", "<wbr/>",
    "<wbr />", "<br>", "<br/>", "<br />", "%0A", "%0D", "%20", "=0A", "=0D", "=20", "=",
];

/// The contents of a code. The answers are still text, since reading them needs the questions.
pub struct Saved {
    pub student: StudentId,
    pub homework: Homework,
    pub is_handed_in: bool,
    /// One for each question. It is empty if there is no answer.
    pub answers: Vec<String>,
}

impl Saved {
    pub fn encode(&self) -> String {
        let Self { student, homework, is_handed_in, answers } = self;
        let (questions, seed) = (homework.question_list(), homework.seed);
        let (status, answers) = (u8::from(*is_handed_in), answers.join("\n"));
        let mut bytes = format!("{student}\n{questions}\n{seed}\n{status}\n{answers}").into_bytes();
        bytes.extend(crc32fast::hash(&bytes).to_be_bytes());
        format!("{PREFIX}{VERSION}{}{END}", BASE32_NOPAD.encode(&bytes).to_ascii_lowercase())
    }

    /// Ignores line breaks in the code, and any text after it.
    pub fn decode(code: &str) -> Result<Self> {
        let code = code_at(code.as_bytes()).ok_or_else(damaged)?;
        let Some(rest) = code[PREFIX.len()..].strip_prefix(VERSION) else {
            let message = "the code was made by a newer release of the playground";
            return Err(Error::new(ErrorKind::NewerVersion, message));
        };
        let digits = rest.strip_suffix(END).ok_or_else(|| {
            Error::new(ErrorKind::CutOff, "the code is cut off: its end is missing")
        })?;
        let bytes = decode_base32(digits).ok_or_else(damaged)?;
        let (body, checksum) = bytes.split_last_chunk().ok_or_else(damaged)?;
        if crc32fast::hash(body).to_be_bytes() != *checksum {
            return Err(damaged());
        }

        let lines: Vec<_> = str::from_utf8(body).map_err(|_| damaged())?.split('\n').collect();
        let [student, questions, seed, status @ ("0" | "1"), ref answers @ ..] = lines[..] else {
            return Err(damaged());
        };
        let homework = Homework::parse(questions, seed.parse().map_err(|_| damaged())?)?;
        if answers.len() != homework.kinds().count() {
            return Err(damaged());
        }
        let answers = answers.iter().map(|&answer| answer.into()).collect();
        Ok(Self {
            student: StudentId::new(student).map_err(|_| damaged())?,
            homework,
            is_handed_in: status == "1",
            answers,
        })
    }

    /// The answer to `question`, which is at `index` in the homework.
    pub fn answer(&self, index: usize, question: &Question) -> Result<Option<Answer>> {
        match self.answers[index].as_str() {
            "" => Ok(None),
            text => question.exercise.form.decode(text).map(Some).ok_or_else(|| {
                Error::invalid(format!("answer {} does not fit its question", index + 1))
            }),
        }
    }
}

/// The code that `text` starts with, without the noise in it. It may be incomplete or damaged.
pub fn code_at(text: &[u8]) -> Option<String> {
    if text.first() != PREFIX.as_bytes().first() {
        return None;
    }
    let mut rest = &text[..text.len().min(MAX_SPAN_BYTES)];
    let mut chars = std::iter::from_fn(|| {
        while !rest.first()?.is_ascii_alphanumeric()
            && let Some(after) = NOISE.iter().find_map(|noise| rest.strip_prefix(noise.as_bytes()))
        {
            rest = after;
        }
        rest.split_off_first().map(|&byte| char::from(byte))
    });
    if !chars.by_ref().take(PREFIX.len()).eq(PREFIX.chars()) {
        return None;
    }
    let mut code = format!("{PREFIX}{}", chars.next().filter(char::is_ascii_digit)?);
    for next in chars.take_while(|next| matches!(*next, 'a'..='z' | '2'..='7' | END)) {
        code.push(next);
        if next == END {
            break;
        }
    }
    Some(code)
}

/// The student that a code from [`code_at`] seems to belong to, even if the rest is unreadable.
pub fn probable_student(code: &str) -> Option<StudentId> {
    let digits = code[PREFIX.len()..].strip_prefix(VERSION)?.trim_end_matches(END);
    // Eight digits hold five whole bytes.
    let bytes = decode_base32(&digits[..digits.len() / 8 * 8])?;
    let end = bytes.iter().position(|&byte| byte == b'\n')?;
    StudentId::new(str::from_utf8(&bytes[..end]).ok()?).ok()
}

fn decode_base32(digits: &str) -> Option<Vec<u8>> {
    BASE32_NOPAD.decode(digits.to_ascii_uppercase().as_bytes()).ok()
}

fn damaged() -> Error {
    Error::new(ErrorKind::Damaged, "the code is damaged: part of it was changed or lost")
}
