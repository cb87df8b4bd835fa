//! The exercise being answered, and the score so far.

use super::feature::Feature;
use super::manual;
use crate::figure::{Scene, Window, cluster_scene};
use crate::lesson::{Answer, Exercise, Form, Grade, Kind};
use crate::model::BinId;
use crate::scenario::Scenario;
use crate::timeline::Timeline;

pub struct Quiz {
    pub exercise: Exercise,
    pub answer: Option<Answer>,
    pub grade: Option<Grade>,
    /// The worked answer is showing.
    pub is_solved: bool,
    picture: Scene,
}

impl Feature for Quiz {}

impl Quiz {
    pub fn new(kind: Kind, seed: u32) -> Self {
        let exercise = Exercise::new(kind, seed);
        let picture = picture_of(&exercise.picture);
        Self { exercise, answer: None, grade: None, is_solved: false, picture }
    }

    pub fn picked(&self) -> &[BinId] {
        if let Some(Answer::Bins(bins)) = &self.answer { bins } else { &[] }
    }

    pub fn scene(&self) -> Scene {
        let mut scene = self.picture.clone();
        scene.keeps_empty_bins = true;
        scene.name_classes();
        scene.pick(self.picked());
        scene
    }

    pub fn choose(&mut self, choice: usize) {
        (self.answer, self.grade) = (Some(Answer::Choice(choice)), None);
    }

    /// Picks or drops a bin. One too many pushes out the first that was picked.
    pub fn pick(&mut self, bin: BinId) {
        let (Form::Bins(most), false) = (&self.exercise.form, self.is_solved) else { return };
        let mut bins = self.picked().to_vec();
        match bins.iter().position(|&picked| picked == bin) {
            Some(place) => drop(bins.remove(place)),
            None => bins.push(bin),
        }
        bins.drain(..bins.len().saturating_sub(*most));
        (self.answer, self.grade) = ((!bins.is_empty()).then_some(Answer::Bins(bins)), None);
    }

    /// Grades the answer, and says whether it is right.
    pub fn submit(&mut self) -> bool {
        self.grade = self.answer.as_ref().map(|answer| self.exercise.grade(answer));
        let is_correct = self.grade.as_ref().is_some_and(|grade| grade.is_correct);
        if is_correct {
            self.solve();
        }
        is_correct
    }

    pub fn give_up(&mut self) {
        (self.answer, self.grade) = (Some(self.exercise.solution.clone()), None);
        self.solve();
    }

    fn solve(&mut self) {
        self.is_solved = true;
        // Another right answer keeps its own picture, which the solution's would contradict.
        let is_the_solution = match &self.exercise.solution {
            Answer::Bins(bins) => bins.iter().all(|bin| self.picked().contains(bin)),
            Answer::Choice(_) => true,
        };
        if is_the_solution {
            self.picture = picture_of(&self.exercise.solved);
        }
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

/// The scenario's manual packing if it has one, or else its last step.
fn picture_of(scenario: &Scenario) -> Scene {
    let Ok(timeline) = Timeline::of(scenario.clone()) else { return Scene::default() };
    let (state, names) = (timeline.state(), |item| timeline.name(item));
    match &scenario.packing {
        Some(packing) => manual::scene(&timeline, packing, false).0,
        None => {
            cluster_scene(state, scenario.algorithm, &names, &Window::around(&state.packing, 0))
        }
    }
}
