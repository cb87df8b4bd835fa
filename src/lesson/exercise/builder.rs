//! Helpers that build the exercises' scenarios. All sizes are whole hundredths of a bin.

use crate::cluster::{Cluster, Step};
use crate::model::{BinId, Exact, ManualPacking, Params, Scale, Size};
use crate::placement::Algorithm;
use crate::random::Random;
use crate::scenario::{Event, Scenario};

/// The smallest and the largest size to draw, in hundredths.
pub type SizeRange = (u64, u64);

/// For η = 2 and for η = 3, the classes whose groups have few enough bins for a picture.
const CLASS_RANGES: [&[SizeRange]; 2] =
    [&[(51, 66), (41, 50), (34, 40)], &[(61, 75), (51, 60), (43, 50), (38, 42)]];

/// Runs Harmonic-Stretch and records the events as a scenario.
pub struct ScenarioBuilder {
    pub cluster: Cluster,
    pub scenario: Scenario,
}

impl ScenarioBuilder {
    pub fn new(scale: Scale) -> Option<Self> {
        let cluster = Cluster::with_scale(scale, Algorithm::default()).ok()?;
        Some(Self { cluster, scenario: Scenario { params: scale.params(), ..Scenario::default() } })
    }

    /// Returns `None` if the cluster refuses the event.
    pub fn apply(&mut self, event: Event) -> Option<Step> {
        let step = event.apply(&mut self.cluster).ok()?;
        self.scenario.events.push(event);
        Some(step)
    }

    pub fn add_random_item(&mut self, (min, max): SizeRange, random: &mut Random) -> Option<Step> {
        self.apply(Event::add(hundredths(random.between(min, max).into())))
    }

    /// Returns `None` if the bin that it draws is already down.
    pub fn fail_random_bin(&mut self, random: &mut Random) -> Option<Step> {
        let bin = BinId::from_index(random.index(self.cluster.bins_opened()));
        self.apply(Event::Fail(bin.number()))
    }
}

/// The scale on which a [`Size`] counts hundredths of a bin.
pub fn scale_in_hundredths(eta: Exact, f: u64) -> Option<Scale> {
    let params = Params::new(eta, f as u32).ok()?;
    Scale::new(params, Exact::ONE).and_then(|scale| scale.covering(hundredths(1))).ok()
}

pub fn hundredths(count: Size) -> Exact {
    Exact::new(count, 100)
}

/// Draws η = 2 or 3, and returns its scale and its entry in [`CLASS_RANGES`].
pub fn random_scale(f: u64, random: &mut Random) -> Option<(Scale, &'static [SizeRange])> {
    let eta = random.between(2, 3);
    Some((scale_in_hundredths(eta.into(), f)?, CLASS_RANGES[eta as usize - 2]))
}

/// A scenario that shows these items in a packing made by hand.
pub fn manual_scenario(scale: &Scale, sizes: &[Size], packing: ManualPacking) -> Scenario {
    let events = sizes.iter().map(|&size| Event::add(hundredths(size))).collect();
    Scenario { params: scale.params(), events, packing: Some(packing), ..Scenario::default() }
}
