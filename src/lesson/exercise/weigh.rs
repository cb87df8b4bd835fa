//! What does this bin weigh?

use num_rational::Ratio;

use super::builder::{hundredths, manual_scenario, scale_in_hundredths};
use super::{Answer, Exercise, Form, Grade};
use crate::analysis::{Role, Weighed, weigh_bin};
use crate::error::list_of;
use crate::explain::{approximate, exactly, fraction};
use crate::limits::PAPER_CLASSES;
use crate::model::{BinId, Class, Exact, ManualPacking, Replicas, Size};
use crate::placement::Classes;
use crate::random::Random;

/// An answer that is rounded to two decimals is at most this far from the exact weight.
const TOLERANCE: Ratio<u128> = Ratio::new_raw(1, 200);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grader {
    weight: Exact,
    load: Exact,
}

pub fn generate(random: &mut Random) -> Option<Exercise> {
    let eta = Exact::from(random.between(2, 3));
    let scale = scale_in_hundredths(eta, 1)?;
    let any_role = if random.percent(50) { Role::Primary } else { Role::Standby };
    let contents = [(Role::Primary, 17, 60), (Role::Standby, 17, 50), (any_role, 6, 24)]
        .map(|(role, min, max)| (role, Size::from(random.between(min, max))));
    let replicas = contents.map(|(role, size)| (role, hundredths(size)));
    let bin = weigh_bin(scale.params(), PAPER_CLASSES, &replicas).ok()?;
    let total: Ratio<u128> = bin.replicas.iter().map(|replica| ratio(replica.weight)).sum();
    let grader = Grader { weight: Exact::new(*total.numer(), *total.denom()), load: bin.load };
    // Adding up the sizes must not give the right answer by chance.
    if distance(grader.weight, grader.load) <= TOLERANCE * 4 {
        return None;
    }

    let only_bin = Some(BinId::from_index(0));
    let items = contents.map(|(role, _)| match role {
        Role::Primary => Replicas { primary: only_bin, standbys: Vec::new() },
        Role::Standby => Replicas { primary: None, standbys: vec![only_bin] },
    });
    let packing = ManualPacking { items: items.into(), ..ManualPacking::default() };
    let picture = manual_scenario(&scale, &contents.map(|(_, size)| size), packing);

    let names = replicas.map(|(role, x)| format!("a {} of an item of size {x}", role.name()));
    let tau = Classes::new(&scale, PAPER_CLASSES).tau();
    let mut worked = vec![format!("Items up to τ = η/(7η − 1) = {} are small.", exactly(tau))];
    worked.extend(bin.replicas.iter().zip(replicas).map(|(replica, (_, x))| step(replica, x)));
    worked.push(format!("Together they weigh {}.", exactly(grader.weight)));
    Some(Exercise {
        question: format!(
            "With η = {eta}, a bin holds {}. What is the bin's weight?",
            list_of(&names)
        ),
        form: Form::Number,
        solution: Answer::Number(grader.weight.to_string()),
        worked,
        solved: picture.clone(),
        picture,
        grader: super::Grader::Weigh(grader),
    })
}

/// How one replica of an item of size `x` is weighed.
fn step(replica: &Weighed, x: Exact) -> String {
    let (role, weight) = (replica.role.name(), fraction(replica.weight));
    match (replica.class, replica.role) {
        (Class::Small, _) => format!(
            "An item of {x} is small. Its {role} takes {} of the bin and weighs 3/2 of that: {}.",
            approximate(replica.size),
            approximate(replica.weight)
        ),
        (class, Role::Primary) => {
            format!("An item of {x} has class {class}, so its primary weighs 1/i = {weight}.")
        }
        (class, Role::Standby) => {
            format!("An item of {x} has class {class}, so its standby weighs 1/j = {weight}.")
        }
    }
}

impl Grader {
    pub fn grade(&self, number: Exact) -> Grade {
        let is_near = |target| distance(number, target) <= TOLERANCE;
        if is_near(self.weight) {
            Grade::right(format!("It weighs {}.", exactly(self.weight)))
        } else if is_near(self.load) {
            Grade::wrong("That is the bin's load. A replica's weight depends on its class.")
        } else {
            Grade::wrong("Find each item's class first, and check whether the item is small.")
        }
    }
}

fn ratio(number: Exact) -> Ratio<u128> {
    Ratio::new_raw(number.numer(), number.denom())
}

/// Cannot overflow, since typed numbers have at most twelve digits.
fn distance(a: Exact, b: Exact) -> Ratio<u128> {
    ratio(a.max(b)) - ratio(a.min(b))
}
