//! What is measured: seeded items at η = 2 and f = 2, through the public API.

use harmonic_stretch::{Algorithm, Cluster, Error, Params};
use rand_core::RngCore;
use rand_pcg::Pcg32;

pub const CAPACITY: u64 = 1_000_000;
/// In the workload with failures, a bin fails or recovers after this many items.
const ITEMS_PER_INCIDENT: usize = 10;

pub struct Workload {
    pub sizes: Vec<u64>,
    has_failures: bool,
}

impl Workload {
    pub fn new(name: &str, items: usize) -> Self {
        let (above, most) = match name {
            "uniform" | "failures" => (0, CAPACITY),
            "middling" => (CAPACITY / 6, CAPACITY * 2 / 3),
            "small" => (0, CAPACITY / 10),
            "tiny" => (0, CAPACITY / 100),
            "large" => (CAPACITY / 2, CAPACITY),
            _ => panic!("there is no workload {name}"),
        };
        let mut random = Pcg32::new(1, 0);
        let sizes = (0..items).map(|_| most - random.next_u64() % (most - above)).collect();
        Self { sizes, has_failures: name == "failures" }
    }

    pub fn pack(&self, algorithm: &str) -> Cluster {
        let algorithm = match algorithm {
            "harmonic-stretch" => Algorithm::default(),
            "harmonic-stretch-43" => Algorithm::HarmonicStretch { classes: 43 },
            "stretch-fit" => Algorithm::StretchFit,
            "mirror-first-fit" => Algorithm::MirrorFirstFit,
            _ => panic!("there is no algorithm {algorithm}"),
        };
        self.play(algorithm).expect("every event of a workload is valid")
    }

    fn play(&self, algorithm: Algorithm) -> Result<Cluster, Error> {
        let params = Params::default();
        let mut cluster = Cluster::new(params, algorithm, CAPACITY)?;
        let (mut random, mut down) = (Pcg32::new(2, 0), Vec::new());
        for batch in self.sizes.chunks(ITEMS_PER_INCIDENT) {
            for &size in batch {
                cluster.add(size)?;
            }
            if !self.has_failures {
                continue;
            }
            // Half of the failures hit the newest bins, which placement is still filling.
            let opened = cluster.bins_opened() as u32;
            let among = if random.next_u32() % 2 == 0 { opened } else { opened.min(100) };
            let bin = opened - random.next_u32() % among;
            if down.len() == params.f() || down.contains(&bin) {
                cluster.recover(down.remove(0))?;
            } else {
                cluster.fail(bin)?;
                down.push(bin);
            }
        }
        Ok(cluster)
    }
}
