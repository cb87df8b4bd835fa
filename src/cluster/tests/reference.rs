//! Harmonic-Stretch, the baseline and the failover written again, as plainly as the rules read:
//! every choice scans everything. The engine must agree on each bin after each event.

use super::trial::{Move, Trial};
use super::*;

#[derive(Default)]
struct Naive {
    /// η = p/q.
    p: u128,
    q: u128,
    f: usize,
    capacity: u128,
    bins: u32,
    down: Vec<u32>,
    groups: Vec<Group>,
    small_primary_bins: Vec<u32>,
    shares: Vec<Share>,
    share_of_item: Vec<usize>,
}

struct Group {
    /// (i, j), or `None` for small items.
    class: Option<(usize, usize)>,
    bins: Vec<u32>,
    items: usize,
    active: bool,
    complete: bool,
    open_share: Option<usize>,
}

struct Share {
    primary: u32,
    standbys: Vec<u32>,
    size: u128,
    serving: u32,
}

impl Naive {
    fn open_bins(&mut self, count: usize) -> Vec<u32> {
        self.bins += count as u32;
        (self.bins + 1 - count as u32..=self.bins).collect()
    }

    fn open_share(&mut self, primary: u32, standbys: Vec<u32>) -> usize {
        self.shares.push(Share { primary, standbys, size: 0, serving: primary });
        self.shares.len() - 1
    }

    fn committed(&self, group: &Group) -> Option<u32> {
        group.open_share.map(|share| self.shares[share].primary)
    }

    fn is_available(&self, group: &Group) -> bool {
        !group.bins.iter().chain(&self.committed(group)).any(|bin| self.down.contains(bin))
    }

    fn activate(&mut self, class: Option<(usize, usize)>) -> usize {
        let find = |suits: &dyn Fn(&Group) -> bool| {
            self.groups.iter().position(|g| g.class == class && !g.complete && suits(g))
        };
        let found = find(&|group| group.active).or(find(&|group| self.is_available(group)));
        if found.is_none() {
            let bins = self.open_bins(class.map_or(self.f, |(i, j)| j + self.f * i));
            let (active, complete) = (false, false);
            self.groups.push(Group { class, bins, items: 0, active, complete, open_share: None });
        }
        let index = found.unwrap_or(self.groups.len() - 1);
        self.groups[index].active = true;
        index
    }

    fn regular(&mut self, size: u128) -> usize {
        let Self { p, q, f, capacity, .. } = *self;
        let i = (1..).find(|i| (i + 1) * size > capacity).unwrap() as usize;
        // j + 1 standbys and the growth of one would overflow.
        let j = (1..).find(|j| (j + 1) * size * q + size * (p - q) > capacity * p).unwrap();
        let j = j as usize;
        let index = self.activate(Some((i, j)));
        let group = &mut self.groups[index];
        let (w, z) = (group.items % j, group.items / j);
        group.items += 1;
        group.complete = group.items == i * j;
        let (primary, standbys) = (group.bins[w], (0..f).map(|set| group.bins[j + set * i + z]));
        let standbys = standbys.collect();
        self.open_share(primary, standbys)
    }

    /// τ is `self.p` over `per`.
    fn small(&mut self, size: u128, per: u128) -> usize {
        let Self { p, q, capacity, .. } = *self;
        let index = self.activate(None);
        let team = self.groups[index].bins.clone();
        if let Some(open) = self.groups[index].open_share.take()
            && (self.shares[open].size + size) * per <= 2 * p * capacity
        {
            return *self.groups[index].open_share.insert(open);
        }
        let total = |among: &dyn Fn(&Share) -> bool| -> u128 {
            self.shares.iter().filter(|share| among(share)).map(|share| share.size).sum()
        };
        if total(&|share| share.standbys == team) * q * per > p * capacity * (per - 2 * p) {
            self.groups[index].complete = true;
            return self.small(size, per);
        }
        let free = self.small_primary_bins.iter().copied().find(|&bin| {
            total(&|share| share.primary == bin) * per <= capacity * (per - 2 * p)
                && !self.down.contains(&bin)
                && self.groups.iter().all(|group| self.committed(group) != Some(bin))
                && total(&|share| share.primary == bin && share.standbys == team) == 0
        });
        let primary = free.unwrap_or_else(|| self.open_bins(1)[0]);
        self.small_primary_bins.extend(free.is_none().then_some(primary));
        let share = self.open_share(primary, team);
        *self.groups[index].open_share.insert(share)
    }

    fn mirrored(&mut self, size: u128) -> usize {
        let first = self.shares.iter().position(|set| {
            set.size + size <= self.capacity
                && !set.standbys.iter().chain([&set.primary]).any(|bin| self.down.contains(bin))
        });
        first.unwrap_or_else(|| {
            let bins = self.open_bins(self.f + 1);
            self.open_share(bins[0], bins[1..].into())
        })
    }

    fn add(&mut self, size: u128, classes: Option<u32>) {
        let share = match classes.map(|k| u128::from(k) * self.p - self.q) {
            Some(per) if size * per <= self.p * self.capacity => self.small(size, per),
            Some(_) => self.regular(size),
            None => self.mirrored(size),
        };
        self.shares[share].size += size;
        self.share_of_item.push(share);
    }

    fn fail(&mut self, bin: u32) {
        self.down.push(bin);
        for index in 0..self.groups.len() {
            self.groups[index].active &= self.is_available(&self.groups[index]);
        }
        while let Some(lost) = self.shares.iter().position(|share| share.serving == bin) {
            let is_free = |bin: &&u32| {
                !self.down.contains(bin) && self.shares.iter().all(|share| share.serving != **bin)
            };
            self.shares[lost].serving = *self.shares[lost].standbys.iter().find(is_free).unwrap();
        }
    }

    fn recover(&mut self, bin: u32) {
        self.down.retain(|&down| down != bin);
        for share in self.shares.iter_mut().filter(|share| share.primary == bin) {
            share.serving = bin;
        }
    }
}

#[test]
fn the_engine_agrees_with_the_plain_rules() {
    let has_reference = |algorithm: &Algorithm| {
        matches!(algorithm, Algorithm::HarmonicStretch { .. } | Algorithm::MirrorFirstFit)
    };
    let algorithms = algorithms().into_iter().filter(has_reference);
    for (algorithm, seed) in algorithms.cycle().zip(0..200) {
        let mut trial = Trial::new(seed);
        let mut cluster = trial.cluster(algorithm, 1);
        let (eta, f, capacity) = (trial.params.eta(), trial.params.f(), trial.capacity.into());
        let mut naive = Naive { p: eta.numer(), q: eta.denom(), f, capacity, ..Naive::default() };
        for _ in 0..if seed < 10 { 2000 } else { 300 } {
            let event = trial.draw(&cluster);
            event.apply(&mut cluster, 1);
            match event {
                Move::Add(size) => naive.add(size.into(), algorithm.classes()),
                Move::Fail(bin) => naive.fail(bin),
                Move::Recover(bin) => naive.recover(bin),
            }
            assert_eq!(cluster.bins_opened(), naive.bins as usize, "seed {seed}");
            for (item, &share) in (1..).zip(&naive.share_of_item) {
                assert_eq!(cluster.serving(item), Some(naive.shares[share].serving), "seed {seed}");
            }
        }
        for (item, &share) in (1..).zip(&naive.share_of_item) {
            let Share { primary, standbys, .. } = &naive.shares[share];
            assert_eq!(cluster.replicas(item), Some((*primary, standbys.clone())), "seed {seed}");
        }
    }
}
