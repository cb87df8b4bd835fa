//! What the exercises are built from: sizes in hundredths of a bin, and a cluster that keeps its
//! own script.

use crate::cluster::{Cluster, Step};
use crate::model::{BinId, Exact, ManualPacking, Params, Scale, Size};
use crate::placement::Algorithm;
use crate::random::Random;
use crate::scenario::{Event, Scenario};

/// For η = 2 and for η = 3, the least and greatest size in each class whose group is small.
const CLASS_RANGES: [&[(u64, u64)]; 2] =
    [&[(51, 66), (41, 50), (34, 40)], &[(61, 75), (51, 60), (43, 50), (38, 42)]];

pub struct Stage {
    pub cluster: Cluster,
    pub scenario: Scenario,
}

impl Stage {
    pub fn new(scale: Scale) -> Option<Self> {
        let cluster = Cluster::with_scale(scale, Algorithm::default()).ok()?;
        Some(Self { cluster, scenario: Scenario { params: scale.params(), ..Scenario::default() } })
    }

    /// `None` if the cluster refuses the event.
    pub fn play(&mut self, event: Event) -> Option<Step> {
        let step = event.apply(&mut self.cluster).ok()?;
        self.scenario.events.push(event);
        Some(step)
    }

    /// Adds an item with a size in this range.
    pub fn add(&mut self, (least, most): (u64, u64), random: &mut Random) -> Option<Step> {
        self.play(Event::add(share(random.between(least, most).into())))
    }

    pub fn any_bin(&self, random: &mut Random) -> BinId {
        BinId::from_index(random.index(self.cluster.bins_opened()))
    }
}

/// The scale in which sizes are hundredths.
pub fn hundredths(eta: Exact, f: u64) -> Option<Scale> {
    let params = Params::new(eta, f as u32).ok()?;
    Scale::new(params, Exact::ONE).and_then(|scale| scale.covering(share(1))).ok()
}

pub fn share(hundredths: Size) -> Exact {
    Exact::new(hundredths, 100)
}

/// A scale with η = 2 or 3, and the size ranges of its classes with small groups.
pub fn small_groups(f: u64, random: &mut Random) -> Option<(Scale, &'static [(u64, u64)])> {
    let eta = random.between(2, 3);
    Some((hundredths(eta.into(), f)?, CLASS_RANGES[eta as usize - 2]))
}

/// A scenario that shows these items packed by hand.
pub fn own_picture(scale: &Scale, sizes: &[Size], packing: ManualPacking) -> Scenario {
    let events = sizes.iter().map(|&size| Event::add(share(size))).collect();
    Scenario { params: scale.params(), events, packing: Some(packing), ..Scenario::default() }
}
