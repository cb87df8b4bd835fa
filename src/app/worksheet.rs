//! A student's homework on the page. Progress is saved in the address, and in the course system
//! if there is one.

use std::rc::Rc;

use super::feature::Feature;
use super::route::{Route, View};
use crate::error::{Error, Result};
use crate::io::whole_number;
use crate::lesson::homework::{Attempt, CourseSystem, Homework, StudentId};

pub struct Worksheet {
    pub homework: Homework,
    /// `None` until the student is known.
    pub attempt: Option<Attempt>,
    /// Why answers that were saved could not be restored.
    pub restore_error: Option<Error>,
    /// Whether the course system has the latest answers. `None` if none is expected.
    pub delivery: Option<Result<()>>,
    course: Option<Rc<CourseSystem>>,
    /// The route that was last read or written.
    route: Route,
}

impl Feature for Worksheet {}

/// The homework that a link names.
pub fn homework_of(route: &Route) -> Result<Homework> {
    let seed = route.option("seed").map_or(Ok(1), whole_number).map_err(|error| error.at("seed"));
    Homework::parse(route.option("questions").unwrap_or_default(), seed?)
}

impl Worksheet {
    /// `course` is the attempt to connect to a course system, if this homework came in a package.
    pub fn open(
        homework: Homework,
        route: &Route,
        course: Option<Result<Rc<CourseSystem>>>,
    ) -> Self {
        let delivery = course.clone().map(|course| course.map(drop));
        let (course, route) = (course.and_then(Result::ok), route.clone());
        let mut sheet =
            Self { homework, attempt: None, restore_error: None, delivery, course, route };
        sheet.restore();
        sheet
    }

    /// Starts again from `route` if somebody else has changed the address.
    pub fn follow(&mut self, route: &Route) {
        if *route != self.route {
            self.route = route.clone();
            self.restore();
        }
    }

    pub fn route(&self) -> &Route {
        &self.route
    }

    /// A course system's ID cannot be changed, and neither can that of a hand-in.
    pub fn may_change_student(&self) -> bool {
        self.course.is_none() && !self.attempt.as_ref().is_some_and(Attempt::is_handed_in)
    }

    /// Another student gets other questions, so only the same one keeps the answers.
    pub fn set_student(&mut self, student: StudentId) {
        match &mut self.attempt {
            Some(attempt) if attempt.student == student => attempt.student = student,
            _ => self.attempt = Some(Attempt::start(self.homework.clone(), student)),
        }
        self.update(|_| {});
    }

    /// Changes the attempt and saves it. The caller then navigates to [`Self::route`].
    pub fn update(&mut self, change: impl FnOnce(&mut Attempt)) {
        let Some(attempt) = &mut self.attempt else { return };
        change(attempt);
        self.route = Route::from(View::Homework)
            .with("questions", self.homework.question_list())
            .with("seed", self.homework.seed)
            .with("answers", attempt.code());
        self.restore_error = None;
        self.deliver();
    }

    fn restore(&mut self) {
        let student = match &self.course {
            Some(course) => Some(course.student.clone()),
            None => self.route.option("student").and_then(|id| StudentId::new(id).ok()),
        };
        let resume = |code: &str| Attempt::resume(code, &self.homework, student.as_ref());
        let stored = self.course.as_ref().and_then(|course| course.saved_code());
        let stored = stored.as_deref().map(resume);
        let saved = match (stored, self.route.option("answers").map(resume)) {
            // A hand-in is final. Otherwise the address is newer, since a write may have failed.
            (Some(Ok(attempt)), _) if attempt.is_handed_in() => Some(Ok(attempt)),
            (_, Some(Ok(attempt))) => Some(Ok(attempt)),
            (stored, in_address) => stored.or(in_address),
        };
        self.restore_error = saved.clone().and_then(Result::err);
        let start = || student.map(|student| Attempt::start(self.homework.clone(), student));
        self.attempt = saved.and_then(Result::ok).or_else(start);
        // Saving at once stops a course system from marking an untouched homework as completed,
        // and repeats a score that it refused before. Unreadable answers stay until the next change.
        if self.restore_error.is_none() {
            self.deliver();
        }
    }

    fn deliver(&mut self) {
        if let Some((course, attempt)) = self.course.as_ref().zip(self.attempt.as_ref()) {
            self.delivery = Some(course.save(attempt));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lesson::Answer;
    use crate::lesson::homework::tests::FakeApi;

    fn open(link: &str, api: Option<&FakeApi>) -> Worksheet {
        let route =
            Route::parse(&format!("view=homework&questions=classify:2&seed=41{link}")).unwrap();
        let course = api.map(|api| CourseSystem::connect(Box::new(api.clone())).map(Rc::new));
        Worksheet::open(homework_of(&route).unwrap(), &route, course)
    }

    fn answer(sheet: &mut Worksheet, index: usize) -> String {
        sheet.update(|attempt| attempt.set_answer(index, Some(Answer::Choice(0))));
        format!("&answers={}", sheet.route().option("answers").unwrap())
    }

    fn unfinished(sheet: &Worksheet) -> Vec<usize> {
        sheet.attempt.as_ref().unwrap().unfinished()
    }

    #[test]
    fn the_address_restores_answers_and_only_their_student_keeps_them() {
        assert!(open("", None).attempt.is_none() && open("&student=", None).attempt.is_none());
        let saved = answer(&mut open("&student=ada", None), 0);
        let mut sheet = open(&saved, None);
        sheet.set_student(StudentId::new("ADA").unwrap());
        assert_eq!(unfinished(&sheet), [2]);
        sheet.set_student(StudentId::new("bob").unwrap());
        assert_eq!(unfinished(&sheet), [1, 2]);
        sheet.follow(open(&saved, None).route());
        assert_eq!(unfinished(&sheet), [2]);
    }

    #[test]
    fn the_address_is_newer_than_a_course_system_unless_that_holds_a_hand_in() {
        let api = FakeApi::default();
        let mut sheet = open("", Some(&api));
        let one_answer = answer(&mut sheet, 0);
        assert_eq!(unfinished(&open("", Some(&api))), [2]);

        let refusing = FakeApi { refused: "cmi.suspend_data", ..api.clone() };
        let mut sheet = open("", Some(&refusing));
        let both_answers = answer(&mut sheet, 1);
        assert!(matches!(sheet.delivery, Some(Err(_))));
        let mut sheet = open(&both_answers, Some(&api));
        assert_eq!((unfinished(&sheet), sheet.delivery.clone()), (vec![], Some(Ok(()))));

        sheet.update(Attempt::hand_in);
        assert!(open(&one_answer, Some(&api)).attempt.unwrap().is_handed_in());
    }

    #[test]
    fn unreadable_answers_are_reported_and_not_overwritten_by_opening() {
        let api = FakeApi::default();
        api.values.borrow_mut().insert("cmi.suspend_data".into(), "hswork1abc".into());
        let sheet = open("", Some(&api));
        assert!(sheet.restore_error.unwrap().to_string().contains("cut off"));
        assert_eq!(api.values.borrow()["cmi.suspend_data"], "hswork1abc");
    }
}
