use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use super::code::Saved;
use super::*;
use crate::error::ErrorKind;
use crate::job::{Job, finish};
use crate::lesson::Answer;
use crate::lesson::exercise::tests::frozen_parts;

const EVERY_KIND: &str = "classify:2,place,promote,break,place-small,weigh,pack";

fn start(questions: &str, student: &str) -> Attempt {
    Attempt::start(Homework::parse(questions, 41).unwrap(), StudentId::new(student).unwrap())
}

/// An attempt whose first `right` questions are answered correctly.
fn answered(questions: &str, student: &str, right: usize) -> Attempt {
    let mut attempt = start(questions, student);
    let solutions: Vec<_> =
        attempt.questions().map(|(question, _)| question.exercise.solution.clone()).collect();
    for (index, solution) in solutions.into_iter().take(right).enumerate() {
        attempt.set_answer(index, Some(solution));
    }
    attempt
}

fn handed_in(questions: &str, student: &str, right: usize) -> Attempt {
    let mut attempt = answered(questions, student, right);
    attempt.hand_in();
    attempt
}

fn link(attempt: &Attempt) -> String {
    format!("https://example.org/bins/#{}", attempt.fragment())
}

fn source(name: &str, text: impl Into<Vec<u8>>) -> Source {
    Source { name: name.into(), bytes: Ok(text.into().into()) }
}

fn mark(sources: &[Source]) -> Marking {
    finish(async |pace| Marking::of(sources, pace).await)
}

fn numbers(attempt: &Attempt) -> Vec<String> {
    attempt.questions().map(|(question, _)| frozen_parts(&question.exercise)).collect()
}

#[test]
fn a_link_lists_kinds_and_counts() {
    let homework = Homework::parse("classify:3, promote:2,weigh,pack:0", 41).unwrap();
    assert_eq!(homework.fragment(), "view=homework&questions=classify:3,promote:2,weigh:1&seed=41");
    for (case, questions, message) in [
        ("nothing", "", "at least one question"),
        ("an unknown kind", "guess:1", "\"guess\" is not one of"),
        ("a bad count", "weigh:x", "\"weigh:x\": \"x\" is not a whole number"),
        ("a repeated kind", "weigh:1,weigh:2", "weigh is listed twice"),
        ("too many", "weigh:4000000000,pack:1", "at most 40 questions"),
    ] {
        let error = Homework::parse(questions, 1).unwrap_err().to_string();
        assert!(error.contains(message), "{case}: {error}");
    }
}

#[test]
fn students_get_their_own_numbers_however_they_space_or_capitalise_their_id() {
    let ada = numbers(&start(EVERY_KIND, "Ada L"));
    assert_eq!(ada, numbers(&start(EVERY_KIND, " ada \t l ")));
    assert!(ada.iter().zip(numbers(&start(EVERY_KIND, "Ada M"))).all(|(hers, his)| *hers != his));
}

#[test]
fn no_question_repeats_within_a_homework() {
    for kind in Kind::ALL {
        let numbers = numbers(&start(&format!("{}:{MAX_QUESTIONS}", kind.name()), "ada"));
        assert_eq!(BTreeSet::from_iter(numbers).len(), MAX_QUESTIONS, "{kind:?}");
    }
}

#[test]
fn released_hand_ins_keep_their_questions_and_marks() {
    for record in include_str!("../../../tests/fixtures/v1/homework.txt").split("\n\n") {
        let (code, expected) = record.trim_end().split_once('\n').unwrap();
        let attempt = Attempt::restore(code).unwrap();
        let ((right, total), numbers) = (attempt.score(), numbers(&attempt).join("\n"));
        assert_eq!(format!("{}: {right} of {total}\n{numbers}", attempt.student), expected);
        assert_eq!(attempt.code(), code);
    }
}

#[test]
fn partial_answers_are_saved_and_handing_in_locks_them() {
    let mut attempt = answered("classify,weigh,pack", "ada", 1);
    let form = attempt.questions().last().unwrap().0.exercise.form.clone();
    attempt.set_answer(1, Answer::typed("1/\n"));
    attempt.set_answer(2, form.click(None, crate::model::BinId::from_index(1)));
    let mut restored = Attempt::restore(&attempt.code()).unwrap();
    assert!(restored.questions().map(|entry| entry.1).eq(attempt.questions().map(|entry| entry.1)));
    assert_eq!((restored.unfinished(), restored.is_handed_in()), (vec![2, 3], false));

    restored.hand_in();
    restored.set_answer(0, None);
    assert_eq!(Attempt::restore(&restored.code()).unwrap().score(), (1, 3));
}

#[test]
fn saved_answers_resume_only_for_their_homework_and_student() {
    let attempt = answered("classify:2", "ada", 1);
    let resume = |questions, student| {
        let (homework, student) = (Homework::parse(questions, 41)?, StudentId::new(student)?);
        Attempt::resume(&attempt.code(), &homework, Some(&student)).map(|attempt| attempt.score())
    };
    assert_eq!(resume("classify:2", "ADA"), Ok((1, 2)));
    assert!(resume("classify:2", "bob").unwrap_err().to_string().contains("another student"));
    assert!(resume("weigh:2", "ada").unwrap_err().to_string().contains("41 (classify:2)"));
}

#[test]
fn every_cut_and_every_changed_character_is_noticed() {
    let code = handed_in("classify:2,weigh", "ada", 3).code();
    let kind_of = |code: &str| Saved::decode(code).err().map(|error| error.kind());
    for index in "hswork1".len()..code.len() {
        assert_eq!(kind_of(&code[..index]), Some(ErrorKind::CutOff));
        for other in ('a'..='z').chain('0'..='9').filter(|&c| !code[index..].starts_with(c)) {
            assert!(kind_of(&format!("{}{other}{}", &code[..index], &code[index + 1..])).is_some());
        }
    }
    assert_eq!(kind_of(&code.replace("hswork1", "hswork2")), Some(ErrorKind::NewerVersion));
}

#[test]
fn the_longest_code_fits_in_scorms_suspend_data() {
    let questions = "weigh:34,classify,place,promote,break,place-small,pack";
    let longest = Saved {
        student: StudentId::new(&"𝒶".repeat(255)).unwrap(),
        homework: Homework::parse(questions, u32::MAX).unwrap(),
        is_handed_in: true,
        answers: vec![Answer::typed(&"𝟘9".repeat(99)).unwrap().encode(); MAX_QUESTIONS],
    };
    assert!(longest.encode().len() <= 4096, "{}", longest.encode().len());
    assert!(StudentId::new(&"a".repeat(256)).is_err());
}

#[test]
fn hand_ins_are_found_however_mail_has_changed_them() {
    let attempt = handed_in("classify:2,weigh", "ada", 2);
    let link = link(&attempt);
    let wrapped = |text: &str, width, joint: &str| {
        Vec::from_iter(text.as_bytes().chunks(width).map(|line| str::from_utf8(line).unwrap()))
            .join(joint)
    };
    for width in 20..80 {
        for (case, text) in [
            ("in a sentence", format!("Here it is ({link}). Thanks")),
            ("a bare code before a word", format!("{}thanks", attempt.code())),
            ("wrapped", wrapped(&link, width, "\r\n")),
            ("quoted twice", wrapped(&link, width, "\n> > ")),
            ("quoted-printable", wrapped(&link.replace('=', "=3D"), width, "=\r\n")),
            ("HTML", wrapped(&link.replace('&', "&amp;"), width, "<wbr>")),
            ("quoted in HTML", wrapped(&link, width, "<br>\n&gt; ")),
            ("inside a redirect", link.replace('=', "%3D").replace('&', "%26") + "&data=05"),
            ("UTF-16", wrapped(&link, 1, "\0")),
        ] {
            let marking = mark(&[source("mail", text)]);
            let book = marking.gradebook(&attempt.homework);
            assert_eq!(book.problems, [], "{case}, width {width}");
            assert_eq!(book.rows[0].marks, [true, true, false], "{case}");
        }
    }
}

#[test]
fn a_mailbox_is_searched_whatever_its_mails_are_encoded_in() {
    let [ada, bob] = ["ada", "bob"].map(|student| handed_in("classify:2", student, 2));
    let mailbox = format!(
        "{}\n#view=3Dhomework&questions=3Dcl\n%23view%3Dhomework%26que\n\
         Content-Transfer-Encoding: BASE64\r\nContent-Type: text/plain\r\n\r\n{}--boundary",
        link(&ada),
        data_encoding::BASE64_MIME.encode(link(&bob).as_bytes())
    );
    let marking = mark(&[source("mail", mailbox)]);
    let book = marking.gradebook(&ada.homework);
    assert_eq!(book.csv().lines().skip(1).collect::<Vec<_>>(), ["ada,1,1,2,2", "bob,1,1,2,2"]);
    let names: Vec<_> = book.problems.iter().map(|problem| &problem.name).collect();
    assert_eq!(names, ["mail, line 2 and mail, line 3"]);
}

#[test]
fn bad_hand_ins_are_named_and_do_not_stop_the_rest() {
    let questions = "classify:2";
    let cut = link(&handed_in(questions, "cut", 2));
    let mut misfit = Saved::decode(&handed_in(questions, "misfit", 2).code()).unwrap();
    misfit.answers[1] = "99".into();
    let lines = [
        link(&handed_in(questions, "ada", 1)),
        cut[..cut.len() - 9].to_owned(),
        link(&handed_in(questions, "ADA", 2)),
        link(&handed_in("weigh", "foreign", 1)),
        link(&answered(questions, "draft", 2)),
        misfit.encode(),
        link(&handed_in(questions, "bob", 2)),
        link(&handed_in(questions, "bob", 2)),
        cut[..50].to_owned(),
        cut[..cut.find("hswork").unwrap() + 3].to_owned(),
    ];
    let unread = Source { name: "folder".into(), bytes: Err(Error::invalid("it is locked")) };
    let essay = source("essay.docx", "PK\x03\x04");
    let marking = mark(&[source("mail", lines.join("\n")), essay, unread]);
    let homeworks = marking.homeworks();
    assert_eq!(homeworks.iter().map(|entry| entry.1).collect::<Vec<_>>(), [4, 1]);
    let book = marking.gradebook(homeworks[0].0);
    assert_eq!(
        book.csv(),
        "student,Q1 classify,Q2 classify,total,out of\r\nada,1,0,1,2\r\nbob,1,1,2,2\r\n"
    );

    let expected = [
        ("essay.docx", "Unpack it"),
        ("folder", "it is locked"),
        ("mail, line 9 and mail, line 10", "the link has no answers"),
        ("Probably \"cut\" (mail, line 2)", "cut off"),
        ("Probably \"misfit\" (mail, line 6)", "answer 2 does not fit"),
        (
            "ADA (mail, line 3)",
            "would score 2 of 2. The one that counts (mail, line 1) scores 1 of 2",
        ),
        ("foreign (mail, line 4)", "belongs to homework 41 (weigh:1)"),
        ("draft (mail, line 5)", "did not press Hand in"),
        ("bob (mail, line 7)", "found 2 times, counted once"),
    ];
    let problems: Vec<_> = book.problems.iter().chain(&book.exact_copies).collect();
    assert_eq!(problems.len(), expected.len());
    for (problem, (name, message)) in problems.into_iter().zip(expected) {
        assert!(problem.name == name && problem.message.contains(message), "{problem:?}");
    }
}

#[test]
fn answers_copied_from_another_student_are_marked_against_the_copiers_questions() {
    let mut copied = Saved::decode(&handed_in("weigh:5", "ada", 5).code()).unwrap();
    copied.student = StudentId::new("bob").unwrap();
    let marking = mark(&[source("mail", copied.encode())]);
    assert_eq!(marking.gradebook(&copied.homework).rows[0].total(), 0);
}

#[test]
fn ids_stay_text_in_the_csv() {
    let attempts = ["007", "=1+1", "Zoë, \"Z\""].map(|id| handed_in("weigh", id, 1));
    let marking = mark(&attempts.each_ref().map(|attempt| source("file", attempt.code())));
    assert_eq!(
        marking.gradebook(&attempts[0].homework).csv(),
        "\u{feff}student,Q1 weigh,total,out of\r\n'007,1,1,1\r\n'=1+1,1,1,1\r\n\"Zoë, \"\"Z\"\"\",1,1,1\r\n"
    );
}

#[test]
fn five_hundred_hand_ins_are_marked_in_slices_with_progress() {
    let questions = "classify:3,promote:2";
    let links = (0..500).map(|n| link(&handed_in(questions, &format!("s{n:03}"), n % 6)) + "\n");
    let sources = [source("mail", links.collect::<String>())];
    let mut job = Job::new(async move |pace| Marking::of(&sources, pace).await);
    assert!((0..300).all(|_| job.advance().is_none()));
    assert!((0.1..0.9).contains(&job.progress()), "{}", job.progress());
    let marking = std::iter::repeat_with(|| job.advance()).flatten().next().unwrap();
    let book = marking.gradebook(marking.homeworks()[0].0);
    assert!(book.rows.iter().map(|row| row.total()).eq((0..500).map(|n| n % 6)));
}

/// Stores what it is given, except the element that it refuses.
#[derive(Clone, Default)]
pub struct FakeApi {
    pub values: Rc<RefCell<BTreeMap<String, String>>>,
    pub refused: &'static str,
}

impl ScormApi for FakeApi {
    fn call(&self, function: &str, arguments: &[&str]) -> Option<String> {
        Some(match (function, arguments) {
            _ if function == self.refused
                || matches!(arguments, &[it, _] if it == self.refused) =>
            {
                "false".into()
            }
            ("LMSGetLastError", _) => "101".into(),
            ("LMSGetValue", ["cmi.core.student_id"]) => "s42".into(),
            ("LMSGetValue", &[element]) => self.values.borrow().get(element)?.clone(),
            ("LMSSetValue", &[element, value]) => {
                self.values.borrow_mut().insert(element.into(), value.into());
                "true".into()
            }
            _ => "true".into(),
        })
    }
}

#[test]
fn a_course_system_gets_the_score_only_after_hand_in() {
    for (right, score) in [(0, "0"), (2, "66.67"), (3, "100")] {
        let values = Rc::default();
        let api = FakeApi { values: Rc::clone(&values), refused: "nothing" };
        let system = CourseSystem::connect(Box::new(api)).unwrap();
        let value = |name: &str| values.borrow().get(&format!("cmi.core.{name}")).cloned();
        let mut attempt = answered("classify:3", &system.student.to_string(), right);
        system.save(&attempt).unwrap();
        assert_eq!(
            (value("lesson_status").unwrap(), value("score.raw")),
            ("incomplete".into(), None)
        );
        attempt.hand_in();
        system.save(&attempt).unwrap();
        assert_eq!(
            [value("lesson_status").unwrap(), value("score.raw").unwrap()],
            ["completed", score]
        );
        assert_eq!(system.saved_code(), Some(attempt.code()));
    }
}

#[test]
fn each_refusal_by_a_course_system_is_reported() {
    for (refused, message) in [
        ("LMSInitialize", "to start a session"),
        ("cmi.suspend_data", "to store cmi.suspend_data"),
        ("cmi.core.score.raw", "to store cmi.core.score.raw"),
        ("LMSCommit", "to save"),
    ] {
        let system = CourseSystem::connect(Box::new(FakeApi { values: Rc::default(), refused }));
        let error =
            system.and_then(|system| system.save(&handed_in("weigh", "s42", 1))).unwrap_err();
        assert_eq!(
            error.to_string(),
            format!("the course system refused {message} (SCORM error 101)")
        );
    }
}

#[test]
fn a_preview_is_not_reported_as_recorded_but_a_review_is() {
    for (status, is_recorded) in [("not attempted", false), ("completed", true)] {
        let api = FakeApi::default();
        let values = [("cmi.core.credit", "no-credit"), ("cmi.core.lesson_status", status)];
        api.values.borrow_mut().extend(values.map(|(name, value)| (name.into(), value.into())));
        let system = CourseSystem::connect(Box::new(api)).unwrap();
        assert_eq!(system.save(&handed_in("weigh", "s42", 1)).is_ok(), is_recorded, "{status}");
    }
}

#[test]
fn a_package_holds_the_page_with_its_homework_and_right_checksums() {
    let homework = Homework::parse("weigh:2", 41).unwrap();
    let pack = |page| finish(async |pace| scorm_package(&homework, page, pace).await);
    assert!(pack("<p>Not found</p>").is_err());
    let archive =
        rawzip::ZipArchive::from_slice(pack(include_str!("../../../index.html")).unwrap());
    let (archive, mut texts) = (archive.unwrap(), Vec::new());
    for record in archive.entries().map(std::result::Result::unwrap) {
        let entry = archive.get_entry(record.wayfinder()).unwrap();
        let bytes = miniz_oxide::inflate::decompress_to_vec(entry.data()).unwrap();
        texts.push(std::io::read_to_string(entry.verifying_reader(&bytes[..])).unwrap());
    }
    let link = "view=homework&amp;questions=weigh:2&amp;seed=41";
    assert!(
        texts[1].contains(&format!(r#"id="playground" data-hs-homework="{link}" data-hs-page"#))
    );
}
