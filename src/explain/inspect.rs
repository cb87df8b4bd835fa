//! The exact loads and relations of one item or one bin.

use super::incident::items_of;
use super::{exactly, group_title};
use crate::error::{counted, list_of, listed};
use crate::model::{BinId, ItemId, Load, ShareId};
use crate::timeline::Timeline;

pub type Fact = (&'static str, String);

pub fn item_facts(timeline: &Timeline, item: ItemId) -> Vec<Fact> {
    let (state, packing) = (timeline.state(), &timeline.state().packing);
    let (scale, size, share) = (packing.scale(), packing.size(item), packing.share_of(item));
    let of_a_bin = |load| format!("{} of a bin", exactly(scale.level(load)));
    let standbys = list_of(packing.members(packing.team(share)));
    let (companions, count) = items_of(timeline, share);
    let facts = [
        ("Size", scale.exact(size).to_string()),
        ("Class", timeline.classes().of(size).to_string()),
        ("Primary", format!("{}, in {}", of_a_bin(scale.primary(size)), packing.primary(share))),
        ("Standbys", format!("{}, in {standbys}", of_a_bin(scale.standby(size)))),
        ("Served by", state.serving(share).map_or("no bin".into(), |bin| bin.to_string())),
        ("Promoted as one", if count > 1 { companions } else { String::new() }),
    ];
    known(facts.into())
}

pub fn bin_facts(timeline: &Timeline, bin: BinId) -> Vec<Fact> {
    let (state, packing) = (timeline.state(), &timeline.state().packing);
    let scale = packing.scale();
    let team = packing.team_of(bin);
    let primaries: Vec<_> = packing.shares_in(bin).collect();
    let standbys: Vec<_> = team.into_iter().flat_map(|team| packing.shares_on(team)).collect();

    let level = |load: Load| exactly(scale.level(load));
    let size = |&share: &ShareId| packing.share_size(share);
    let holding = |shares: &[ShareId], load: Load| {
        let items = shares.iter().map(|&share| packing.items_in(share).count()).sum();
        if items == 0 {
            String::new()
        } else {
            format!("{}, of {}", level(load), counted(items, "item"))
        }
    };
    let promoted = state.promoted_in(bin).map(|share| {
        format!("{}, adding {}", items_of(timeline, share).0, level(scale.growth(size(&share))))
    });
    let reserve = standbys.iter().map(size).max().map(|largest| level(scale.growth(largest)));
    let protectors = primaries.iter().rev().map(|&share| packing.members(packing.team(share)));
    let protectors: Vec<_> = protectors.flatten().map(BinId::to_string).collect();
    let protected: Vec<_> = standbys.iter().rev().map(|&share| packing.primary(share)).collect();
    known(vec![
        ("Group", group_title(packing.group(packing.group_of(bin)).kind)),
        ("State", if state.outage.contains(bin) { "failed" } else { "live" }.into()),
        ("Load", level(state.load(bin))),
        ("Primaries", holding(&primaries, scale.primary(primaries.iter().map(size).sum()))),
        ("Standbys", holding(&standbys, scale.standby(standbys.iter().map(size).sum()))),
        ("Promoted", promoted.unwrap_or_default()),
        ("Reserve needed", reserve.unwrap_or_default()),
        ("Team", team.map(|team| list_of(packing.members(team))).unwrap_or_default()),
        ("Its standbys are in", listed(&protectors, 12)),
        ("Stands by for", list_of(&protected)),
    ])
}

fn known(mut facts: Vec<Fact>) -> Vec<Fact> {
    facts.retain(|(_, value)| !value.is_empty());
    facts
}
