//! State that may have long work to do.

use std::rc::Rc;

use crate::job::Job;

/// The page calls [`Self::work`] between frames for as long as [`Self::is_working`] holds.
/// Dropping a feature cancels its work.
pub trait Feature {
    fn is_working(&self) -> bool {
        false
    }

    /// Does one slice of work, and says whether there is something new to show.
    fn work(&mut self) -> bool {
        false
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    pub label: &'static str,
    pub percent: u8,
}

impl Progress {
    pub fn of<T>(label: &'static str, job: &Job<T>) -> Self {
        Self { label, percent: (100.0 * job.progress()) as u8 }
    }
}

/// The simplest feature: one job and its result.
pub enum Task<T> {
    /// It has not started, or it was cancelled.
    Stopped,
    Running(Job<T>),
    Done(Rc<T>),
}

impl<T> Task<T> {
    pub fn result(&self) -> Option<&Rc<T>> {
        if let Self::Done(result) = self { Some(result) } else { None }
    }

    pub fn progress(&self, label: &'static str) -> Option<Progress> {
        if let Self::Running(job) = self { Some(Progress::of(label, job)) } else { None }
    }
}

impl<T> Feature for Task<T> {
    fn is_working(&self) -> bool {
        matches!(self, Self::Running(_))
    }

    fn work(&mut self) -> bool {
        let Self::Running(job) = self else { return false };
        let Some(result) = job.advance() else { return false };
        *self = Self::Done(Rc::new(result));
        true
    }
}
