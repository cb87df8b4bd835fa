//! Long work in slices, so that a page without workers can paint and cancel in between.
//!
//! The work is an ordinary `async fn` that calls [`Pace::tick`] as it goes. The page polls it a
//! slice at a time, a library call runs it to the end with [`finish`], and dropping it cancels.

use std::cell::Cell;
use std::pin::{Pin, pin};
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// Units of work in a slice. A unit is about the cost of reading or placing one item.
const SLICE: usize = 2_000;

/// What running work uses to count its units and report its progress.
#[derive(Clone, Default)]
pub struct Pace(Rc<Meter>);

#[derive(Default)]
struct Meter {
    work: Cell<usize>,
    progress: Cell<(usize, usize)>,
}

impl Pace {
    /// Records the progress of the current stage of the work.
    pub fn report(&self, done: usize, total: usize) {
        self.0.progress.set((done, total));
    }

    /// Counts `work` units, and ends the slice if they use it up.
    pub fn tick(&self, work: usize) -> impl Future<Output = ()> {
        let spent = self.0.work.get().saturating_add(work);
        let mut pause = spent >= SLICE;
        self.0.work.set(if pause { 0 } else { spent });
        std::future::poll_fn(move |_| {
            if std::mem::take(&mut pause) { Poll::Pending } else { Poll::Ready(()) }
        })
    }

    /// One unit of work, number `done` of `total`.
    pub fn step(&self, done: usize, total: usize) -> impl Future<Output = ()> {
        self.report(done, total);
        self.tick(1)
    }
}

/// Work that its owner runs a slice at a time.
pub struct Job<T> {
    work: Pin<Box<dyn Future<Output = T>>>,
    pace: Pace,
}

impl<T> Job<T> {
    pub fn new(work: impl AsyncFnOnce(&Pace) -> T + 'static) -> Self {
        let pace = Pace::default();
        let shared = pace.clone();
        let work = Box::pin(async move { work(&shared).await });
        Self { work, pace }
    }

    /// Runs one slice. It must not be called again once it has returned the result.
    pub fn advance(&mut self) -> Option<T> {
        poll(self.work.as_mut())
    }

    /// From 0 to 1, for display.
    pub fn progress(&self) -> f64 {
        let (done, total) = self.pace.0.progress.get();
        done as f64 / total.max(1) as f64
    }
}

/// Runs sliced work to its end without pausing.
pub fn finish<T>(work: impl AsyncFnOnce(&Pace) -> T) -> T {
    let pace = Pace::default();
    let mut work = pin!(work(&pace));
    loop {
        if let Some(result) = poll(work.as_mut()) {
            return result;
        }
    }
}

/// Polls once, and gives the result if there is one.
pub fn poll<F: Future + ?Sized>(work: Pin<&mut F>) -> Option<F::Output> {
    match work.poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => Some(result),
        Poll::Pending => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    async fn count(pace: &Pace) -> usize {
        for done in 0..4 * SLICE {
            pace.step(done + 1, 4 * SLICE).await;
        }
        42
    }

    #[test]
    fn a_job_pauses_after_each_slice_and_reports_progress() {
        let mut job = Job::new(count);
        assert_eq!((job.advance(), job.progress()), (None, 0.25));
        assert_eq!((job.advance(), job.progress()), (None, 0.5));
        assert_eq!((0..3).find_map(|_| job.advance()), Some(42));
        assert_eq!(finish(count), 42);
    }
}
