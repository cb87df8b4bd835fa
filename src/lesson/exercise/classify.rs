//! Which class is this item in?

use super::builder::{hundredths, manual_scenario, scale_in_hundredths};
use super::{Answer, Exercise, Form, Grade, Grader};
use crate::limits::PAPER_CLASSES;
use crate::model::{Class, Exact, Grid, ManualPacking, Replicas, Scale, Size};
use crate::placement::Classes;
use crate::random::Random;
use crate::scenario::Scenario;

pub fn generate(random: &mut Random) -> Option<Exercise> {
    let eta = Exact::new([3, 4, 4, 6, 8][random.index(5)], 2);
    let scale = scale_in_hundredths(eta, 2)?;
    // One size in five lies exactly on a class limit.
    let size = if random.percent(20) {
        [20, 25, 40, 50][random.index(4)]
    } else {
        random.between(8, 70).into()
    };
    let classes = Classes::new(&scale, PAPER_CLASSES);
    let (class, x, tau) = (classes.of(size), hundredths(size), classes.tau());

    let choices = choices(&scale, size, random);
    let grade = |&choice: &Class| match (choice, class) {
        _ if choice == class => Grade::right(format!("Its class is {class}.")),
        (Class::Small, _) => Grade::wrong(format!("Small items are at most τ = {tau}.")),
        (_, Class::Small) => Grade::wrong("First compare the size with τ = η/(7η − 1)."),
        (Class::Regular(guess), Class::Regular(grid)) if guess.i != grid.i => {
            Grade::wrong(format!("i is the most primaries of {x} that fit in one bin."))
        }
        _ => Grade::wrong(
            "i is right. j is the most standbys that fit in a bin with room for one to be promoted.",
        ),
    };

    let packing =
        ManualPacking { items: vec![Replicas::at_indices(&[0, 1, 2])], ..ManualPacking::default() };
    let picture = manual_scenario(&scale, &[size], packing);
    Some(Exercise {
        question: format!("With η = {eta}, what is the class (i, j) of an item of size {x}?"),
        form: Form::Choice(choices.iter().map(Class::to_string).collect()),
        solution: Answer::Choice(choices.iter().position(|&choice| choice == class)?),
        worked: worked(&scale, &classes, size),
        solved: Scenario { packing: None, ..picture.clone() },
        picture,
        grader: Grader::Choices(choices.iter().map(grade).collect()),
    })
}

/// Two neighbouring values of i, each with two of j, and the small class. Either of each pair may
/// be the true one, so the list does not reveal the answer.
fn choices(scale: &Scale, size: Size, random: &mut Random) -> Vec<Class> {
    let i = scale.capacity() / size;
    let j = (scale.full() - scale.growth(size)) / scale.standby(size);
    let [i, j] = [i, j].map(|count| (count as u16 - u16::from(random.percent(50))).max(1));
    let regular = |(i, j)| Class::Regular(Grid { i, j });
    let grids = [(i, j), (i, j + 1), (i + 1, j), (i + 1, j + 1)].map(regular);
    grids.into_iter().chain([Class::Small]).collect()
}

fn worked(scale: &Scale, classes: &Classes, size: Size) -> Vec<String> {
    let (x, tau) = (hundredths(size), classes.tau());
    let limit = format!("Items up to τ = η/(7η − 1) = {tau} are small");
    let Class::Regular(grid) = classes.of(size) else {
        return vec![format!("{limit}, and {x} is no larger. It goes into a super-replica.")];
    };
    let (standby, growth) = (scale.level(scale.standby(size)), scale.level(scale.growth(size)));
    let Grid { i, j } = grid;
    vec![
        format!("{limit}, and {x} is larger."),
        format!("A bin holds i = ⌊1/{x}⌋ = {i} of its primaries."),
        format!(
            "A standby takes {standby}, and grows by {growth} when it is promoted. Beside that \
             reserve a bin holds j = ⌊η/{x} − η + 1⌋ = {j} of them."
        ),
        format!("So its class is {grid}."),
    ]
}
