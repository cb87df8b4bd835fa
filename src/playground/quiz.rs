//! The exercise being answered, and the score so far.

use super::picture::still_scene;
use super::{Effect, Report};
use crate::figure::Scene;
use crate::lesson::{Answer, Exercise, Form, Grade, Kind};
use crate::model::BinId;

pub struct Quiz {
    pub kind: Kind,
    pub seed: u32,
    pub exercise: Exercise,
    pub answer: Option<Answer>,
    pub grade: Option<Grade>,
    /// The worked answer is showing.
    pub is_solved: bool,
    picture: Scene,
    /// The exercises answered, and whether the first answer was right. Only that one counts.
    attempts: Vec<(Kind, u32, bool)>,
}

impl Default for Quiz {
    fn default() -> Self {
        Self::new(Kind::Classify, 1, Vec::new())
    }
}

impl Quiz {
    fn new(kind: Kind, seed: u32, attempts: Vec<(Kind, u32, bool)>) -> Self {
        let exercise = Exercise::new(kind, seed);
        let picture = still_scene(&exercise.picture);
        Self {
            kind,
            seed,
            exercise,
            answer: None,
            grade: None,
            is_solved: false,
            picture,
            attempts,
        }
    }

    /// Right at the first attempt, and attempted.
    pub fn score(&self) -> (usize, usize) {
        (self.attempts.iter().filter(|(.., is_correct)| *is_correct).count(), self.attempts.len())
    }

    pub fn picked(&self) -> &[BinId] {
        if let Some(Answer::Bins(bins)) = &self.answer { bins } else { &[] }
    }

    pub(super) fn scene(&self) -> Scene {
        let mut scene = self.picture.clone();
        scene.pick(self.picked());
        scene.keeps_empty_bins = true;
        scene.name_classes();
        scene
    }

    pub(super) fn ask(&mut self, kind: Kind, seed: u32) {
        *self = Self::new(kind, seed, std::mem::take(&mut self.attempts));
    }

    pub(super) fn choose(&mut self, choice: usize) {
        (self.answer, self.grade) = (Some(Answer::Choice(choice)), None);
    }

    /// Picks or drops a bin. One too many pushes out the first that was picked.
    pub(super) fn pick(&mut self, bin: BinId) {
        let (Form::Bins(most), false) = (&self.exercise.form, self.is_solved) else { return };
        let mut bins = self.picked().to_vec();
        match bins.iter().position(|&picked| picked == bin) {
            Some(place) => drop(bins.remove(place)),
            None => bins.push(bin),
        }
        bins.drain(..bins.len().saturating_sub(*most));
        (self.answer, self.grade) = ((!bins.is_empty()).then_some(Answer::Bins(bins)), None);
    }

    pub(super) fn submit(&mut self) -> Option<Effect> {
        let grade = self.grade.insert(self.exercise.grade(self.answer.as_ref()?));
        let is_correct = grade.is_correct;
        if is_correct {
            self.solve();
        }
        self.record(is_correct)
    }

    pub(super) fn give_up(&mut self) -> Option<Effect> {
        (self.answer, self.grade) = (Some(self.exercise.solution.clone()), None);
        self.solve();
        self.record(false)
    }

    fn solve(&mut self) {
        self.is_solved = true;
        // Another right answer keeps its own picture, which the solution's would contradict.
        let was_given = |answer: &Answer| match answer {
            Answer::Bins(bins) => bins.iter().all(|bin| self.picked().contains(bin)),
            Answer::Choice(_) => true,
        };
        if was_given(&self.exercise.solution) {
            self.picture = still_scene(&self.exercise.solved);
        }
    }

    fn record(&mut self, is_correct: bool) -> Option<Effect> {
        let is_first =
            !self.attempts.iter().any(|&(kind, seed, _)| (kind, seed) == (self.kind, self.seed));
        is_first.then(|| {
            self.attempts.push((self.kind, self.seed, is_correct));
            Effect::Report(Report::Scored { is_correct })
        })
    }
}
