//! Seeded runs of mixed events. The digests in `frozen` depend on every draw made here.

use super::{Cluster, params};
use crate::cluster::Step;
use crate::model::{Exact, Params, Scale, Size};
use crate::placement::Algorithm;
use crate::random::Random;

const ETAS: [&str; 9] = ["1", "1.01", "4/3", "3/2", "2", "2", "3", "4.7", "12"];
const FS: [u32; 8] = [1, 1, 2, 2, 2, 3, 5, 16];
/// Coarse grains put many sizes on limits and many bins exactly full.
const CAPACITIES: [u64; 5] = [12, 130, 840, 1000, 1 << 40];

#[derive(Clone, Copy, Debug)]
pub enum Move {
    Add(u64),
    Fail(u32),
    Recover(u32),
}

pub struct Trial {
    pub params: Params,
    pub capacity: u64,
    /// The most bins that it takes down at once.
    pub most_down: usize,
    random: Random,
    /// The range of sizes, which changes now and then.
    sizes: (u64, u64),
    incident_percent: u64,
}

impl Trial {
    pub fn new(seed: u64) -> Self {
        let mut random = Random::new(seed);
        let params = params(ETAS[random.index(ETAS.len())], FS[random.index(FS.len())]);
        let capacity = CAPACITIES[random.index(CAPACITIES.len())];
        let incident_percent = [2, 20, 50][random.index(3)];
        let (most_down, sizes) = (params.f(), (1, capacity));
        let mut trial = Self { params, capacity, most_down, random, sizes, incident_percent };
        trial.change_sizes();
        trial
    }

    /// An empty cluster with `grains` to each unit of size.
    pub fn cluster(&self, algorithm: Algorithm, grains: Size) -> Cluster {
        let scale = Scale::new(self.params, Exact::new(Size::from(self.capacity) * grains, 1));
        let mut cluster = Cluster::with_scale(scale.unwrap(), algorithm).unwrap();
        cluster.beyond_f = self.most_down > self.params.f();
        cluster
    }

    /// A valid next event for `cluster`.
    pub fn draw(&mut self, cluster: &Cluster) -> Move {
        let (packing, down) = (&cluster.state.packing, cluster.state.outage.bins());
        if packing.item_count() == 0 || !self.random.percent(self.incident_percent) {
            if self.random.percent(1) {
                self.change_sizes();
            }
            return Move::Add(self.random.between(self.sizes.0, self.sizes.1));
        }
        if down.len() == self.most_down || !down.is_empty() && self.random.percent(30) {
            return Move::Recover(down[self.random.index(down.len())].number());
        }
        // Failures matter most in the bins being filled, and in those that hold a promotion.
        let back = self.random.index(packing.item_count().min(8));
        let item = (packing.item_count() - back) as u32;
        let (_, standbys) = cluster.replicas(item).unwrap();
        let bin = match (self.random.index(3), cluster.serving(item)) {
            (0, Some(serving)) => serving,
            (1, _) => standbys[self.random.index(standbys.len())],
            _ => self.random.index(packing.bins_opened()) as u32 + 1,
        };
        let is_down = down.iter().any(|down| down.number() == bin);
        if is_down { Move::Recover(bin) } else { Move::Fail(bin) }
    }

    fn change_sizes(&mut self) {
        let most = (self.capacity / [1, 1, 2, 3, 7, 7, 13, 50][self.random.index(8)]).max(1);
        self.sizes = ([1, 1, most.div_ceil(2), most][self.random.index(4)], most);
    }
}

impl Move {
    pub fn apply(self, cluster: &mut Cluster, grains: Size) -> Step {
        match self {
            Self::Add(size) => cluster.arrive(Size::from(size) * grains).map(Step::Arrival),
            Self::Fail(bin) => cluster.take_down(bin).map(Step::Failure),
            Self::Recover(bin) => cluster.bring_up(bin).map(Step::Recovery),
        }
        .unwrap()
    }
}
