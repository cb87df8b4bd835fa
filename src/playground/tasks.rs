//! The long work in progress. A new task replaces the one in its slot.

use super::Playground;
use crate::job::{Job, Pace};

/// In order of urgency.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Seek,
    Edit,
    Import,
    Request,
    Publish,
    Study,
    Optimum,
}

/// What a finished task does to the playground.
pub type Conclusion = Box<dyn FnOnce(&mut Playground)>;

struct Task {
    /// `None` for work that nobody is waiting for.
    label: Option<&'static str>,
    job: Job<Conclusion>,
}

#[derive(Default)]
pub struct Tasks([Option<Task>; Slot::ALL.len()]);

impl Slot {
    const ALL: [Self; 7] = [
        Self::Seek,
        Self::Edit,
        Self::Import,
        Self::Request,
        Self::Publish,
        Self::Study,
        Self::Optimum,
    ];
}

impl Tasks {
    pub fn is_idle(&self) -> bool {
        self.0.iter().all(Option::is_none)
    }

    pub fn is_studying(&self) -> bool {
        self.is_running(Slot::Study) || self.is_running(Slot::Optimum)
    }

    /// The label of the task that people are waiting for, and how many percent of it are done.
    pub fn progress(&self) -> Option<(&'static str, u8)> {
        let shown = |task: &Task| Some((task.label?, (100.0 * task.job.progress()) as u8));
        self.0.iter().flatten().find_map(shown)
    }

    pub(super) fn start<T: 'static>(
        &mut self,
        slot: Slot,
        label: Option<&'static str>,
        work: impl AsyncFnOnce(&Pace) -> T + 'static,
        conclude: impl FnOnce(&mut Playground, T) + 'static,
    ) {
        let job = Job::new(async |pace| {
            let result = work(pace).await;
            Box::new(|playground: &mut _| conclude(playground, result)) as Conclusion
        });
        self.0[slot as usize] = Some(Task { label, job });
    }

    pub(super) fn is_running(&self, slot: Slot) -> bool {
        self.0[slot as usize].is_some()
    }

    pub(super) fn stop(&mut self, slot: Slot) {
        self.0[slot as usize] = None;
    }

    /// Stops the task whose progress is shown.
    pub(super) fn cancel(&mut self) -> Option<Slot> {
        let is_shown =
            |&slot: &Slot| self.0[slot as usize].as_ref().is_some_and(|task| task.label.is_some());
        Slot::ALL.into_iter().find(is_shown).inspect(|&slot| self.stop(slot))
    }

    pub(super) fn advance(&mut self) -> Option<Conclusion> {
        let urgent = self.0.iter_mut().find(|task| task.is_some())?;
        urgent.as_mut()?.job.advance().inspect(|_| *urgent = None)
    }
}
