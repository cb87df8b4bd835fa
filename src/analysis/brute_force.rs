//! The problem's definition, tried case by case, for tests. It shares nothing with the searches.

use std::collections::BTreeSet;

use crate::model::{BinId, Params, Replicas, Scale, Size};
use crate::random::Random;

/// Each item is its size and its bins from 0, primary first.
#[derive(Clone, Debug)]
pub struct Plain {
    pub scale: Scale,
    pub items: Vec<(Size, Vec<usize>)>,
}

/// A packing without its bins' numbers: the items in each bin, and whether each is a primary there.
pub type Contents = Vec<Vec<(usize, bool)>>;

pub fn scale(eta: &str, f: u64, capacity: u64) -> Scale {
    Scale::new(Params::new(eta.parse().unwrap(), f as u32).unwrap(), capacity.into()).unwrap()
}

pub fn any_eta(random: &mut Random) -> &'static str {
    ["1", "1.1", "4/3", "1.5", "2", "2", "3", "4", "7.5", "100"][random.index(10)]
}

/// The sets of `count` bins out of `bins`.
pub fn subsets(bins: usize, count: usize) -> Vec<Vec<usize>> {
    let Some(fewer) = count.checked_sub(1) else { return vec![Vec::new()] };
    let ending_in =
        |last| subsets(last, fewer).into_iter().map(move |set| [set, vec![last]].concat());
    (0..bins).flat_map(ending_in).collect()
}

impl Plain {
    pub fn of(scale: Scale, sizes: &[Size], placed: &[Replicas]) -> Self {
        let bins = |item: &Replicas| item.bins().map(BinId::index).collect();
        assert_eq!(sizes.len(), placed.len());
        Self { scale, items: sizes.iter().copied().zip(placed.iter().map(bins)).collect() }
    }

    pub fn sizes(&self) -> Vec<Size> {
        self.items.iter().map(|item| item.0).collect()
    }

    pub fn replicas(&self) -> Vec<Replicas> {
        self.items.iter().map(|item| Replicas::at_indices(&item.1)).collect()
    }

    pub fn bins(&self) -> usize {
        self.items.iter().flat_map(|item| &item.1).max().map_or(0, |highest| highest + 1)
    }

    /// Whether no bin is overloaded when these bins act as the items' primaries.
    pub fn fits(&self, serving: &[Option<usize>]) -> bool {
        let eta = self.scale.params().eta();
        let mut loads = vec![0; self.bins()];
        for ((size, bins), &serving) in self.items.iter().zip(serving) {
            for &bin in bins {
                loads[bin] += size * if serving == Some(bin) { eta.numer() } else { eta.denom() };
            }
        }
        loads.iter().all(|&load| load <= self.scale.capacity() * eta.numer())
    }

    /// The most items that can be served, or `None` if some bin is overloaded whatever is done.
    pub fn most_served(&self, down: &[usize]) -> Option<usize> {
        self.complete(down, &mut Vec::new())
    }

    fn complete(&self, down: &[usize], serving: &mut Vec<Option<usize>>) -> Option<usize> {
        let Some((_, bins)) = self.items.get(serving.len()) else {
            return self.fits(serving).then(|| serving.iter().flatten().count());
        };
        let options: Vec<_> = if down.contains(&bins[0]) {
            let live = bins.iter().filter(|bin| !down.contains(bin));
            live.copied().map(Some).chain([None]).collect()
        } else {
            vec![Some(bins[0])]
        };
        let mut best = None;
        for option in options {
            serving.push(option);
            best = best.max(self.complete(down, serving));
            serving.pop();
            if best == Some(self.items.len()) {
                break;
            }
        }
        best
    }

    pub fn survives(&self, down: &[usize]) -> bool {
        self.most_served(down) == Some(self.items.len())
    }

    /// How many failures it takes to break the packing, if f are enough.
    pub fn fewest_fatal(&self) -> Option<usize> {
        let is_fatal =
            |&count: &usize| !subsets(self.bins(), count).iter().all(|set| self.survives(set));
        (0..=self.scale.params().f()).find(is_fatal)
    }

    /// Every valid packing into `bins` bins that adds the items `to_come`, up to swapping bins.
    pub fn extensions(&mut self, to_come: &[Size], bins: usize, found: &mut BTreeSet<Contents>) {
        let Some((&size, later)) = to_come.split_first() else {
            found.insert(self.contents());
            return;
        };
        // The first item can take the first bins.
        let most = if self.items.is_empty() { 1 } else { usize::MAX };
        for mut set in subsets(bins, self.scale.params().f() + 1).into_iter().take(most) {
            for _ in 0..set.len().min(most) {
                self.items.push((size, set.clone()));
                if self.fewest_fatal().is_none() {
                    self.extensions(later, bins, found);
                }
                self.items.pop();
                set.rotate_left(1);
            }
        }
    }

    pub fn contents(&self) -> Contents {
        let mut contents = vec![Vec::new(); self.bins()];
        for (item, (_, bins)) in self.items.iter().enumerate() {
            bins.iter().for_each(|&bin| contents[bin].push((item, bin == bins[0])));
        }
        contents.retain(|held| !held.is_empty());
        contents.sort();
        contents
    }
}
