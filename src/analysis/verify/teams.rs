//! The team rule, which settles most packings, or most of one, in linear time.

use crate::analysis::survival::Layout;
use crate::job::Pace;
use crate::model::Load;

/// Why promotions into a bin cannot go wrong, if the item's other standby bins agree.
#[derive(Clone, Copy)]
struct Safety {
    /// Its standbys all have the same set of bins, and it has room for the largest share to grow.
    keeps_team_rule: bool,
    /// It has room for all its standbys to grow at once.
    fits_all: bool,
}

/// Hides from the search every item that survives any f failures without harming another.
/// The loads stay as they are.
pub async fn set_aside_safe_items(layout: &mut Layout, pace: &Pace) {
    let mut shares = vec![0; layout.bins.len()];
    let mut safety = Vec::new();
    for bin in 0..layout.bins.len() {
        safety.push(judge(layout, bin, &mut shares));
        pace.tick(1 + layout.bins[bin].standbys.len()).await;
    }
    let at_risk = |&item: &usize| {
        let bins = || layout.items[item].standbys().iter().map(|&bin| safety[bin]);
        !bins().all(|bin| bin.keeps_team_rule) && !bins().all(|bin| bin.fits_all)
    };
    for bin in &mut layout.bins {
        pace.tick(1 + bin.standbys.len()).await;
        bin.primaries.retain(&at_risk);
        bin.standbys.retain(&at_risk);
    }
}

/// `shares` is scratch space: a zero for each bin, before and after.
fn judge(layout: &Layout, bin: usize, shares: &mut [Load]) -> Safety {
    let held = &layout.bins[bin].standbys;
    let (mut largest, mut total, mut is_team) = (0, 0, true);
    for item in held.iter().map(|&item| &layout.items[item]) {
        shares[item.primary()] += item.growth;
        largest = shares[item.primary()].max(largest);
        total += item.growth;
        is_team &= item.standbys() == layout.items[held[0]].standbys();
    }
    layout.backed_up_by(bin).for_each(|primary| shares[primary] = 0);
    Safety {
        keeps_team_rule: is_team && layout.has_room(bin, largest),
        fits_all: layout.has_room(bin, total),
    }
}
