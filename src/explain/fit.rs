//! Stretch-Fit's choices.

use super::{Explanation, Line, rounded};
use crate::error::counted;
use crate::model::BinId;
use crate::placement::{Fit, GuardFired, Level, TeamRule};

pub fn explain(fit: &Fit, primary: BinId, told: &mut Explanation) {
    let mut text = if fit.opened_primary {
        format!("No live bin could take the primary, so {primary} opened.")
    } else {
        format!("{primary} is the fullest live bin that can take the primary.")
    };
    if fit.passed_over > 0 {
        let bins = counted(fit.passed_over.into(), "fuller bin");
        text += &format!(" {bins} had room, but would have needed a new team.");
    }
    told.add_with(Line::ChooseBin, text, [format!("room left = {}", level(fit.primary_room))]);

    let mut formulas = vec![format!("{primary}'s share = {}", level(fit.share))];
    if fit.team_rule != TeamRule::Opened {
        formulas.push(format!("largest share = {}", level(fit.largest_share)));
    }
    let text = match fit.team_rule {
        TeamRule::Joined => format!(
            "The standbys join the others from {primary} on this team, so its reserve grows little \
             or not at all."
        ),
        TeamRule::Gap => "The standbys fill a gap on this team, and need no more reserve.".into(),
        TeamRule::Alike => {
            formulas.push(format!("tolerance = {}", level(fit.tolerance)));
            "This team holds standbys of similar size, so one reserve serves them all.".into()
        }
        TeamRule::Opened => "No team could take the standbys, so one opened.".into(),
    };
    let text = format!("{text} A share is all that one bin has on one team.");
    formulas.push(format!("room left = {}", level(fit.team_room)));
    told.add_with(Line::ChooseTeam, text, formulas);
}

pub fn guard(GuardFired { bins, weight, allowance }: GuardFired, told: &mut Explanation) {
    let text = "The greedy rule would have opened too many bins, so Harmonic-Stretch with 13 \
                classes placed this item.";
    let formulas = [format!("bins {bins} > weight {weight} + {allowance}")];
    told.add_with(Line::Guard, text.into(), formulas);
}

fn level(thousandths: Level) -> String {
    rounded(f64::from(thousandths) / 1000.0, 3)
}
