//! Small items: consecutive ones merge into super-replicas, and each of those is one share.

use smallvec::SmallVec;

use super::Classes;
use super::incomplete::IncompleteGroups;
use super::primary_bins::{Cursor, PrimaryBins};
use crate::model::{BinId, GroupKind, Load, Outage, Packing, Plan};
use crate::model::{Progress, Scale, ShareId, Size, TeamId, mul_div};
use crate::placement::{Closure, Reason, Rollover};

pub struct SmallItems {
    groups: IncompleteGroups<SmallGroup>,
    primary_bins: PrimaryBins,
    /// ⌊2τ⌋ in grains.
    largest_super_replica: Size,
    /// The most that a standby bin can hold with 2τ still free.
    team_limit: Load,
}

struct SmallGroup {
    team: TeamId,
    first_bin: BinId,
    /// The primary size of everything on the team.
    size: Size,
    open: Option<SuperReplica>,
    cursor: Cursor,
}

#[derive(Clone, Copy)]
struct SuperReplica {
    share: ShareId,
    committed: BinId,
    size: Size,
}

impl SmallItems {
    pub fn new(scale: &Scale, classes: &Classes) -> Self {
        let (numer, denom) = (2 * classes.tau().numer(), classes.tau().denom());
        let leaving_two_tau = |whole| mul_div(whole, denom - numer, denom).0;
        Self {
            groups: IncompleteGroups::default(),
            primary_bins: PrimaryBins::new(leaving_two_tau(scale.capacity())),
            largest_super_replica: mul_div(scale.capacity(), numer, denom).0,
            team_limit: leaving_two_tau(scale.full()),
        }
    }

    pub fn place(&mut self, size: Size, packing: &Packing, outage: &Outage) -> (Plan, Reason) {
        let mut changes = SmallVec::new();
        let mut rollover: Option<Box<Rollover>> = None;

        // Offer the item to one group after another, until one has room.
        let active = loop {
            let active = self.groups.activate(
                packing,
                |group| group.is_available(packing.f(), outage),
                || (packing.next_group(), SmallGroup::new(packing)),
            );
            let overflows = |open: &mut SuperReplica| open.size + size > self.largest_super_replica;
            let Some(closed) = active.group.open.take_if(overflows) else { break active };
            self.primary_bins.release(closed.committed, closed.size);

            let team_size = active.group.size;
            let completes = packing.scale().standby(team_size) > self.team_limit;
            let closure = Closure { group: active.id, size: closed.size, team_size, completes };
            rollover.get_or_insert_default().closed.push(closure);
            if !completes {
                break active;
            }
            active.change_to(Progress::Complete, &mut changes);
            self.groups.complete_active();
        };
        active.change_to(Progress::Active, &mut changes);

        let new_team = active.opens_group().then_some(GroupKind::SmallTeam);
        let new_bin = packing.next_bin().plus(new_team.map_or(0, |kind| kind.bins(packing.f())));
        let group = active.group;
        let joins = group.open.map(|open| open.share);
        let open = group.open.get_or_insert_with(|| {
            let report = rollover.get_or_insert_default();
            let committed = self.primary_bins.commit(&mut group.cursor, outage, new_bin, report);
            SuperReplica { share: packing.next_share(), committed, size: 0 }
        });
        open.size += size;
        group.size += size;

        let opens = [new_team, (open.committed == new_bin).then_some(GroupKind::SmallPrimary)];
        let plan = Plan { opens, primary: open.committed, team: group.team, joins, changes };
        (plan, Reason::Small { group: active.id, choice: active.choice, rollover })
    }
}

impl SmallGroup {
    fn new(packing: &Packing) -> Self {
        let (team, first_bin) = (packing.next_team(), packing.next_bin());
        Self { team, first_bin, size: 0, open: None, cursor: Cursor::default() }
    }

    fn is_available(&self, f: usize, outage: &Outage) -> bool {
        outage.among(self.first_bin, f).is_empty()
            && !self.open.is_some_and(|open| outage.contains(open.committed))
    }
}
