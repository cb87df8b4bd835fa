//! A feature's state in a component, with its work done in slices between frames.

use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;

use yew::prelude::*;

use crate::app::Feature;
use crate::web::browser::scheduler::{defer, now};

/// How long a feature works before the browser gets to paint and to handle input.
const SLICE_MS: f64 = 10.0;
/// How often work in progress is redrawn.
const PROGRESS_MS: f64 = 120.0;

/// Two stores are equal if they show the same state, so a store can be passed as a prop.
pub struct Store<T> {
    inner: Rc<Inner<T>>,
    version: u64,
}

struct Inner<T> {
    state: RefCell<T>,
    owner: UseForceUpdateHandle,
    version: Cell<u64>,
    drawn_at: Cell<f64>,
    is_scheduled: Cell<bool>,
}

/// A new `key` drops the feature, with any work that it was doing, and makes a new one.
#[hook]
pub fn use_store<K, T, F>(key: K, create: F) -> Store<T>
where
    K: PartialEq + 'static,
    T: Feature + 'static,
    F: FnOnce(&K) -> T,
{
    let owner = use_force_update();
    let inner = use_memo(key, |key| {
        let inner = Rc::new(Inner {
            state: RefCell::new(create(key)),
            owner,
            version: Cell::new(0),
            drawn_at: Cell::new(now()),
            is_scheduled: Cell::new(false),
        });
        inner.work();
        inner
    });
    Store { version: inner.version.get(), inner: Rc::clone(&inner) }
}

impl<T: Feature + 'static> Store<T> {
    /// Drop the result before the next [`Self::update`].
    pub fn get(&self) -> Ref<'_, T> {
        self.inner.state.borrow()
    }

    pub fn update<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
        let result = change(&mut self.inner.state.borrow_mut());
        self.inner.work();
        self.inner.redraw();
        result
    }

    /// For a change that shows nothing new, such as taking out a finished file.
    pub fn update_without_redraw<R>(&self, change: impl FnOnce(&mut T) -> R) -> R {
        change(&mut self.inner.state.borrow_mut())
    }

    pub fn callback<E: 'static>(&self, change: impl Fn(&mut T, E) + 'static) -> Callback<E> {
        let store = self.clone();
        Callback::from(move |event| store.update(|state| change(state, event)))
    }
}

impl<T: Feature + 'static> Inner<T> {
    /// Works for one slice, schedules the next, and says whether there is something new to show.
    fn work(self: &Rc<Self>) -> bool {
        let (mut state, start, mut has_changed) = (self.state.borrow_mut(), now(), false);
        while state.is_working() && now() - start < SLICE_MS {
            has_changed |= state.work();
        }
        if state.is_working() && !self.is_scheduled.replace(true) {
            let weak = Rc::downgrade(self);
            defer(move || {
                let Some(inner) = weak.upgrade() else { return };
                inner.is_scheduled.set(false);
                if inner.work() || now() - inner.drawn_at.get() > PROGRESS_MS {
                    inner.redraw();
                }
            });
        }
        has_changed
    }

    fn redraw(&self) {
        self.version.set(self.version.get() + 1);
        self.drawn_at.set(now());
        self.owner.force_update();
    }
}

impl<T> Clone for Store<T> {
    fn clone(&self) -> Self {
        Self { inner: self.inner.clone(), version: self.version }
    }
}

impl<T> PartialEq for Store<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.inner, &other.inner) && self.version == other.version
    }
}
