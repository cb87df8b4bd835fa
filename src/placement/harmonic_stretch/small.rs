//! Small items: consecutive ones merge into super-replicas, and each of those is one share.

use smallvec::SmallVec;

use super::Classes;
use super::hosts::{Hosts, Search};
use super::roster::Roster;
use crate::model::{BinId, GroupKind, Load, Outage, Packing, Plan};
use crate::model::{Progress, Scale, ShareId, Size, TeamId, mul_div};
use crate::placement::{Closure, Reason, Rollover};

pub struct SmallItems {
    roster: Roster<SmallGroup>,
    hosts: Hosts,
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
    search: Search,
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
            roster: Roster::default(),
            hosts: Hosts::new(leaving_two_tau(scale.capacity())),
            largest_super_replica: mul_div(scale.capacity(), numer, denom).0,
            team_limit: leaving_two_tau(scale.full()),
        }
    }

    pub fn place(&mut self, size: Size, packing: &Packing, outage: &Outage) -> (Plan, Reason) {
        let mut changes = SmallVec::new();
        let mut rollover: Option<Box<Rollover>> = None;

        // Offer the item to one group after another, until one has room.
        let turn = loop {
            let turn = self.roster.activate(
                packing,
                |group| group.is_available(packing.f(), outage),
                || (packing.next_group(), SmallGroup::new(packing)),
            );
            let overflows = |open: &mut SuperReplica| open.size + size > self.largest_super_replica;
            let Some(closed) = turn.group.open.take_if(overflows) else { break turn };
            self.hosts.release(closed.committed, closed.size);

            let team_size = turn.group.size;
            let completes = packing.scale().standby(team_size) > self.team_limit;
            let closure = Closure { group: turn.id, size: closed.size, team_size, completes };
            rollover.get_or_insert_default().closed.push(closure);
            if !completes {
                break turn;
            }
            turn.change_to(Progress::Complete, &mut changes);
            self.roster.complete_active();
        };
        turn.change_to(Progress::Active, &mut changes);

        let new_team = turn.opens_group().then_some(GroupKind::SmallTeam);
        let spare = packing.next_bin().plus(new_team.map_or(0, |kind| kind.bins(packing.f())));
        let group = turn.group;
        let joins = group.open.map(|open| open.share);
        let open = group.open.get_or_insert_with(|| {
            let report = rollover.get_or_insert_default();
            let committed = self.hosts.commit(&mut group.search, outage, spare, report);
            SuperReplica { share: packing.next_share(), committed, size: 0 }
        });
        open.size += size;
        group.size += size;

        let opens = [new_team, (open.committed == spare).then_some(GroupKind::SmallPrimary)];
        let plan = Plan { opens, primary: open.committed, team: group.team, joins, changes };
        (plan, Reason::Small { group: turn.id, choice: turn.choice, rollover })
    }
}

impl SmallGroup {
    fn new(packing: &Packing) -> Self {
        let (team, first_bin) = (packing.next_team(), packing.next_bin());
        Self { team, first_bin, size: 0, open: None, search: Search::default() }
    }

    fn is_available(&self, f: usize, outage: &Outage) -> bool {
        outage.among(self.first_bin, f).is_empty()
            && !self.open.is_some_and(|open| outage.contains(open.committed))
    }
}
