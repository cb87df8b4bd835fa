//! Which failures does this packing not survive?

use super::builder::{manual_scenario, scale_in_hundredths};
use super::{Answer, Exercise, Form, Grade};
use crate::analysis::serve;
use crate::error::{list_of, listed};
use crate::model::{BinId, ItemId, Load, ManualPacking, Outage, Replicas, Scale, Size};
use crate::random::Random;

const ITEMS: usize = 4;
const BINS: usize = 5;
const F: usize = 2;
/// At most this many of the ten pairs of bins break the packing, so a guess is usually wrong.
const MAX_FATAL_PAIRS: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grader {
    scale: Scale,
    sizes: Vec<Size>,
    items: Vec<Replicas>,
    loads: [Load; BINS],
}

pub fn generate(random: &mut Random) -> Option<Exercise> {
    let grader = Grader::random_packing(random)?;
    let bins = || (0..BINS).map(BinId::from_index);
    if grader.loads.contains(&0) || bins().any(|bin| grader.grade(&[bin]).is_correct) {
        return None;
    }
    let pairs = bins().flat_map(|low| bins().skip(low.index() + 1).map(move |high| [low, high]));
    let fatal: Vec<_> = pairs.filter(|pair| grader.grade(pair).is_correct).collect();
    let solution = fatal.first().filter(|_| fatal.len() <= MAX_FATAL_PAIRS)?;

    let picture = |failed: &[BinId]| {
        let packing =
            ManualPacking { items: grader.items.clone(), failed: failed.iter().copied().collect() };
        manual_scenario(&grader.scale, &grader.sizes, packing)
    };
    Some(Exercise {
        question: format!(
            "This packing should survive any f = {F} failures, with η = 2, and it does not. Click \
             up to {F} bins whose failure leaves no way to serve every item."
        ),
        picture: picture(&[]),
        form: Form::Bins(F),
        solution: Answer::Bins(solution.to_vec()),
        worked: grader.worked(solution),
        solved: picture(solution),
        grader: super::Grader::Break(grader),
    })
}

impl Grader {
    /// Puts the replicas in random bins, without overloading any while all are live.
    fn random_packing(random: &mut Random) -> Option<Self> {
        let scale = scale_in_hundredths(2.into(), F as u64)?;
        let mut grader = Self { scale, sizes: Vec::new(), items: Vec::new(), loads: [0; BINS] };
        for _ in 0..ITEMS {
            let size = 10 * Size::from(random.between(2, 6));
            let mut bins = Vec::new();
            for load in [scale.primary(size), scale.standby(size), scale.standby(size)] {
                let fits =
                    |bin: &usize| !bins.contains(bin) && grader.loads[*bin] + load <= scale.full();
                let start = random.index(BINS);
                let bin = (start..BINS).chain(0..start).find(fits)?;
                grader.loads[bin] += load;
                bins.push(bin);
            }
            grader.sizes.push(size);
            grader.items.push(Replicas::at_indices(&bins));
        }
        Some(grader)
    }

    pub fn grade(&self, bins: &[BinId]) -> Grade {
        if !(1..=F).contains(&bins.len()) {
            return Grade::wrong(format!("Choose from 1 to f = {F} bins."));
        }
        let failed: Outage = bins.iter().copied().collect();
        let down = list_of(failed.bins());
        let mut promotions = Vec::new();
        for (index, serving) in
            serve(&self.scale, &self.sizes, &self.items, &failed).into_iter().enumerate()
        {
            let Some(bin) = serving else {
                return Grade::right(format!("With {down} down, no choice of promotions fits."));
            };
            if serving != self.items[index].primary {
                promotions.push(format!("item {} in {bin}", ItemId::from_index(index)));
            }
        }
        Grade::wrong(match promotions[..] {
            [] => format!("With {down} down, every primary is still live."),
            _ => format!("It survives {down}: promote {}.", listed(&promotions, ITEMS)),
        })
    }

    fn worked(&self, fatal: &[BinId]) -> Vec<String> {
        let scale = &self.scale;
        let mut steps = vec![format!("Fail {}.", list_of(fatal))];
        for (index, (item, &size)) in self.items.iter().zip(&self.sizes).enumerate() {
            if item.primary.is_some_and(|bin| fatal.contains(&bin)) {
                let live = item.standbys.iter().flatten().filter(|bin| !fatal.contains(bin));
                let free = |bin: &BinId| scale.level(scale.full() - self.loads[bin.index()]);
                let options: Vec<_> =
                    live.map(|bin| format!("{bin} ({} free)", free(bin))).collect();
                let (item, growth) = (ItemId::from_index(index), scale.level(scale.growth(size)));
                steps.push(format!(
                    "Item {item} must grow by {growth} in {}.",
                    options.join(" or ")
                ));
            }
        }
        steps.push("However the promotions are chosen, some bin overflows.".into());
        steps
    }
}
