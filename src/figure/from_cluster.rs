//! The scene of a packing that an algorithm made.

use super::scene::{Card, Promotion, Run, Status, height};
use super::{Bin, Part, Role, Scene, Slice, Tag, Window};
use crate::cluster::{GroupStatus, State};
use crate::explain::{group_title, rounded};
use crate::model::{BinId, Class, GroupId, GroupKind, ItemId, ShareId, Size, TeamId};
use crate::placement::{Algorithm, Classes};

/// Above these counts, a bin's shares or a share's items are drawn as one block.
pub(super) const MOST_PARTS: usize = 40;
const MOST_SLICES: usize = 24;
pub(super) const MOST_ARROWS: usize = 60;

/// Looks up an item's name.
pub type Names<'a> = &'a dyn Fn(ItemId) -> Option<&'a str>;

pub fn cluster_scene<'a>(
    state: &'a State,
    algorithm: Algorithm,
    names: Names<'a>,
    window: &Window,
) -> Scene {
    let packing = &state.packing;
    let classes = algorithm.classes().map(|k| Classes::new(packing.scale(), k));
    let source = Source { state, names, classes };

    let mut cards: Vec<(CardKey, Card)> = Vec::new();
    let mut runs: Vec<(usize, Option<TeamId>, Run)> = Vec::new();
    for id in window.bins.clone().map(BinId::from_index) {
        let group = packing.group_of(id);
        let kind = packing.group(group).kind;
        let stands_alone = kind.fills_up() || kind == GroupKind::Mirror;
        let card = find_or_add(&mut cards, (kind, stands_alone.then_some(group)), || {
            let status = state.group_status(group).map(card_status);
            let class = match kind {
                GroupKind::Regular(grid) => format!("class {grid}"),
                _ => String::new(),
            };
            Card { title: source.title(kind), class, status, runs: Vec::new() }
        });
        let team = packing.team_of(id);
        let run = runs.iter().rposition(|(at, key, _)| (*at, *key) == (card, team));
        let run = run.unwrap_or_else(|| {
            let label = if team.is_some() { "standby team" } else { "primaries" };
            runs.push((card, team, Run { label, bins: Vec::new() }));
            runs.len() - 1
        });
        runs[run].2.bins.push(source.bin(id, kind));
    }
    for (card, _, run) in runs {
        cards[card].1.runs.push(run);
    }

    let promotions = (state.failover.displaced())
        .filter_map(|(share, to)| {
            Some(Promotion { share: share.number(), from: packing.primary(share), to: to? })
        })
        .filter(|promotion| window.contains(promotion.from) || window.contains(promotion.to));
    let promotions = promotions.take(MOST_ARROWS).collect();
    let cards = cards.into_iter().map(|(_, card)| card).collect();
    let page = (!window.is_whole()).then(|| window.clone());
    Scene { cards, promotions, page, ..Scene::default() }
}

/// Bins and teams that open one at a time share a card with the others of their kind.
type CardKey = (GroupKind, Option<GroupId>);

fn find_or_add(cards: &mut Vec<(CardKey, Card)>, key: CardKey, new: impl Fn() -> Card) -> usize {
    cards.iter().rposition(|(known, _)| *known == key).unwrap_or_else(|| {
        cards.push((key, new()));
        cards.len() - 1
    })
}

fn card_status(status: GroupStatus) -> Status {
    match status {
        GroupStatus::Active => Status::Filling,
        GroupStatus::Available => Status::Waiting,
        GroupStatus::Unavailable => Status::Paused,
        GroupStatus::Complete => Status::Complete,
    }
}

/// Both limits are rounded to two significant digits, or to as many as tell them apart.
fn size_range(above: f64, up_to: f64) -> String {
    let least_places = (1.0 - above.log10().floor()).clamp(0.0, 12.0) as usize;
    let are_distinct = |&places: &usize| rounded(above, places) != rounded(up_to, places);
    let places = (least_places..least_places + 4).find(are_distinct).unwrap_or(least_places);
    format!("Sizes {}–{}", rounded(above, places), rounded(up_to, places))
}

struct Source<'a> {
    state: &'a State,
    names: Names<'a>,
    classes: Option<Classes>,
}

impl Source<'_> {
    fn title(&self, kind: GroupKind) -> String {
        match (kind, &self.classes) {
            (GroupKind::Regular(grid), Some(classes)) => {
                let scale = self.state.packing.scale();
                let capacity = scale.exact(scale.capacity()).to_f64();
                let (above, up_to) = classes.limits(Class::Regular(grid));
                size_range(above.to_f64() * capacity, up_to.to_f64() * capacity)
            }
            (GroupKind::SmallTeam, _) => "Small standbys".into(),
            _ => group_title(kind),
        }
    }

    fn bin(&self, id: BinId, kind: GroupKind) -> Bin {
        let (state, packing) = (self.state, &self.state.packing);
        let team = packing.team_of(id);
        let primaries: Vec<_> = packing.shares_in(id).collect();
        let standbys: Vec<_> = team.into_iter().flat_map(|team| packing.shares_on(team)).collect();
        let promoted = state.promoted_in(id);

        let mut parts = self.parts(&primaries, Role::Primary, None);
        parts.extend(self.parts(&standbys, Role::Standby, promoted));

        let eta = packing.scale().params().eta().to_f64();
        let tau = self.classes.map_or(0.0, |classes| classes.tau().to_f64());
        let largest = standbys.iter().map(|&share| packing.share_size(share)).max().unwrap_or(0);
        let (spots, reserve) = match (kind, team) {
            (GroupKind::Regular(grid), None) => (Some((grid.i, 1.0 / f64::from(grid.i))), 0.0),
            (GroupKind::Regular(grid), Some(_)) => {
                let spot = 1.0 / (f64::from(grid.j) + eta - 1.0);
                (Some((grid.j, spot)), (eta - 1.0) * spot)
            }
            (GroupKind::SmallTeam, _) => (None, 2.0 * tau * (1.0 - 1.0 / eta)),
            _ => (None, height(packing.scale().growth(largest), packing.scale())),
        };
        let is_committed = kind == GroupKind::SmallPrimary
            && primaries.first().is_some_and(|&newest| {
                let group = packing.group_of(packing.members(packing.team(newest))[0]);
                state.committed_bin(group) == Some(id)
            });
        Bin {
            failed: state.outage.contains(id),
            load: packing.scale().level(state.load(id)),
            spots: spots
                .map(|(count, height)| (count.into(), height))
                .filter(|s| s.0 <= MOST_PARTS),
            reserve: reserve - parts.iter().map(|part| part.growth).sum::<f64>(),
            tag: is_committed.then(|| Tag { text: "filling".into(), is_alert: false }),
            parts,
            ..Bin::empty(id)
        }
    }

    /// `shares` come newest first, and the parts go oldest first.
    fn parts(&self, shares: &[ShareId], role: Role, promoted: Option<ShareId>) -> Vec<Part> {
        let size = |&share: &ShareId| self.state.packing.share_size(share);
        let part = |&share: &ShareId| match self.state.serving(share) {
            _ if Some(share) == promoted => self.part(Some(share), size(&share), Role::Promoted),
            None if role == Role::Primary => self.part(Some(share), size(&share), Role::Lost),
            _ => self.part(Some(share), size(&share), role),
        };
        if shares.len() <= MOST_PARTS {
            return shares.iter().rev().map(part).collect();
        }
        let merged = shares.iter().filter(|&&share| Some(share) != promoted).map(size).sum();
        std::iter::once(self.part(None, merged, role)).chain(promoted.iter().map(part)).collect()
    }

    fn part(&self, share: Option<ShareId>, size: Size, role: Role) -> Part {
        let (packing, scale) = (&self.state.packing, self.state.packing.scale());
        let items = share.into_iter().flat_map(|share| packing.items_in(share));
        let items: Vec<_> = items.take(MOST_SLICES + 1).collect();
        let slice = |&item: &ItemId| {
            let own = packing.size(item);
            let fraction = own as f64 / size as f64;
            Slice { fraction, ..Slice::new(item, (self.names)(item), role, own, scale) }
        };
        let slices = match items.len() {
            ..=MOST_SLICES => items.iter().rev().map(slice).collect(),
            _ => Vec::new(),
        };
        let is_super_replica = share.is_some_and(|share| {
            packing.group(packing.group_of(packing.primary(share))).kind == GroupKind::SmallPrimary
        });
        Part {
            slices,
            is_super_replica,
            ..Part::sized(share.map(ShareId::number), role, size, scale)
        }
    }
}
