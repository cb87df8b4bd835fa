//! The planner's packing, in which replicas move cheaply and the pair rule is checked locally.

use crate::model::{BinId, Load, Replicas, Scale, Size};

/// A load in 64 bits, which wasm adds far faster than 128.
pub type Space = i64;

/// The bin of a replica that is not placed yet.
const NOWHERE: u32 = u32::MAX;

/// Slot 0 is a bundle's primary, and slots 1 to f are its standbys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Replica {
    pub bundle: u32,
    pub slot: u32,
}

#[derive(Default)]
pub struct Bin {
    pub load: Space,
    /// The growth of its largest standby.
    pub reserve: Space,
    pub replicas: Vec<Replica>,
    /// Scratch space for `keeps_pair_rule`: whether the bundle being checked has a replica here,
    /// and if so, whether that is a standby.
    mark: Option<bool>,
}

pub struct PairPacking {
    pub f: usize,
    pub full: Space,
    pub bins: Vec<Bin>,
    /// For each bundle, the loads of its primary and of a standby.
    loads: Vec<[Space; 2]>,
    /// For each bundle, the bins of its f + 1 slots.
    places: Vec<u32>,
}

impl Replica {
    fn is_standby(self) -> bool {
        self.slot > 0
    }
}

impl PairPacking {
    /// No bins, and bundles that are not placed yet. Loads of more than 60 bits are rounded up,
    /// so that whatever fits here also fits exactly.
    pub fn new(scale: &Scale, sizes: &[Size]) -> Self {
        let unit: Load = 1 << scale.full().ilog2().saturating_sub(59);
        let full = scale.full() / unit;
        let space = |load: Load| load.div_ceil(unit).min(full) as Space;
        let loads = sizes.iter().map(|&size| [scale.primary(size), scale.standby(size)].map(space));
        let f = scale.params().f();
        let places = vec![NOWHERE; sizes.len() * (f + 1)];
        Self { f, full: full as Space, bins: Vec::new(), loads: loads.collect(), places }
    }

    pub fn bundles(&self) -> usize {
        self.loads.len()
    }

    #[inline]
    pub fn load(&self, replica: Replica) -> Space {
        self.loads[replica.bundle as usize][usize::from(replica.is_standby())]
    }

    /// What a promotion adds: nothing, for a primary.
    #[inline]
    pub fn growth(&self, replica: Replica) -> Space {
        self.loads[replica.bundle as usize][0] - self.load(replica)
    }

    /// What a bin has left beside its load and its reserve.
    pub fn slack(&self, bin: usize) -> Space {
        self.full - self.bins[bin].load - self.bins[bin].reserve
    }

    pub fn insert(&mut self, replica: Replica, bin: usize) {
        let (load, growth) = (self.load(replica), self.growth(replica));
        let host = &mut self.bins[bin];
        host.load += load;
        host.reserve = host.reserve.max(growth);
        host.replicas.push(replica);
        self.places[replica.bundle as usize * (self.f + 1) + replica.slot as usize] = bin as u32;
    }

    /// The caller must insert the replica elsewhere.
    pub fn remove(&mut self, replica: Replica, bin: usize) {
        let (load, reserve) = (self.load(replica), self.reserve_without(bin, &[replica]));
        let host = &mut self.bins[bin];
        host.load -= load;
        host.reserve = reserve;
        host.replicas.retain(|&held| held != replica);
    }

    pub fn reserve_without(&self, bin: usize, leaving: &[Replica]) -> Space {
        let host = &self.bins[bin];
        if leaving.iter().all(|&replica| self.growth(replica) < host.reserve) {
            return host.reserve;
        }
        let staying = host.replicas.iter().filter(|replica| !leaving.contains(replica));
        staying.fold(0, |most, &replica| most.max(self.growth(replica)))
    }

    /// Whether `replica` may be in `bin`, where it may already be.
    ///
    /// The pair rule comes to this: if two bundles both have standbys in one bin, then in every
    /// bin that they share, both have standbys.
    pub fn keeps_pair_rule(&mut self, replica: Replica, bin: usize) -> bool {
        self.mark_other_bins(replica, true);
        let agrees = |other: &Replica| {
            if other.bundle == replica.bundle {
                return other.slot == replica.slot;
            }
            let both_standbys_here = replica.is_standby() && other.is_standby();
            self.places_of(other.bundle as usize).iter().enumerate().all(|(slot, &place)| {
                let mark = self.bins.get(place as usize).and_then(|shared| shared.mark);
                mark.is_none_or(|is_standby| (is_standby && slot > 0) == both_standbys_here)
            })
        };
        let is_kept = self.bins[bin].replicas.iter().all(agrees);
        self.mark_other_bins(replica, false);
        is_kept
    }

    /// What `keeps_pair_rule` costs at most, in steps.
    pub fn check_steps(&self, bin: usize) -> usize {
        (self.bins[bin].replicas.len() + 2) * (self.f + 1)
    }

    fn mark_other_bins(&mut self, replica: Replica, is_marked: bool) {
        for slot in (0..=self.f).filter(|&slot| slot != replica.slot as usize) {
            let place = self.places_of(replica.bundle as usize)[slot];
            if let Some(bin) = self.bins.get_mut(place as usize) {
                bin.mark = is_marked.then_some(slot > 0);
            }
        }
    }

    #[inline]
    pub fn places_of(&self, bundle: usize) -> &[u32] {
        &self.places[bundle * (self.f + 1)..][..=self.f]
    }

    pub fn replicas_of(&self, bundle: usize) -> Replicas {
        let places = self.places_of(bundle).iter();
        Replicas::in_bins(&mut places.map(|&place| BinId::from_index(place as usize)))
    }
}
