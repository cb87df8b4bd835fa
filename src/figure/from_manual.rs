//! The scene of a packing of any shape, such as one that somebody made by hand.

use super::from_cluster::{MOST_ARROWS, MOST_PARTS, Names};
use super::scene::{Card, Promotion, Run};
use super::{Bin, Part, Role, Scene, Slice, Tag, Window};
use crate::explain::approximate;
use crate::model::{BinId, ItemId, Load, ManualPacking, Scale, Size};

/// In a bin with more replicas than this, those below this share of it are merged.
const FEW_PARTS: usize = 8;
const THIN: f64 = 0.025;

/// `serving` has each item's acting primary. An item with none is drawn as promoted all the same,
/// in the emptiest live bin that holds a standby: the overload shows why it cannot be served.
/// The window's total must cover every bin of the packing.
pub fn manual_scene(
    scale: &Scale,
    sizes: &[Size],
    packing: &ManualPacking,
    serving: &[Option<BinId>],
    names: Names,
    window: &Window,
) -> Scene {
    let mut loads: Vec<Load> = vec![0; window.total];
    for ((replicas, &size), &serving) in packing.items.iter().zip(sizes).zip(serving) {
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

    let (mut contents, mut promotions) = (vec![Vec::new(); window.bins.len()], Vec::new());
    for (index, (replicas, &size)) in packing.items.iter().zip(sizes).enumerate() {
        let item = ItemId::from_index(index);
        let down = replicas.primary.filter(|&bin| packing.failed.contains(bin));
        let promoted = down.and_then(|_| {
            serving[index].or_else(|| {
                let live = replicas
                    .standbys
                    .iter()
                    .flatten()
                    .filter(|&&bin| !packing.failed.contains(bin));
                let emptiest = *live.min_by_key(|bin| loads[bin.index()])?;
                loads[emptiest.index()] += scale.growth(size);
                Some(emptiest)
            })
        });
        if let Some((from, to)) = down.zip(promoted)
            && (window.contains(from) || window.contains(to))
            && promotions.len() < MOST_ARROWS
            && !promotions.iter().any(|known: &Promotion| (known.from, known.to) == (from, to))
        {
            promotions.push(Promotion { share: item.number(), from, to });
        }

        let mut add = |bin: BinId, role| {
            if window.contains(bin) {
                contents[bin.index() - window.bins.start].push((item, role));
            }
        };
        let is_lost = down.is_some() && serving[index].is_none();
        if let Some(bin) = replicas.primary {
            add(bin, if is_lost { Role::Lost } else { Role::Primary });
        }
        for &bin in replicas.standbys.iter().flatten() {
            add(bin, if promoted == Some(bin) { Role::Promoted } else { Role::Standby });
        }
    }

    let bin = |(index, held): (usize, Vec<_>)| {
        let (id, load) = (BinId::from_index(index), scale.level(loads[index]));
        let (failed, parts) = (packing.failed.contains(id), parts(&held, scale, sizes, names));
        let mut bin = Bin { failed, load, parts, ..Bin::empty(id) };
        bin.tag = bin.is_overloaded().then(|| Tag { text: approximate(load), is_alert: true });
        bin
    };
    let runs = vec![Run { label: "", bins: window.bins.clone().zip(contents).map(bin).collect() }];
    let cards = vec![Card { runs, ..Card::default() }];
    let page = (!window.is_whole()).then(|| window.clone());
    Scene { cards, promotions, keeps_empty_bins: true, is_manual: true, is_grid: false, page }
}

/// A part for each replica in a bin. Those that are too thin or too many are merged by role.
fn parts(held: &[(ItemId, Role)], scale: &Scale, sizes: &[Size], names: Names) -> Vec<Part> {
    let size = |item: ItemId| sizes[item.index()];
    let is_thick = |&(item, role): &(ItemId, Role)| {
        held.len() <= FEW_PARTS || Part::sized(None, role, size(item), scale).height >= THIN
    };
    let (mut thick, mut thin): (Vec<_>, Vec<_>) = held.iter().copied().partition(is_thick);
    thin.extend(thick.drain(thick.len().min(MOST_PARTS)..));

    let single = |(item, role): (ItemId, Role)| {
        let slices = vec![Slice::new(item, names(item), role, size(item), scale)];
        Part { slices, ..Part::sized(Some(item.number()), role, size(item), scale) }
    };
    let merged = |role: Role| {
        let in_role = thin.iter().filter(|replica| replica.1 == role);
        let total: Size = in_role.map(|&(item, _)| size(item)).sum();
        (total > 0).then(|| Part::sized(None, role, total, scale))
    };
    let roles = [Role::Primary, Role::Lost, Role::Standby, Role::Promoted];
    thick.into_iter().map(single).chain(roles.into_iter().filter_map(merged)).collect()
}
