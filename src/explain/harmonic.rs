//! Harmonic-Stretch's choices.

use super::words::agreeing;
use super::{Explanation, Line, approximate, exactly, fraction};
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
        let text = format!("Item {} is small, so it is bundled with other small items.", self.item);
        let limit = format!("x ≤ τ = {}", exactly(self.classes.tau()));
        self.told.add_with(Line::Classify, text, [self.x(), limit]);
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
            "A bin holds {i} {} of this size, or {} and a reserve, so item {} is in class {grid}.",
            agreeing(i.into(), "primary", "primaries"),
            counted(j.into(), "standby"),
            self.item,
        );
        let formulas = [
            self.x(),
            format!("i = ⌊1/x⌋ = {i}"),
            format!("j = ⌊η/x − η + 1⌋ = {j}"),
            format!("{} < x ≤ {}", fraction(above), fraction(up_to)),
        ];
        self.told.add_with(Line::Classify, text, formulas);
    }

    pub fn group(&mut self, group: GroupId, choice: GroupChoice) {
        let (bins, kind) = (self.bins_of(group), self.packing.group(group).kind);
        let team = counted(self.packing.f(), "standby bin");
        let layout = match kind {
            GroupKind::Regular(Grid { i, j }) => {
                let (primaries, teams) =
                    (counted(j.into(), "primary bin"), counted(i.into(), "team"));
                format!("{primaries} and {teams} of {team}")
            }
            _ => format!("a team of {team}"),
        };
        let text = match choice {
            GroupChoice::Active => {
                format!("It joins {bins}, the group that its class was filling.")
            }
            GroupChoice::Resumed => {
                format!("It joins {bins}, the oldest group of its class that was waiting.")
            }
            GroupChoice::Opened { unavailable: 0 } => {
                format!("Its class had no unfinished group, so {bins} opened: {layout}.")
            }
            GroupChoice::Opened { .. } => {
                format!(
                    "Every unfinished group of its class was paused, so {bins} opened: {layout}."
                )
            }
        };
        self.told.add(Line::ChooseGroup, text);
    }

    pub fn spot(&mut self, Grid { i, j }: Grid, t: u32, column: u16, row: u16) {
        let text = format!(
            "It takes the next cell of the group's grid: the column of {}, and the row of {}. No \
             other item gets that pair, so one failure never makes two standbys grow in one bin.",
            self.step.plan.primary,
            list_of(self.packing.members(self.step.plan.team)),
        );
        let formulas = [
            format!("t = {t}, counting from 0"),
            format!("column = t mod j = {column}"),
            format!("row = ⌊t/j⌋ = {row}"),
        ];
        self.told.add_with(Line::TakeSpot, text, formulas);
        if t + 1 == u32::from(i) * u32::from(j) {
            let text = "That was the last cell, so the group is complete.".into();
            self.told.add_with(Line::CompleteGroup, text, [format!("i × j = {}", t + 1)]);
        }
    }

    fn closure(&mut self, closure: &Closure) {
        let (bins, scale) = (self.bins_of(closure.group), self.packing.scale());
        let text = format!("It is too large for the open bundle on {bins}, so that one closes.");
        let formulas = [self.sum(closure.size), format!("limit 2τ = {}", self.two_tau())];
        self.told.add_with(Line::JoinSuperReplica, text, formulas);
        if closure.completes {
            let free = approximate(scale.level(scale.full() - scale.standby(closure.team_size)));
            let text = "Those bins have no room for another bundle and its reserve, so their group \
                        is complete.";
            self.told.add_with(Line::CompleteGroup, text.into(), [format!("free {free} < 2τ")]);
        }
    }

    fn joined_super_replica(&mut self) {
        let size = self.packing.share_size(self.packing.share_of(self.item));
        let text = format!("It fits in the open bundle in {}.", self.step.plan.primary);
        let formulas = [self.sum(size - self.step.size), format!("limit 2τ = {}", self.two_tau())];
        self.told.add_with(Line::JoinSuperReplica, text, formulas);
    }

    /// A bundle of this size with the item added.
    fn sum(&self, bundle: Size) -> String {
        let [before, item, after] = [bundle, self.step.size, bundle + self.step.size]
            .map(|size| self.fraction_of_bin(size));
        format!("{before} + {item} = {after}")
    }

    fn new_super_replica(&mut self, rollover: &Rollover) {
        let primary = self.step.plan.primary;
        let mut text = match self.step.plan.opens.contains(&Some(GroupKind::SmallPrimary)) {
            true => {
                format!(
                    "It starts a bundle (a super-replica). No primary bin could take it, so {primary} opened."
                )
            }
            false => format!(
                "It starts a bundle (a super-replica) in {primary}, the first bin that can take it."
            ),
        };
        for (bin, obstacle) in &rollover.passed_over {
            let cause = match obstacle {
                Obstacle::Failed => "it is down",
                Obstacle::Committed => "another group is filling it",
                Obstacle::Related => "it already has a bundle on this team",
            };
            text += &format!(" {bin} was passed over: {cause}.");
        }
        if rollover.more_passed_over > 0 {
            text += &format!(" So were {} like those.", rollover.more_passed_over);
        }
        if rollover.too_full > 0 {
            text +=
                &format!(" {} had no room for a full bundle.", counted(rollover.too_full, "bin"));
        }
        self.told.add(Line::StartSuperReplica, text);
    }

    pub fn fraction_of_bin(&self, size: Size) -> String {
        approximate(self.packing.scale().share_of_bin(size))
    }

    /// In full, since a rounded size could seem to fall in another class.
    fn x(&self) -> String {
        format!("x = {}", exactly(self.packing.scale().share_of_bin(self.step.size)))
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
