//! Harmonic-Stretch's choices.

use super::words::agreeing;
use super::{Explanation, Line, approximate, exactly};
use crate::cluster::Arrival;
use crate::error::{counted, list_of};
use crate::model::{Class, Exact, Grid, GroupId, GroupKind, ItemId, Packing, Size};
use crate::placement::{Classes, Closure, GroupChoice, Obstacle, Rollover};

/// Writes the explanation of the newest item's arrival into `told`.
pub struct Teller<'a> {
    pub packing: &'a Packing,
    pub step: &'a Arrival,
    pub item: ItemId,
    pub classes: Classes,
    pub told: Explanation,
}

impl Teller<'_> {
    pub fn small(&mut self, group: GroupId, choice: GroupChoice, rollover: Option<&Rollover>) {
        let (x, tau) = (self.x(), exactly(self.classes.tau()));
        let class = format!(
            "Item {} takes x = {x} of a bin, at most τ = {tau}, so it is small.",
            self.item
        );
        self.told.add(Line::Classify, class);
        for closure in rollover.iter().flat_map(|rollover| &rollover.closed) {
            self.closure(closure);
        }
        self.group(group, choice);
        match rollover.filter(|_| self.step.plan.joins.is_none()) {
            Some(rollover) => self.new_super_replica(rollover),
            None => self.joined_super_replica(),
        }
    }

    pub fn regular_class(&mut self, grid @ Grid { i, j }: Grid) {
        let (above, up_to) = self.classes.limits(Class::Regular(grid));
        let text = format!(
            "Item {} takes x = {} of a bin. A bin holds i = ⌊1/x⌋ = {i} such {}, or \
             j = ⌊η/x − η + 1⌋ = {j} such {} with room for one to grow. So its class is {grid}: \
             sizes above {} and up to {}.",
            self.item,
            self.x(),
            agreeing(i.into(), "primary", "primaries"),
            agreeing(j.into(), "standby", "standbys"),
            exactly(above),
            exactly(up_to),
        );
        self.told.add(Line::Classify, text);
    }

    pub fn group(&mut self, group: GroupId, choice: GroupChoice) {
        let (bins, kind) = (self.bins_of(group), self.packing.group(group).kind);
        let layout = match kind {
            GroupKind::Regular(Grid { i, j }) => {
                let (primaries, teams) =
                    (counted(j.into(), "primary bin"), counted(i.into(), "team"));
                format!("{primaries} and {teams} of {}", counted(self.packing.f(), "standby bin"))
            }
            _ => format!("a team of {}", counted(self.packing.f(), "standby bin")),
        };
        let text = match choice {
            GroupChoice::Active => format!("The class's active group is {bins}."),
            GroupChoice::Resumed => format!(
                "The class had no active group. {bins} is its oldest incomplete group with every \
                 bin live, so that one takes over."
            ),
            GroupChoice::Opened { unavailable: 0 } => {
                format!("The class had no incomplete group, so {bins} opened: {layout}.")
            }
            GroupChoice::Opened { unavailable } => format!(
                "The class's {} {} a bin down, so {bins} opened: {layout}.",
                counted(unavailable.into(), "incomplete group"),
                agreeing(unavailable.into(), "has", "each have"),
            ),
        };
        self.told.add(Line::ChooseGroup, text);
    }

    pub fn spot(&mut self, Grid { i, j }: Grid, t: u32, w: u16, z: u16) {
        let text = format!(
            "Counting from 0, it is item t = {t} of the group. It takes primary bin t mod j = {w}, \
             which is {}, and team ⌊t/j⌋ = {z}, which is {}. No other item has that pair, so one \
             failure asks at most one promotion of a team.",
            self.step.plan.primary,
            list_of(self.packing.members(self.step.plan.team)),
        );
        self.told.add(Line::TakeSpot, text);
        if t + 1 == u32::from(i) * u32::from(j) {
            let text =
                format!("That fills all i × j = {} of the group's spots: it is complete.", t + 1);
            self.told.add(Line::CompleteGroup, text);
        }
    }

    fn closure(&mut self, closure: &Closure) {
        let (bins, scale) = (self.bins_of(closure.group), self.packing.scale());
        let text = format!(
            "The open super-replica on {bins} held {}. With this item it would hold {}, above \
             2τ = {}, so it closed.",
            self.share(closure.size),
            self.share(closure.size + self.step.size),
            self.two_tau(),
        );
        self.told.add(Line::JoinSuperReplica, text);
        if closure.completes {
            let free = approximate(scale.level(scale.full() - scale.standby(closure.team_size)));
            let text = format!(
                "Those bins have {free} free, less than the 2τ that another super-replica and the \
                 reserve need, so their group is complete."
            );
            self.told.add(Line::CompleteGroup, text);
        }
    }

    fn joined_super_replica(&mut self) {
        let size = self.packing.share_size(self.packing.share_of(self.item));
        let text = format!(
            "It joins the open super-replica in {}: {} + {} = {}, within 2τ = {}.",
            self.step.plan.primary,
            self.share(size - self.step.size),
            self.share(self.step.size),
            self.share(size),
            self.two_tau(),
        );
        self.told.add(Line::JoinSuperReplica, text);
    }

    fn new_super_replica(&mut self, rollover: &Rollover) {
        let primary = self.step.plan.primary;
        let mut text = match self.step.plan.opens.contains(&Some(GroupKind::SmallPrimary)) {
            true => {
                format!("It starts a super-replica. No primary bin suited, so {primary} opened.")
            }
            false => format!("It starts a super-replica in {primary}, the first bin that suits."),
        };
        for (bin, obstacle) in &rollover.passed_over {
            let cause = match obstacle {
                Obstacle::Failed => "it is down",
                Obstacle::Committed => "it is committed to another group",
                Obstacle::Related => "it already has a super-replica on this team",
            };
            text += &format!(" {bin} was passed over: {cause}.");
        }
        if rollover.more_passed_over > 0 {
            text += &format!(" So were {} like those.", rollover.more_passed_over);
        }
        if rollover.too_full > 0 {
            text += &format!(" {} had less than 2τ free.", counted(rollover.too_full, "bin"));
        }
        self.told.add(Line::StartSuperReplica, text);
    }

    pub fn share(&self, size: Size) -> String {
        approximate(self.packing.scale().share_of_bin(size))
    }

    /// In full, since a rounded size could seem to fall in another class.
    fn x(&self) -> String {
        exactly(self.packing.scale().share_of_bin(self.step.size))
    }

    fn two_tau(&self) -> String {
        let tau = self.classes.tau();
        exactly(Exact::new(2 * tau.numer(), tau.denom()))
    }

    /// "B1–B8"
    pub fn bins_of(&self, group: GroupId) -> String {
        let group = self.packing.group(group);
        let last = group.first_bin.plus(group.kind.bins(self.packing.f()) - 1);
        if last == group.first_bin {
            last.to_string()
        } else {
            format!("{}–{last}", group.first_bin)
        }
    }
}
