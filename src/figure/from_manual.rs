//! The scene of a packing that somebody made by hand.

use super::from_cluster::Names;
use super::scene::{Card, Promotion, Run};
use super::{Bin, Part, Role, Scene, Slice, Tag};
use crate::explain::approximate;
use crate::model::{BinId, ItemId, Load, ManualPacking, Scale, Size};

/// `serving` has each item's acting primary. An item with none is drawn as promoted all the same,
/// in the emptiest live bin that holds a standby: the overload shows why it cannot be served.
pub fn own_scene(
    scale: &Scale,
    sizes: &[Size],
    own: &ManualPacking,
    serving: &[Option<BinId>],
    names: Names,
    least_bins: usize,
) -> Scene {
    let named =
        [own.bins().last().copied(), own.failed.bins().last().copied()].into_iter().flatten();
    let count = named.map(|bin| bin.index() + 1).fold(least_bins, usize::max);
    let mut loads: Vec<Load> = vec![0; count];
    for ((replicas, &size), &serving) in own.items.iter().zip(sizes).zip(serving) {
        if let Some(bin) = replicas.primary {
            loads[bin.index()] += scale.primary(size);
        }
        for bin in replicas.standbys.iter().flatten() {
            loads[bin.index()] += scale.standby(size);
        }
        if let Some(promoted) = serving.filter(|_| serving != replicas.primary) {
            loads[promoted.index()] += scale.growth(size);
        }
    }

    let mut bins: Vec<_> = (0..count).map(BinId::from_index).map(Bin::empty).collect();
    let mut promotions = Vec::new();
    for (index, (replicas, &size)) in own.items.iter().zip(sizes).enumerate() {
        let item = ItemId::from_index(index);
        let down = replicas.primary.filter(|&bin| own.failed.contains(bin));
        let promoted = down.and_then(|_| {
            serving[index].or_else(|| {
                let live =
                    replicas.standbys.iter().flatten().filter(|&&bin| !own.failed.contains(bin));
                let emptiest = *live.min_by_key(|bin| loads[bin.index()])?;
                loads[emptiest.index()] += scale.growth(size);
                Some(emptiest)
            })
        });
        let share = item.number();
        promotions.extend(down.zip(promoted).map(|(from, to)| Promotion { share, from, to }));

        let mut add = |bin: BinId, role| {
            let slices = vec![Slice::new(item, names(item), role, size, scale)];
            bins[bin.index()]
                .parts
                .push(Part { slices, ..Part::sized(Some(share), role, size, scale) });
        };
        let is_lost = down.is_some() && serving[index].is_none();
        if let Some(bin) = replicas.primary {
            add(bin, if is_lost { Role::Lost } else { Role::Primary });
        }
        for &bin in replicas.standbys.iter().flatten() {
            add(bin, if promoted == Some(bin) { Role::Promoted } else { Role::Standby });
        }
    }
    for (bin, load) in bins.iter_mut().zip(loads) {
        (bin.load, bin.failed) = (scale.level(load), own.failed.contains(bin.id));
        bin.tag = bin.is_overloaded().then(|| Tag { text: approximate(bin.load), is_alert: true });
    }
    let runs = vec![Run { label: "", bins }];
    let cards = vec![Card { runs, ..Card::default() }];
    Scene { cards, promotions, keeps_empty_bins: true, is_manual: true, page: None }
}
