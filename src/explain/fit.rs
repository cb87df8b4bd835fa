//! Stretch-Fit's choices.

use super::{Explanation, Line, rounded};
use crate::error::counted;
use crate::model::BinId;
use crate::placement::{Fit, GuardFired, Level, TeamRule};

pub fn explain(fit: &Fit, primary: BinId, told: &mut Explanation) {
    let room = level(fit.primary_room);
    let mut text = match fit.opened_primary {
        true => format!("No live bin suited the primary, so {primary} opened. It has {room} left."),
        false => format!("{primary} is the tightest live bin that suits. It has {room} left."),
    };
    if fit.passed_over > 0 {
        let bins = counted(fit.passed_over.into(), "tighter bin");
        text += &format!(" {bins} had room, but would have needed a new team.");
    }
    told.add(Line::ChooseBin, text);

    let (share, largest) = (level(fit.share), level(fit.largest_share));
    let text = match fit.team_rule {
        TeamRule::Joined => format!(
            "{primary} already had a share on this team. With the item it is {share}, against a \
             largest share of {largest}, so the reserve grows little or not at all."
        ),
        TeamRule::Gap => {
            format!(
                "This team had no room for one more share like its largest, {largest}, but the \
                 item's standbys fit the gap. They bring {primary}'s share there to {share}, which \
                 needs no more reserve."
            )
        }
        TeamRule::Alike => format!(
            "{primary} had no share on this team, whose largest share, {largest}, is near enough \
             to this item's {share} for one reserve to serve both. The tolerance for “near” is \
             {} now, and narrows as teams open.",
            level(fit.tolerance)
        ),
        TeamRule::Opened => format!("No team suited a share of {share}, so one opened."),
    };
    let room = level(fit.team_room);
    told.add(Line::ChooseTeam, format!("{text} Its bins have {room} left beside the reserve."));
}

pub fn guard(GuardFired { bins, weight, allowance }: GuardFired) -> String {
    format!(
        "The greedy rule would have held {bins} bins, more than its items' weight of {weight} plus \
         the allowance of {allowance}. So Harmonic-Stretch with 13 classes placed this item."
    )
}

fn level(thousandths: Level) -> String {
    rounded(f64::from(thousandths) / 1000.0, 3)
}
