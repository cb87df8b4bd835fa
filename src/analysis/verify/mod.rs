//! Decides whether a packing of any shape is valid.
//!
//! A set of failures is survived if some choice of promotions overloads no bin. The order of the
//! failures does not matter, since the model lets a promoted replica be demoted at any time.

#[cfg(test)]
mod pair_rule_tests;
mod rules;
#[cfg(test)]
mod tests;

use super::survival::{Budget, FatalSetSearch, Layout, OutOfBudget, PromotionSearch};
use crate::error::{counted, list_of};
use crate::job::Pace;
use crate::model::{BinId, ItemId, Replicas, Scale, Size};

const VERIFY_STEPS: u64 = 100_000_000;
/// Up to this many items and failures, the search is short enough to need no budget.
const UNBUDGETED_ITEMS: usize = 12;
const UNBUDGETED_F: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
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
    let invalid = |reason| Verdict::Invalid { fatal: Vec::new(), reason };
    let f = scale.params().f();
    for item in 0..sizes.len() {
        if let Some(flaw) = flaw(placed.get(item).unwrap_or(&Replicas::default()), f) {
            return invalid(format!("Item {} {flaw}.", ItemId::from_index(item)));
        }
        pace.step(item, sizes.len()).await;
    }
    let (mut layout, ids) = Layout::of(scale, sizes, placed, pace).await;
    if let Some(bin) = (0..ids.len()).find(|&bin| !layout.has_room(bin, 0)) {
        let level = scale.level(layout.bins[bin].load);
        return invalid(format!("{} is overloaded with no failure: it holds {level}.", ids[bin]));
    }

    let starts = rules::bins_to_search(&mut layout, pace).await;
    let is_small = sizes.len() <= UNBUDGETED_ITEMS && f <= UNBUDGETED_F;
    let mut budget = Budget::new(if is_small { Budget::UNLIMITED } else { VERIFY_STEPS }, pace);
    let mut failures = FatalSetSearch::default();
    for most in 1..=f {
        match failures.find_fatal(&mut layout, &starts, most, &mut budget).await {
            Ok(false) => {}
            Ok(true) => return fatal_verdict(&failures, &ids),
            Err(OutOfBudget) => return Verdict::Unknown,
        }
    }
    Verdict::Valid
}

/// What is wrong with one item's replicas, whatever the loads.
fn flaw(replicas: &Replicas, f: usize) -> Option<String> {
    let mut bins: Vec<_> = replicas.bins().collect();
    if replicas.primary.is_none() {
        return Some("has no primary".into());
    } else if bins.len() != f + 1 {
        return Some(format!("has {}, and f = {f}", counted(bins.len() - 1, "standby")));
    }
    bins.sort_unstable();
    let twice = bins.windows(2).find(|pair| pair[0] == pair[1])?;
    Some(format!("has two replicas in {}", twice[0]))
}

fn fatal_verdict(failures: &FatalSetSearch, ids: &[BinId]) -> Verdict {
    let mut fatal: Vec<_> = failures.down.iter().map(|&bin| ids[bin]).collect();
    fatal.sort_unstable();
    let PromotionSearch { stranded, promotable, .. } = &failures.promotions;
    let cause = match stranded.first() {
        Some(&item) => {
            format!("no live standby of item {} has room to grow", ItemId::from_index(item))
        }
        None => {
            let mut items: Vec<_> =
                promotable.iter().map(|entry| ItemId::from_index(entry.1)).collect();
            items.sort_unstable();
            format!("every way to promote items {} overloads a bin", list_of(&items))
        }
    };
    Verdict::Invalid { reason: format!("With {} down, {cause}.", list_of(&fatal)), fatal }
}
