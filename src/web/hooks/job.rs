//! A result that takes a while to work out.

use std::rc::Rc;

use yew::prelude::*;

use super::store::{Store, use_store};
use crate::app::{Progress, Task};
use crate::job::Job;

pub struct JobHandle<T> {
    task: Store<Task<T>>,
    pub cancel: Callback<()>,
    pub restart: Callback<()>,
}

/// Runs the job in slices. A new `key` cancels it and starts another, so a result is never stale.
#[hook]
pub fn use_job<K, T, F>(key: K, start: F) -> JobHandle<T>
where
    K: PartialEq + 'static,
    T: 'static,
    F: FnOnce(&K) -> Job<T>,
{
    let attempt = use_state(|| 0u32);
    let task = use_store((key, *attempt), |(key, _)| Task::Running(start(key)));
    let cancel = task.callback(|task, ()| *task = Task::Stopped);
    JobHandle { task, cancel, restart: Callback::from(move |()| attempt.set(*attempt + 1)) }
}

impl<T: 'static> JobHandle<T> {
    pub fn result(&self) -> Option<Rc<T>> {
        self.task.get().result().cloned()
    }

    pub fn progress(&self, label: &'static str) -> Option<Progress> {
        self.task.get().progress(label)
    }
}
