//! Pack these items validly in as few bins as possible.

use super::builder::{hundredths, manual_scenario, scale_in_hundredths};
use super::{Answer, Exercise, Form, Grade};
use crate::analysis::{Verdict, optimum, serve, verify};
use crate::error::{counted, list_of};
use crate::job::finish;
use crate::model::{BinId, ItemId, ManualPacking, Outage, Replicas, Scale, Size};
use crate::random::Random;

/// Few enough that `optimum` is exact and `verify` always decides.
const ITEMS: usize = 4;
/// In twentieths of a bin.
const MIN_SIZE: u64 = 3;
const MAX_SIZE: u64 = 13;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grader {
    scale: Scale,
    sizes: [Size; ITEMS],
    bins: usize,
}

pub fn generate(random: &mut Random) -> Option<Exercise> {
    let f = random.between(1, 2);
    let scale = scale_in_hundredths(2.into(), f)?;
    let sizes = [(); ITEMS].map(|()| 5 * Size::from(random.between(MIN_SIZE, MAX_SIZE)));
    let best = finish(async |pace| optimum(&scale, &sizes, pace).await).ok()?;
    let grader = Grader { scale, sizes, bins: best.upper };
    if grader.verdict(&grader.round_robin()) == Verdict::Valid {
        return None;
    }

    let picture =
        |items| manual_scenario(&scale, &sizes, ManualPacking { items, ..Default::default() });
    Some(Exercise {
        question: format!(
            "With η = 2 and f = {f}, pack items of sizes {} into at most {} bins, so that every \
             item is still served after any {}.",
            list_of(&sizes.map(hundredths)),
            grader.bins,
            if f == 1 { "one failure" } else { "two failures" }
        ),
        picture: picture(Vec::new()),
        form: Form::Packing { items: ITEMS, replicas: f as usize + 1, bins: grader.bins },
        solution: Answer::Packing(best.items.clone()),
        worked: grader.worked(&best.items),
        solved: picture(best.items),
        grader: super::Grader::Pack(grader),
    })
}

impl Grader {
    pub fn grade(&self, items: &[Replicas]) -> Grade {
        if items.iter().flat_map(Replicas::bins).any(|bin| bin.index() >= self.bins) {
            return Grade::wrong(format!("Use only the first {}.", counted(self.bins, "bin")));
        }
        match self.verdict(items) {
            Verdict::Valid => Grade::right("The packing is valid, and none has fewer bins."),
            verdict => Grade::wrong(verdict.reason()),
        }
    }

    fn verdict(&self, items: &[Replicas]) -> Verdict {
        finish(async |pace| verify(&self.scale, &self.sizes, items, pace).await)
    }

    /// The packing that needs no thought: the replicas go to the bins in turn.
    fn round_robin(&self) -> Vec<Replicas> {
        let replicas = self.scale.params().f() + 1;
        let bins: Vec<_> = (0..ITEMS * replicas).map(|replica| replica % self.bins).collect();
        bins.chunks(replicas).map(Replicas::at_indices).collect()
    }

    fn worked(&self, items: &[Replicas]) -> Vec<String> {
        let mut steps = vec!["Here is one valid packing. There may be others.".to_owned()];
        for (index, (replicas, &size)) in items.iter().zip(&self.sizes).enumerate() {
            let bins: Vec<_> = replicas.bins().collect();
            steps.push(format!(
                "Item {}: a primary of {} in {}, and {} of {} in {}.",
                ItemId::from_index(index),
                hundredths(size),
                bins[0],
                if bins.len() == 2 { "a standby" } else { "standbys" },
                self.scale.level(self.scale.standby(size)),
                list_of(&bins[1..])
            ));
        }
        steps.extend(self.tightest_failure(items));
        steps
    }

    /// Describes the set of f failures after which some bin is fullest.
    fn tightest_failure(&self, items: &[Replicas]) -> Option<String> {
        let (scale, f) = (&self.scale, self.scale.params().f() as u32);
        let subsets = (0u32..1 << self.bins).filter(|subset| subset.count_ones() == f);
        let outcomes = subsets.filter_map(|subset| {
            let indices = (0..self.bins).filter(|bin| subset >> bin & 1 == 1);
            let failed: Outage = indices.map(BinId::from_index).collect();
            let serving = serve(scale, &self.sizes, items, &failed);
            let load = |bin: BinId| {
                let held = (0..ITEMS).filter(|&item| items[item].bins().any(|other| other == bin));
                held.map(|item| {
                    let size = self.sizes[item];
                    if serving[item] == Some(bin) {
                        scale.primary(size)
                    } else {
                        scale.standby(size)
                    }
                })
                .sum::<Size>()
            };
            let promoted = (0..ITEMS).filter(|&item| serving[item] != items[item].primary);
            let fullest = promoted.filter_map(|item| serving[item]).map(|bin| (load(bin), bin));
            Some((fullest.max()?, failed))
        });
        let ((load, bin), failed) = outcomes.max_by_key(|(fullest, _)| *fullest)?;
        Some(format!(
            "To check it, try every failure. With {} down, for example, promotion fills {bin} to \
             {}, and no failure needs more than that.",
            list_of(failed.bins()),
            scale.level(load)
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// If the search left a gap, a better search could change a released question.
    #[test]
    fn the_number_of_bins_is_the_proven_optimum_for_every_possible_question() {
        let from = |low| low..=MAX_SIZE;
        let pairs = |low| from(low).flat_map(move |a| from(a).map(move |b| (a, b)));
        let lists = pairs(MIN_SIZE).flat_map(|(a, b)| pairs(b).map(move |(c, d)| [a, b, c, d]));
        for (list, f) in lists.flat_map(|list| [(list, 1), (list, 2)]) {
            let scale = scale_in_hundredths(2.into(), f).unwrap();
            let sizes: [Size; ITEMS] = list.map(|size| 5 * Size::from(size));
            let best = finish(async |pace| optimum(&scale, &sizes, pace).await).unwrap();
            // A saved answer has one digit for each bin.
            assert!(best.lower == best.upper && best.upper <= 9, "{sizes:?}, f = {f}");
        }
    }
}
