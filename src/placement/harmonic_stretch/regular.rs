//! Regular items: a group is a grid in which each primary bin meets each team once.

use smallvec::SmallVec;

use super::incomplete::IncompleteGroups;
use crate::model::{BinId, Grid, GroupKind, Outage, Packing, Plan};
use crate::model::{Progress, TeamId};
use crate::placement::Reason;

#[derive(Default)]
pub struct RegularItems {
    /// Indexed by i + j, which identifies a class because both rise as items shrink.
    by_class: Vec<IncompleteGroups<GridGroup>>,
}

struct GridGroup {
    first_bin: BinId,
    first_team: TeamId,
    items: u32,
}

impl RegularItems {
    pub fn place(&mut self, grid: Grid, packing: &Packing, outage: &Outage) -> (Plan, Reason) {
        let kind = GroupKind::Regular(grid);
        let groups = self.groups_of(grid);
        let active = groups.activate(
            packing,
            |group| outage.among(group.first_bin, kind.bins(packing.f())).is_empty(),
            || {
                let (first_bin, first_team) = (packing.next_bin(), packing.next_team());
                (packing.next_group(), GridGroup { first_bin, first_team, items: 0 })
            },
        );

        let (i, j) = (u32::from(grid.i), u32::from(grid.j));
        let t = active.group.items;
        let (w, z) = ((t % j) as u16, (t / j) as u16);
        active.group.items += 1;
        let is_last = t + 1 == i * j;

        let mut changes = SmallVec::new();
        active.change_to(if is_last { Progress::Complete } else { Progress::Active }, &mut changes);
        let opens = [active.opens_group().then_some(kind), None];
        let primary = active.group.first_bin.plus(w.into());
        let team = active.group.first_team.plus(z.into());
        let (group, choice) = (active.id, active.choice);
        if is_last {
            groups.complete_active();
        }
        (
            Plan { opens, primary, team, joins: None, changes },
            Reason::Regular { grid, group, choice, t, w, z },
        )
    }

    fn groups_of(&mut self, grid: Grid) -> &mut IncompleteGroups<GridGroup> {
        let slot = usize::from(grid.i + grid.j);
        if slot >= self.by_class.len() {
            self.by_class.resize_with(slot + 1, IncompleteGroups::default);
        }
        &mut self.by_class[slot]
    }
}
