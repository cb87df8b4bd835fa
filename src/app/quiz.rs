//! The exercise being practised, the score so far, and the picture of a question.

use std::rc::Rc;

use super::feature::Feature;
use super::manual;
use crate::figure::{Bin, Scene, Window, cluster_scene};
use crate::lesson::{Answer, Exercise, Form, Grade, Kind};
use crate::model::{BinId, ManualPacking};
use crate::scenario::Scenario;
use crate::timeline::Timeline;

pub struct Quiz {
    pub exercise: Rc<Exercise>,
    pub answer: Option<Answer>,
    pub grade: Option<Grade>,
    /// The worked solution is showing.
    pub is_solved: bool,
}

impl Feature for Quiz {}

impl Quiz {
    pub fn new(kind: Kind, seed: u32) -> Self {
        let exercise = Rc::new(Exercise::new(kind, seed));
        Self { exercise, answer: None, grade: None, is_solved: false }
    }

    pub fn set_answer(&mut self, answer: Option<Answer>) {
        if !self.is_solved {
            (self.answer, self.grade) = (answer, None);
        }
    }

    pub fn click(&mut self, bin: BinId) {
        self.set_answer(self.exercise.form.click(self.answer.as_ref(), bin));
    }

    /// Grades the answer, and says whether it is right. A mistyped number or an unfinished packing
    /// gets its feedback but does not count as a try.
    pub fn check(&mut self) -> Option<bool> {
        let answer = self.answer.as_ref()?;
        self.is_solved = self.grade.insert(self.exercise.grade(answer)).is_correct;
        let is_a_try = matches!(answer, Answer::Bins(_)) || self.exercise.form.is_complete(answer);
        is_a_try.then_some(self.is_solved)
    }

    pub fn give_up(&mut self) {
        self.set_answer(Some(self.exercise.solution.clone()));
        self.is_solved = true;
    }
}

/// The exercises answered, and whether the first answer was right. Only that one counts.
#[derive(Default)]
pub struct Score(Vec<(Kind, u32, bool)>);

impl Score {
    /// Says whether this was the exercise's first answer.
    pub fn record(&mut self, kind: Kind, seed: u32, is_correct: bool) -> bool {
        let is_first = !self.0.iter().any(|attempt| (attempt.0, attempt.1) == (kind, seed));
        self.0.extend(is_first.then_some((kind, seed, is_correct)));
        is_first
    }

    pub fn right(&self) -> usize {
        self.0.iter().filter(|(.., is_correct)| *is_correct).count()
    }

    pub fn attempted(&self) -> usize {
        self.0.len()
    }
}

/// The exercise with `answer` drawn in. Once it is solved, the solution replaces a wrong answer.
pub fn scene(exercise: &Exercise, answer: Option<&Answer>, is_solved: bool) -> Scene {
    let Exercise { picture, solution, solved, form, .. } = exercise;
    let answer = match answer {
        _ if !is_solved => answer,
        Some(given) if exercise.grade(given).is_correct => answer,
        _ => Some(solution),
    };
    let picked = answer.map(Answer::bins).unwrap_or_default();
    let mut scene = if let Some(Answer::Packing(items)) = answer {
        let packing = ManualPacking { items: items.clone(), ..ManualPacking::default() };
        picture_of(&Scenario { packing: Some(packing), ..picture.clone() })
    } else if is_solved && solution.bins().iter().all(|bin| picked.contains(bin)) {
        picture_of(solved)
    } else {
        // Another right answer keeps this picture, since the solution's would contradict it.
        picture_of(picture)
    };
    if let Form::Packing { bins, .. } = *form
        && let Some(run) = scene.cards.iter_mut().flat_map(|card| &mut card.runs).next()
    {
        run.bins.extend((run.bins.len()..bins).map(BinId::from_index).map(Bin::empty));
    }
    scene.keeps_empty_bins = true;
    scene.name_classes();
    scene.pick(picked);
    scene
}

/// The scenario's manual packing if it has one, or else its last step.
fn picture_of(scenario: &Scenario) -> Scene {
    let Ok(timeline) = Timeline::of(scenario.clone()) else { return Scene::default() };
    let (state, names) = (timeline.state(), |item| timeline.name(item));
    match &scenario.packing {
        Some(packing) => manual::scene(&timeline, packing),
        None => {
            cluster_scene(state, scenario.algorithm, &names, &Window::around(&state.packing, 0))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_bin_of_the_solution_is_drawn_before_and_after_solving() {
        for (&kind, seed) in Kind::ALL.iter().flat_map(|kind| (0..8).map(move |seed| (kind, seed)))
        {
            let exercise = Exercise::new(kind, seed);
            let slots = exercise.form.slots(Some(&exercise.solution));
            let needed = || exercise.solution.bins().iter().chain(slots.iter().flatten());
            for is_solved in [false, true] {
                let scene = scene(&exercise, None, is_solved);
                let drawn: Vec<_> = scene.bins().map(|bin| bin.id).collect();
                assert!(!drawn.is_empty(), "{kind:?} {seed}");
                assert!(needed().all(|bin| drawn.contains(bin)), "{kind:?} {seed}");
                let picked = scene.bins().filter(|bin| bin.is_picked).count();
                assert_eq!(picked, if is_solved { exercise.solution.bins().len() } else { 0 });
            }
        }
    }

    #[test]
    fn a_mistyped_number_is_not_a_try_and_a_solved_answer_is_fixed() {
        let mut quiz = Quiz::new(Kind::Weigh, 1);
        let solution = quiz.exercise.solution.encode();
        let verdicts = ["7/", "99", &solution, "99"].map(|text| {
            quiz.set_answer(Answer::typed(text));
            quiz.check()
        });
        assert_eq!(verdicts, [None, Some(false), Some(true), Some(true)]);
    }
}
