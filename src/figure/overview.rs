//! A packing of any size at a glance: its classes, and then tiles that zoom in to single groups.

use std::ops::Range;

use crate::cluster::State;
use crate::model::{BinId, Group, GroupKind, Progress};

const MOST_TILES: usize = 100;

/// The groups of one class, or a run of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tile {
    pub kind: GroupKind,
    /// Places among the groups of this kind, from 0.
    pub groups: Range<usize>,
    pub first_bin: BinId,
    pub bins: usize,
    pub failed: usize,
    pub incomplete: usize,
}

/// One tile for each class, from the largest items to the smallest.
pub fn classes(state: &State) -> Vec<Tile> {
    let mut tiles: Vec<Tile> = Vec::new();
    for group in state.packing.groups().iter() {
        let place =
            tiles.binary_search_by_key(&group.kind, |tile| tile.kind).unwrap_or_else(|gap| {
                tiles.insert(gap, Tile::starting_at(group, 0));
                gap
            });
        tiles[place].take_in(group, state);
    }
    tiles
}

/// These groups of one kind, in as many tiles as fit a screen.
pub fn tiles(state: &State, kind: GroupKind, groups: Range<usize>) -> Vec<Tile> {
    let per_tile = groups.len().div_ceil(MOST_TILES).max(1);
    let of_kind = state.packing.groups().iter().filter(|group| group.kind == kind);
    let mut tiles: Vec<Tile> = Vec::new();
    for (offset, group) in of_kind.skip(groups.start).take(groups.len()).enumerate() {
        if offset % per_tile == 0 {
            tiles.push(Tile::starting_at(group, groups.start + offset));
        }
        tiles[offset / per_tile].take_in(group, state);
    }
    tiles
}

impl Tile {
    fn starting_at(group: &Group, place: usize) -> Self {
        let (kind, first_bin) = (group.kind, group.first_bin);
        Self { kind, groups: place..place, first_bin, bins: 0, failed: 0, incomplete: 0 }
    }

    fn take_in(&mut self, group: &Group, state: &State) {
        let bins = group.kind.bins(state.packing.f());
        self.groups.end += 1;
        self.bins += bins;
        self.failed += state.outage.among(group.first_bin, bins).len();
        self.incomplete +=
            usize::from(group.kind.fills_up() && group.progress != Progress::Complete);
    }
}
