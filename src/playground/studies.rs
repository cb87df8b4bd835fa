//! What the views derive from the scenario, kept up to date only for the view that is showing.

use std::rc::Rc;

use super::tasks::Slot;
use super::{Field, Playground, View};
use crate::analysis::{FilledBin, Role, optimum, verify, weigh_bin};
use crate::error::Result;
use crate::figure::Chart;
use crate::io::typed_size;
use crate::model::Exact;
use crate::study::{Census, Comparison, Sweep, Workload, census, compare, growth, sweep};

#[derive(Default)]
pub struct Studies {
    /// What the results below, or the task on its way to them, are about.
    subject: Option<Subject>,
    pub census: Census,
    pub growth: Option<Chart>,
    pub comparison: Option<Comparison>,
    pub sweeps: Vec<Chart>,
    /// Whether the sweeps over η and f repeat a short list.
    pub repeats: bool,
    /// The bin that the reader fills in the proof: each replica by its item's share of a bin.
    bin: Vec<(Role, Exact)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Subject {
    view: View,
    revision: u64,
    /// Whatever else the view's study depends on.
    detail: usize,
}

impl Studies {
    pub(super) fn forget(&mut self) {
        self.subject = None;
    }

    pub(super) fn remove_from_bin(&mut self, index: usize) {
        if index < self.bin.len() {
            self.bin.remove(index);
        }
    }
}

impl Playground {
    pub(super) fn refresh_studies(&mut self) {
        let detail = match self.view {
            View::Classes => self.timeline.position(),
            View::Compare => self.studies.repeats.into(),
            _ => 0,
        };
        let subject = Some(Subject { view: self.view, revision: self.revision, detail });
        if self.studies.subject == subject || self.is_busy() {
            return;
        }
        (self.studies.subject, self.studies.census, self.studies.growth) =
            (subject, Vec::new(), None);
        self.tasks.stop(Slot::Study);
        if self.view != View::Pack {
            self.tasks.stop(Slot::Optimum);
        }
        match self.view {
            View::Classes => self.take_census(),
            View::Proof => self.chart_growth(),
            View::Compare => self.start_comparison(),
            View::Pack => self.judge_own(),
            View::Explain | View::Items | View::Exercises => {}
        }
    }

    fn take_census(&mut self) {
        let (scenario, position) = (self.timeline.scenario().clone(), self.timeline.position());
        let scale = *self.timeline.state().packing.scale();
        let count = async move |pace: &_| {
            census(&scenario.events[..position], &scale, scenario.classes(), pace).await
        };
        self.tasks.start(Slot::Study, Some("Counting"), count, |playground, census| {
            playground.studies.census = census;
        });
    }

    fn chart_growth(&mut self) {
        // A new η may leave no room for the last replicas that were put in.
        while self.filled_bin().is_err() && self.studies.bin.pop().is_some() {}
        let scenario = self.timeline.scenario().clone();
        let weigh = async move |pace: &_| growth(&scenario, scenario.classes(), pace).await;
        self.tasks.start(Slot::Study, Some("Weighing"), weigh, |playground, chart| {
            playground.studies.growth = chart.ok();
        });
    }

    fn start_comparison(&mut self) {
        (self.studies.comparison, self.studies.sweeps) = (None, Vec::new());
        if self.timeline.item_count() == 0 {
            return;
        }
        let scenario = self.timeline.scenario().clone();
        let work = async move |pace: &_| {
            let workload = Workload::of(&scenario, pace).await.ok()?;
            Some((compare(&workload, pace).await, workload))
        };
        self.tasks.start(Slot::Study, Some("Comparing"), work, |playground, result| {
            let Some((comparison, workload)) = result else { return };
            playground.studies.comparison = Some(comparison);
            playground.sweep_on(Rc::new(workload));
        });
    }

    fn sweep_on(&mut self, workload: Rc<Workload>) {
        let Some(&varying) = Sweep::ALL.get(self.studies.sweeps.len()) else { return };
        let (shared, repeats) = (workload.clone(), self.studies.repeats);
        let work = async move |pace: &_| sweep(&shared, varying, repeats, pace).await;
        self.tasks.start(Slot::Study, Some("Charting"), work, |playground, chart| {
            playground.studies.sweeps.push(chart);
            playground.sweep_on(workload);
        });
    }

    fn judge_own(&mut self) {
        self.own.verdict = None;
        let scale = *self.timeline.state().packing.scale();
        let Some(sizes) = self.own_sizes().filter(|sizes| !sizes.is_empty()) else {
            (self.own.searched, self.own.optimum) = (None, None);
            return self.tasks.stop(Slot::Optimum);
        };
        if self.unplaced().is_empty() {
            let (sizes, own) = (sizes.clone(), self.own_packing());
            let judge = async move |pace: &_| verify(&scale, &sizes, &own.items, pace).await;
            self.tasks.start(
                Slot::Study,
                Some("Trying every failure"),
                judge,
                |playground, verdict| {
                    playground.own.verdict = Some(verdict);
                },
            );
        }
        let subject = Some((scale, sizes.clone()));
        let was_cancelled = self.own.optimum.is_none() && !self.tasks.is_running(Slot::Optimum);
        if self.own.searched != subject || was_cancelled {
            (self.own.searched, self.own.optimum) = (subject, None);
            let search = async move |pace: &_| optimum(&scale, &sizes, pace).await;
            self.tasks.start(
                Slot::Optimum,
                Some("Searching for the best"),
                search,
                |playground, best| {
                    playground.own.optimum = best.ok();
                },
            );
        }
    }

    pub fn filled_bin(&self) -> Result<FilledBin> {
        weigh_bin(self.scenario().params, self.scenario().classes(), &self.studies.bin)
    }

    pub(super) fn add_to_bin(&mut self, role: Role) {
        let Some(size) = self.form.parse(Field::Replica, |text| typed_size(text, Exact::ONE))
        else {
            return;
        };
        self.studies.bin.push((role, size));
        if self.form.accept(Field::Replica, self.filled_bin()).is_none() {
            self.studies.bin.pop();
        }
    }
}
