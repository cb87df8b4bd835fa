//! The Rust API for judging and bounding packings of items that are all known.

use crate::analysis::{self, Weights};
use crate::error::{Error, Result, counted};
use crate::job::finish;
use crate::limits::{MAX_ITEMS, PAPER_CLASSES};
use crate::model::{BinId, Exact, Params, Replicas, Scale, Size};
use crate::placement::check_classes;
use crate::scenario::Scenario;
use crate::scenario::rules::{at_item, check_count};

/// Items to pack, with no failures and no algorithm.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    /// η and f.
    pub params: Params,
    /// What a bin holds, in the units of the sizes.
    pub capacity: Exact,
    /// The size of each item's primary.
    pub sizes: Vec<Exact>,
}

/// The bins of one item's replicas. Bins are numbered from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Placement {
    /// The bin of the primary.
    pub primary: u32,
    /// The bins of the f standbys.
    pub standbys: Vec<u32>,
}

/// What [`verify`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Every set of up to f failures can be survived.
    Valid,
    /// The packing is not valid.
    Invalid {
        /// A smallest set of failures that is not survived; empty if none is needed.
        fatal: Vec<u32>,
        /// One sentence for people.
        reason: String,
    },
    /// The work budget ran out first.
    Unknown,
}

/// What [`optimum`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Optimum {
    /// No valid packing has fewer bins.
    pub lower: usize,
    /// The bins of the best packing found.
    pub upper: usize,
    /// That packing, in the order of the sizes.
    pub items: Vec<Placement>,
}

/// What [`proven_ratio`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProvenRatio {
    /// In the long run, Harmonic-Stretch opens at most this many times the fewest bins.
    pub ratio: Exact,
    /// Whether there were too many classes to solve, so that `ratio` is the bound for every f.
    pub fallback: bool,
}

/// Decides whether a packing, with one entry for each size, survives every set of up to f failures.
///
/// ```
/// use harmonic_stretch::{Instance, Placement, Verdict, decode_link, optimum, verify};
///
/// let instance = Instance::from(&decode_link("items=0.6,0.6&eta=2&f=1")?);
/// let tight = [(1, 2), (2, 1)].map(|(primary, bin)| Placement { primary, standbys: vec![bin] });
/// assert!(matches!(verify(&instance, &tight)?, Verdict::Invalid { fatal, .. } if fatal == [1]));
///
/// let best = optimum(&instance)?;
/// assert_eq!((best.upper, verify(&instance, &best.items)?), (3, Verdict::Valid));
/// # Ok::<(), harmonic_stretch::Error>(())
/// ```
pub fn verify(instance: &Instance, packing: &[Placement]) -> Result<Verdict> {
    let (scale, sizes) = instance.measured()?;
    if packing.len() != sizes.len() {
        let (placed, given) = (counted(packing.len(), "item"), counted(sizes.len(), "size"));
        return Err(Error::invalid(format!("the packing has {placed}, but there are {given}")));
    }
    let replicas = |(index, item): (usize, &Placement)| {
        item.replicas().ok_or_else(|| at_item(index, Error::invalid("bins are numbered from 1")))
    };
    let placed = packing.iter().enumerate().map(replicas).collect::<Result<Vec<_>>>()?;
    Ok(match finish(async |pace| analysis::verify(&scale, &sizes, &placed, pace).await) {
        analysis::Verdict::Valid => Verdict::Valid,
        analysis::Verdict::Invalid { fatal, reason } => {
            Verdict::Invalid { fatal: fatal.into_iter().map(BinId::number).collect(), reason }
        }
        analysis::Verdict::Unknown => Verdict::Unknown,
    })
}

/// Bounds on the fewest bins of any valid packing, with a packing that reaches the upper one.
/// The result is the same on every machine.
pub fn optimum(instance: &Instance) -> Result<Optimum> {
    let (scale, sizes) = instance.measured()?;
    let best = finish(async |pace| analysis::optimum(&scale, &sizes, pace).await)?;
    let items = best.items.iter().map(Placement::of).collect();
    Ok(Optimum { lower: best.lower, upper: best.upper, items })
}

/// A number of bins that every valid packing needs, in linear time.
pub fn lower_bound(instance: &Instance) -> Result<usize> {
    let (scale, sizes) = instance.measured()?;
    Ok(finish(async |pace| analysis::lower_bound(&scale, &mut sizes.into_iter(), pace).await)
        .bins())
}

/// The items' total weight as the paper defines it, with 7 classes.
pub fn weight(instance: &Instance) -> Result<f64> {
    let (scale, sizes) = instance.measured()?;
    let weights = Weights::new(&scale, PAPER_CLASSES);
    Ok(sizes.into_iter().fold(0.0, |total, size| total + weights.item(size)))
}

/// The bound on Harmonic-Stretch's asymptotic ratio at this η and f, with 7 to 43 classes.
pub fn proven_ratio(params: Params, classes: u32) -> Result<ProvenRatio> {
    check_classes(classes)?;
    let proven = finish(async |pace| analysis::split_ratio(params, classes, pace).await);
    Ok(ProvenRatio { ratio: proven.ratio, fallback: proven.is_fallback })
}

impl From<&Scenario> for Instance {
    fn from(scenario: &Scenario) -> Self {
        let sizes = scenario.sizes().collect();
        Self { params: scenario.params, capacity: scenario.capacity, sizes }
    }
}

impl Instance {
    /// The sizes as whole numbers, or the first that is not an item's.
    fn measured(&self) -> Result<(Scale, Vec<Size>)> {
        check_count(self.sizes.len(), MAX_ITEMS, "items")?;
        let mut scale = Scale::new(self.params, self.capacity)?;
        for (index, &size) in self.sizes.iter().enumerate() {
            scale = scale.covering(size).map_err(|error| at_item(index, error))?;
        }
        Ok((scale, self.sizes.iter().filter_map(|&size| scale.measure(size)).collect()))
    }
}

impl Placement {
    fn of(replicas: &Replicas) -> Self {
        let mut bins = replicas.bins().map(BinId::number);
        Self { primary: bins.next().expect("the item is placed"), standbys: bins.collect() }
    }

    fn replicas(&self) -> Option<Replicas> {
        let standbys = self.standbys.iter().map(|&bin| BinId::new(bin).map(Some));
        let standbys = standbys.collect::<Option<_>>()?;
        Some(Replicas { primary: Some(BinId::new(self.primary)?), standbys })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::io::decode_link;

    fn instance(sizes: &str) -> Instance {
        Instance::from(&decode_link(&format!("items={sizes}&eta=2&f=1")).unwrap())
    }

    #[test]
    fn the_bounds_have_their_worked_values() {
        let items = instance("0.6,0.6");
        assert_eq!((lower_bound(&items), weight(&items)), (Ok(3), Ok(3.0)));
        let proven = proven_ratio(items.params, 7).unwrap();
        assert!(!proven.fallback && (proven.ratio.to_f64() - 29.0 / 18.0).abs() < 1e-4);
    }

    #[test]
    fn bad_input_is_refused_with_its_cause() {
        let (one, in_bin_0) = (instance("0.5"), Placement { primary: 1, standbys: vec![0] });
        let oversized = Instance { sizes: vec![1.into(), 2.into()], ..one.clone() };
        for (refusal, cause) in [
            (verify(&one, &[]).err(), "the packing has 0 items"),
            (verify(&one, &[in_bin_0]).err(), "item 1: bins are numbered from 1"),
            (optimum(&oversized).err(), "item 2: size 2 is above the capacity"),
            (proven_ratio(one.params, 6).err(), "from 7 to 43"),
        ] {
            let message = refusal.expect(cause).to_string();
            assert!(message.contains(cause), "{message}");
        }
    }
}
