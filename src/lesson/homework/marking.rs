//! Marks hand-ins, and lays the marks out as a gradebook.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::rc::Rc;

use super::code::{Saved, probable_student};
use super::search::{base64_parts, find_codes};
use super::{Homework, StudentId};
use crate::error::{Result, listed, quoted};
use crate::io::{csv_text, for_excel};
use crate::job::Pace;

/// The units of work that generating and grading one question takes.
const QUESTION_WORK: usize = 500;

/// A file or pasted text.
#[derive(Clone, PartialEq, Eq)]
pub struct Source {
    pub name: String,
    /// An error if the file could not be read.
    pub bytes: Result<Rc<[u8]>>,
}

impl Source {
    pub fn text(name: String, text: &str) -> Self {
        Self { name, bytes: Ok(text.as_bytes().into()) }
    }
}

/// One hand-in, with the marks that its answers earn.
#[derive(Clone, Debug, PartialEq)]
pub struct Marked {
    pub student: StudentId,
    pub homework: Homework,
    /// Whether each answer is right.
    pub marks: Vec<bool>,
    code: String,
    is_handed_in: bool,
    /// The source and line at which it was first found.
    place: String,
    /// How often exactly this code was found.
    copies: usize,
}

/// Something that the lecturer should know about.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// The student if that is known, and the place.
    pub name: String,
    pub message: String,
}

/// Everything that was found in the sources, whichever homework it belongs to.
#[derive(Debug, Default, PartialEq)]
pub struct Marking {
    marked: Vec<Marked>,
    unreadable: Vec<Problem>,
}

/// The marks for one homework.
pub struct Gradebook<'a> {
    pub homework: &'a Homework,
    /// The first hand-in of each student, in order of ID.
    pub rows: Vec<&'a Marked>,
    /// What was not counted.
    pub problems: Vec<Problem>,
    /// The counted hand-ins that were found more than once, as in a quoted reply.
    pub exact_copies: Vec<Problem>,
}

/// A code, where it first appears, and how often it appears.
struct Found {
    code: String,
    place: String,
    copies: usize,
}

impl Marking {
    pub async fn of(sources: &[Source], pace: &Pace) -> Self {
        let mut marking = Self::default();
        let (mut found, mut index_of) = (Vec::<Found>::new(), BTreeMap::new());
        let mut bare_places = Vec::new();
        for source in sources {
            let place = |line| format!("{}, line {line}", source.name);
            let text = source.bytes.as_deref().unwrap_or_default();
            let (mut codes, mut bare_links) = find_codes(text, pace).await;
            for (line, part) in base64_parts(text, pace).await {
                let (more_codes, more_links) = find_codes(&part, pace).await;
                codes.extend(more_codes.into_iter().map(|(_, code)| (line, code)));
                bare_links.extend(more_links.first().map(|_| line));
            }
            codes.sort_by_key(|&(line, _)| line);
            if codes.is_empty() {
                marking.unreadable.push(no_hand_in(source));
            } else {
                bare_places.extend(bare_links.into_iter().map(place));
            }
            for (line, code) in codes {
                let index = *index_of.entry(code.clone()).or_insert(found.len());
                if index == found.len() {
                    found.push(Found { code, place: place(line), copies: 0 });
                }
                found[index].copies += 1;
            }
        }
        // These share one entry, since every reply may quote the lecturer's own link.
        if !bare_places.is_empty() {
            let message = "the link has no answers. It is cut off, or it is the link that you set.";
            marking
                .unreadable
                .push(Problem { name: listed(&bare_places, 8), message: message.into() });
        }
        for (index, hand_in) in found.iter().enumerate() {
            pace.step(index, found.len()).await;
            match mark(hand_in, pace).await {
                Ok(marked) => marking.marked.push(marked),
                Err(error) => marking.unreadable.push(Problem {
                    name: match probable_student(&hand_in.code) {
                        Some(id) => {
                            format!("Probably {} ({})", quoted(&id.to_string()), hand_in.place)
                        }
                        None => hand_in.place.clone(),
                    },
                    message: format!("{error}."),
                }),
            }
        }
        marking
    }

    pub fn unreadable(&self) -> &[Problem] {
        &self.unreadable
    }

    /// The homeworks that were found, with how many hand-ins each has, the commonest first.
    pub fn homeworks(&self) -> Vec<(&Homework, usize)> {
        let mut counts: Vec<(&Homework, usize)> = Vec::new();
        for Marked { homework, .. } in &self.marked {
            match counts.iter_mut().find(|(known, _)| *known == homework) {
                Some((_, count)) => *count += 1,
                None => counts.push((homework, 1)),
            }
        }
        counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        counts
    }

    pub fn gradebook<'a>(&'a self, homework: &'a Homework) -> Gradebook<'a> {
        let mut rows = BTreeMap::<String, &Marked>::new();
        let mut problems = self.unreadable.clone();
        for marked in &self.marked {
            let (score, id) = (marked.score(), marked.student.folded());
            let message = if marked.homework != *homework {
                format!("it belongs to {}.", marked.homework)
            } else if !marked.is_handed_in {
                format!("the student did not press Hand in. It would score {score}.")
            } else if let Some(first) = rows.get(&id) {
                format!(
                    "it repeats this student, and would score {score}. The one that counts ({}) \
                     scores {}.",
                    first.place,
                    first.score()
                )
            } else {
                rows.insert(id, marked);
                continue;
            };
            problems.push(marked.problem(message));
        }
        let rows: Vec<_> = rows.into_values().collect();
        let exact_copies = (rows.iter().filter(|row| row.copies > 1))
            .map(|row| row.problem(format!("found {} times, counted once.", row.copies)))
            .collect();
        Gradebook { homework, rows, problems, exact_copies }
    }
}

impl Marked {
    pub fn total(&self) -> usize {
        self.marks.iter().filter(|&&is_right| is_right).count()
    }

    /// The URL fragment, without `#`, that shows these answers.
    pub fn fragment(&self) -> String {
        self.homework.fragment_with(&self.code)
    }

    pub fn score(&self) -> String {
        format!("{} of {}", self.total(), self.marks.len())
    }

    fn problem(&self, message: String) -> Problem {
        Problem { name: format!("{} ({})", self.student, self.place), message }
    }
}

impl Gradebook<'_> {
    pub fn csv(&self) -> String {
        let mut out = String::from("student");
        for (number, kind) in (1..).zip(self.homework.kinds()) {
            _ = write!(out, ",Q{number} {}", kind.name());
        }
        out.push_str(",total,out of\r\n");
        for row in &self.rows {
            out += &csv_text(&row.student.to_string());
            for &is_right in &row.marks {
                _ = write!(out, ",{}", u8::from(is_right));
            }
            _ = write!(out, ",{},{}\r\n", row.total(), row.marks.len());
        }
        for_excel(out)
    }
}

async fn mark(found: &Found, pace: &Pace) -> Result<Marked> {
    let saved = Saved::decode(&found.code)?;
    let mut marks = Vec::new();
    for (index, question) in saved.homework.questions(&saved.student).enumerate() {
        marks.push(question.is_right(saved.answer(index, &question)?.as_ref()));
        pace.tick(QUESTION_WORK).await;
    }
    let Saved { student, homework, is_handed_in, .. } = saved;
    let (code, place) = (found.code.clone(), found.place.clone());
    Ok(Marked { student, homework, marks, code, is_handed_in, place, copies: found.copies })
}

fn no_hand_in(source: &Source) -> Problem {
    let message = match &source.bytes {
        Ok(bytes) if bytes.starts_with(b"PK") => {
            "it is a zip archive or an office document. Unpack it, or paste its text.".into()
        }
        Ok(_) => "no hand-in was found in it.".into(),
        Err(error) => format!("{error}."),
    };
    Problem { name: source.name.clone(), message }
}
