//! A scenario: the set-up of a cluster, and what happens to it.

pub mod rules;

use crate::cluster::{Cluster, Step};
use crate::error::{Error, Result};
use crate::job::{Pace, finish};
use crate::limits::PAPER_CLASSES;
use crate::model::{Exact, ManualPacking, Params, Scale};
use crate::placement::Algorithm;

/// The parameters and events that decide a packing. Start from `Scenario::default()`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scenario {
    /// η and f.
    pub params: Params,
    /// What a bin holds, in the units of the sizes.
    pub capacity: Exact,
    /// Who places the items.
    pub algorithm: Algorithm,
    /// Permits more than f failed bins; items may then lose service.
    pub beyond_f: bool,
    /// What happens, in order.
    pub events: Vec<Event>,
    pub(crate) title: Option<String>,
    pub(crate) caption: Option<String>,
    /// The reader's own packing of the same items.
    pub(crate) packing: Option<ManualPacking>,
}

/// One thing that happens to a cluster. Bins are numbered from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// An item arrives.
    Add {
        /// The size of its primary, in the units of the capacity.
        size: Exact,
        /// What people call it.
        name: Option<Box<str>>,
    },
    /// A live bin fails.
    Fail(u32),
    /// A failed bin recovers.
    Recover(u32),
}

impl Default for Scenario {
    fn default() -> Self {
        Self {
            params: Params::default(),
            capacity: Exact::ONE,
            algorithm: Algorithm::default(),
            beyond_f: false,
            events: Vec::new(),
            title: None,
            caption: None,
            packing: None,
        }
    }
}

impl Scenario {
    /// The cluster after the last event, or the first event that cannot happen.
    pub fn run(&self) -> Result<Cluster> {
        finish(async |pace| self.play(pace).await)
    }

    /// The k by which this scenario's items are classed and weighed.
    pub(crate) fn classes(&self) -> u32 {
        self.algorithm.classes().unwrap_or(PAPER_CLASSES)
    }

    pub(crate) fn sizes(&self) -> impl Iterator<Item = Exact> {
        self.events.iter().filter_map(Event::size)
    }

    /// The scale that measures every size, or the first size that is not an item's.
    pub(crate) async fn scale(&self, pace: &Pace) -> Result<Scale> {
        let mut scale = Scale::new(self.params, self.capacity)?;
        for (index, event) in self.events.iter().enumerate() {
            if let Some(size) = event.size() {
                scale = scale.covering(size).map_err(|error| at_event(index, error))?;
            }
            pace.step(index, self.events.len()).await;
        }
        Ok(scale)
    }

    /// An empty cluster that is ready for these events.
    pub(crate) async fn cluster(&self, pace: &Pace) -> Result<Cluster> {
        self.cluster_on(self.scale(pace).await?)
    }

    pub(crate) fn cluster_on(&self, scale: Scale) -> Result<Cluster> {
        let mut cluster = Cluster::with_scale(scale, self.algorithm)?;
        cluster.beyond_f = self.beyond_f;
        Ok(cluster)
    }

    /// The cluster after the last event.
    pub(crate) async fn play(&self, pace: &Pace) -> Result<Cluster> {
        self.play_on(self.scale(pace).await?, pace).await
    }

    /// The same, on a scale that may be finer than these events need.
    pub(crate) async fn play_on(&self, scale: Scale, pace: &Pace) -> Result<Cluster> {
        let mut cluster = self.cluster_on(scale)?;
        for (index, event) in self.events.iter().enumerate() {
            event.apply(&mut cluster).map_err(|error| at_event(index, error))?;
            pace.step(index, self.events.len()).await;
        }
        Ok(cluster)
    }

    /// This set-up with other events.
    pub(crate) fn with_events(&self, events: Vec<Event>) -> Self {
        let (title, caption) = (self.title.clone(), self.caption.clone());
        Self { events, title, caption, packing: self.packing.clone(), ..*self }
    }

    /// Forgets the reader's own replicas of items that are gone, and standbys past f.
    pub(crate) fn trim_manual_packing(&mut self, item_count: usize) {
        if let Some(own) = &mut self.packing {
            own.items.truncate(item_count);
            own.items.iter_mut().for_each(|item| item.standbys.truncate(self.params.f()));
        }
    }
}

impl Event {
    /// The arrival of an item with no name.
    pub fn add(size: Exact) -> Self {
        Self::Add { size, name: None }
    }

    pub(crate) fn size(&self) -> Option<Exact> {
        match self {
            Self::Add { size, .. } => Some(*size),
            _ => None,
        }
    }

    pub(crate) fn name(&self) -> Option<&str> {
        match self {
            Self::Add { name, .. } => name.as_deref(),
            _ => None,
        }
    }

    pub(crate) fn apply(&self, cluster: &mut Cluster) -> Result<Step> {
        match *self {
            Self::Add { size, .. } => {
                let grains = cluster.state.packing.scale().measure(size);
                let off_scale =
                    || Error::invalid(format!("size {size} is off this cluster's scale"));
                cluster.arrive(grains.ok_or_else(off_scale)?).map(Step::Arrival)
            }
            Self::Fail(bin) => cluster.take_down(bin).map(Step::Failure),
            Self::Recover(bin) => cluster.bring_up(bin).map(Step::Recovery),
        }
    }
}

/// People count events from 1.
pub fn at_event(index: usize, error: Error) -> Error {
    error.at(format_args!("event {}", index + 1))
}
