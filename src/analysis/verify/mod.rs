//! Judges a packing of any shape, and serves its items under failures.
//!
//! A set of failures is survived if some choice of promotions overloads no bin. The order of the
//! failures does not matter, since the model lets a promoted replica be demoted at any time.

mod teams;
#[cfg(test)]
mod tests;

use super::survival::{Budget, Failures, Layout, Promotions, Spent, sort};
use crate::error::{counted, list_of};
use crate::job::{Pace, finish};
use crate::model::{BinId, ItemId, Outage, Replicas, Scale, Size};

const VERIFY_STEPS: u64 = 100_000_000;
/// Up to this many items and failures, the search is short enough to need no budget.
const ALWAYS_DECIDED: (usize, usize) = (12, 3);
/// `serve` runs between a click and its picture.
const SERVE_STEPS: u64 = 500_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Every set of up to f failures can be survived.
    Valid,
    /// `fatal` is a smallest set that cannot, in rising order. It is empty if the packing is wrong
    /// with no failure.
    Invalid { fatal: Vec<BinId>, reason: String },
    /// The work budget ran out first.
    Unknown,
}

impl Verdict {
    /// The word for it in the JavaScript API.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Valid => "valid",
            Self::Invalid { .. } => "invalid",
            Self::Unknown => "unknown",
        }
    }

    /// One sentence.
    pub fn reason(&self) -> &str {
        match self {
            Self::Valid => "Every set of up to f failures can be survived.",
            Self::Invalid { reason, .. } => reason,
            Self::Unknown => "The search used up its work budget before it could decide.",
        }
    }
}

/// `placed` has an entry for each size; items past its end are not placed.
pub async fn verify(scale: &Scale, sizes: &[Size], placed: &[Replicas], pace: &Pace) -> Verdict {
    let wrong = |reason| Verdict::Invalid { fatal: Vec::new(), reason };
    let f = scale.params().f();
    for item in 0..sizes.len() {
        if let Some(flaw) = flaw(placed.get(item).unwrap_or(&Replicas::default()), f) {
            return wrong(format!("Item {} {flaw}.", ItemId::from_index(item)));
        }
        pace.step(item, sizes.len()).await;
    }
    let (mut layout, ids) = Layout::of(scale, sizes, placed);
    if let Some(bin) = (0..ids.len()).find(|&bin| !layout.has_room(bin, 0)) {
        let level = scale.level(layout.bins[bin].load);
        return wrong(format!("{} is overloaded with no failure: it holds {level}.", ids[bin]));
    }

    teams::set_aside_safe_items(&mut layout, pace).await;
    let mut starts: Vec<_> = (0..ids.len()).rev().collect();
    starts.retain(|&bin| !layout.bins[bin].primaries.is_empty());
    let is_small = sizes.len() <= ALWAYS_DECIDED.0 && f <= ALWAYS_DECIDED.1;
    let mut budget = Budget::new(if is_small { Budget::UNLIMITED } else { VERIFY_STEPS }, pace);
    let mut failures = Failures::default();
    for most in 1..=f {
        match failures.find_fatal(&mut layout, &starts, most, &mut budget).await {
            Ok(false) => {}
            Ok(true) => return fatal_verdict(&failures, &ids),
            Err(Spent) => return Verdict::Unknown,
        }
    }
    Verdict::Valid
}

/// For each size, the bin that acts as its primary while `failed` are down. As many items are
/// served as a short search can manage, and none by a promotion that overloads a bin.
pub fn serve(
    scale: &Scale,
    sizes: &[Size],
    placed: &[Replicas],
    failed: &Outage,
) -> Vec<Option<BinId>> {
    let (mut layout, ids) = Layout::of(scale, sizes, placed);
    let down: Vec<_> = (0..ids.len()).filter(|&bin| failed.contains(ids[bin])).collect();
    let mut promotions = Promotions::default();
    // If the budget runs out, the best choice so far stands.
    _ = finish(async |pace| {
        promotions.find(&mut layout, &down, sizes.len(), &mut Budget::new(SERVE_STEPS, pace)).await
    });

    let at_home = |item: usize| placed.get(item)?.primary.filter(|&bin| !failed.contains(bin));
    let mut serving: Vec<_> = (0..sizes.len()).map(at_home).collect();
    for (item, bin) in promotions.chosen {
        serving[item] = Some(ids[bin]);
    }
    serving
}

/// What is wrong with one item's replicas, whatever the loads.
fn flaw(replicas: &Replicas, f: usize) -> Option<String> {
    let mut bins: Vec<_> = replicas.bins().collect();
    if replicas.primary.is_none() {
        return Some("has no primary".into());
    } else if bins.len() != f + 1 {
        return Some(format!("has {}, and f = {f}", counted(bins.len() - 1, "standby")));
    }
    sort(&mut bins);
    let twice = bins.windows(2).find(|pair| pair[0] == pair[1])?;
    Some(format!("has two replicas in {}", twice[0]))
}

fn fatal_verdict(failures: &Failures, ids: &[BinId]) -> Verdict {
    let mut fatal: Vec<_> = failures.down.iter().map(|&bin| ids[bin]).collect();
    sort(&mut fatal);
    let Promotions { stranded, contenders, .. } = &failures.promotions;
    let trouble = match stranded.first() {
        Some(&item) => {
            format!("no live standby of item {} has room to grow", ItemId::from_index(item))
        }
        None => {
            let mut items: Vec<_> =
                contenders.iter().map(|entry| ItemId::from_index(entry.1)).collect();
            sort(&mut items);
            format!("every way to promote items {} overloads a bin", list_of(&items))
        }
    };
    Verdict::Invalid { reason: format!("With {} down, {trouble}.", list_of(&fatal)), fatal }
}
