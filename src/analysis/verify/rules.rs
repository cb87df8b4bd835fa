//! Conditions that make promotions safe, which settle most packings in linear time.
//!
//! The arguments are in docs/analysis.md. A share is all the items with the same primary bin and
//! the same standby bins, which can be promoted together.

use crate::analysis::survival::Layout;
use crate::job::Pace;
use crate::model::Load;

/// The conditions that the standbys in one bin meet.
#[derive(Clone, Copy)]
struct Conditions {
    /// The bin has room for its largest share to grow, and no share in it has a replica in the
    /// primary bin of another.
    keeps_pair_rule: bool,
    /// It keeps the pair rule, and its standbys all have the same set of bins.
    keeps_team_rule: bool,
    /// It has room for all its standbys to grow at once.
    fits_all: bool,
}

/// The first item and the total growth of the share from one primary bin.
type Share = Option<(usize, Load)>;

/// The bins, highest first, of which every fatal set holds at least one. Items that survive any f
/// failures without affecting another item are dropped from the bins' lists; their loads stay.
pub async fn bins_to_search(layout: &mut Layout, pace: &Pace) -> Vec<usize> {
    let mut shares = vec![None; layout.bins.len()];
    let mut conditions = Vec::new();
    for bin in 0..layout.bins.len() {
        conditions.push(conditions_of(layout, bin, &mut shares));
        pace.tick(1 + layout.bins[bin].standbys.len()).await;
    }

    let everywhere = |item: usize, holds: fn(Conditions) -> bool| {
        layout.items[item].standbys().iter().all(|&bin| holds(conditions[bin]))
    };
    let is_involved = |&item: &usize| {
        !everywhere(item, |bin| bin.keeps_team_rule) && !everywhere(item, |bin| bin.fits_all)
    };
    let is_safe = |&item: &usize| everywhere(item, |bin| bin.keeps_pair_rule || bin.fits_all);
    let mut suspects = Vec::new();
    for (index, bin) in layout.bins.iter_mut().enumerate().rev() {
        pace.tick(1 + bin.standbys.len()).await;
        bin.primaries.retain(&is_involved);
        bin.standbys.retain(&is_involved);
        if !bin.primaries.iter().all(is_safe) {
            suspects.push(index);
        }
    }
    suspects
}

/// `shares` is scratch space, by primary bin. It is empty before and after.
fn conditions_of(layout: &Layout, bin: usize, shares: &mut [Share]) -> Conditions {
    let held = &layout.bins[bin].standbys;
    let standbys = |item: usize| layout.items[item].standbys();
    let (mut largest, mut total, mut is_separate) = (0, 0, true);
    for &item in held {
        let entry = &layout.items[item];
        let (first, growth) = shares[entry.primary()].get_or_insert((item, 0));
        is_separate &= standbys(*first) == standbys(item);
        *growth += entry.growth;
        largest = largest.max(*growth);
        total += entry.growth;
    }
    is_separate &= held.iter().flat_map(|&item| standbys(item)).all(|&bin| shares[bin].is_none());
    for primary in layout.primaries_of_standbys_in(bin) {
        shares[primary] = None;
    }

    let keeps_pair_rule = is_separate && layout.has_room(bin, largest);
    let is_team = held.iter().all(|&item| standbys(item) == standbys(held[0]));
    Conditions {
        keeps_pair_rule,
        keeps_team_rule: keeps_pair_rule && is_team,
        fits_all: layout.has_room(bin, total),
    }
}
