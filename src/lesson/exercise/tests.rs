use super::*;
use crate::analysis::brute_force::{Plain, subsets};
use crate::cluster::Cluster;
use crate::job::finish;
use crate::model::{GroupKind, Size};
use crate::scenario::Event;

fn exercises(kind: Kind) -> impl Iterator<Item = Exercise> {
    (0..300).chain([u32::MAX]).map(move |seed| Exercise::new(kind, seed))
}

fn play(scenario: &Scenario) -> Cluster {
    finish(async |pace| scenario.play(pace).await).unwrap()
}

fn clicks(bins: &[usize]) -> Answer {
    Answer::Bins(bins.iter().rev().copied().map(BinId::from_index).collect())
}

fn sizes(cluster: &Cluster) -> Vec<Size> {
    cluster.state.packing.items().map(|item| cluster.state.packing.size(item)).collect()
}

#[test]
fn the_solution_is_right_and_nonsense_is_wrong() {
    for kind in Kind::ALL {
        assert_eq!(Kind::named(kind.name()), Ok(kind));
        for exercise in exercises(kind) {
            assert!(exercise.grade(&exercise.solution).is_correct, "{exercise:?}");
            let too_many: Vec<_> = (0..5).collect();
            for nonsense in [Answer::Choice(99), clicks(&[]), clicks(&[999]), clicks(&too_many)] {
                assert!(!exercise.grade(&nonsense).is_correct);
            }
        }
    }
    assert!(
        Kind::named("guess").unwrap_err().to_string().contains("classify, place, promote, break")
    );
}

#[test]
fn the_one_right_class_is_where_the_engine_puts_the_item() {
    let mut by_place = [0; 5];
    for exercise in exercises(Kind::Classify) {
        let class = match play(&exercise.solved).state.packing.groups()[0].kind {
            GroupKind::Regular(grid) => grid.to_string(),
            _ => "small".into(),
        };
        let Form::Choice(choices) = &exercise.form else { panic!("no choices") };
        for (place, choice) in choices.iter().enumerate() {
            assert_eq!(exercise.grade(&Answer::Choice(place)).is_correct, *choice == class);
            by_place[place] += usize::from(*choice == class);
        }
    }
    assert!(by_place.iter().all(|&count| count > 20), "{by_place:?}");
}

#[test]
fn the_one_right_placement_is_the_engines_and_is_in_the_picture() {
    for exercise in exercises(Kind::Place) {
        let (before, after) = (play(&exercise.picture), play(&exercise.solved));
        assert_eq!(before.bins_opened(), after.bins_opened());
        let (primary, standbys) = after.replicas(sizes(&before).len() as u32 + 1).unwrap();
        let right: Vec<_> =
            [primary].iter().chain(&standbys).map(|&bin| bin as usize - 1).collect();
        for bins in subsets(before.bins_opened(), 3) {
            assert_eq!(exercise.grade(&clicks(&bins)).is_correct, bins == right);
        }
    }
}

#[test]
fn every_promotion_that_fits_counts_and_no_other() {
    let mut with_a_choice = 0;
    for exercise in exercises(Kind::Promote) {
        let before = play(&exercise.picture);
        let Some(&Event::Fail(failing)) = exercise.solved.events.last() else { panic!() };
        let mut words = exercise.question.split(' ').skip_while(|&word| word != "item");
        let item: u32 = words.nth(1).unwrap().parse().unwrap();
        assert_eq!(before.serving(item), Some(failing));

        let (state, scale) = (&before.state, before.state.packing.scale());
        let growth = scale.growth(sizes(&before)[item as usize - 1]);
        let mut legal = Vec::new();
        for bin in state.packing.bins() {
            let is_legal = before.replicas(item).unwrap().1.contains(&bin.number())
                && bin.number() != failing
                && !state.outage.contains(bin)
                && state.load(bin) + growth <= scale.full();
            assert_eq!(exercise.grade(&Answer::Bins(vec![bin])).is_correct, is_legal);
            legal.extend(is_legal.then_some(bin.number()));
        }
        assert_eq!(play(&exercise.solved).serving(item), Some(legal[0]));
        with_a_choice += usize::from(legal.len() > 1);
    }
    assert!(with_a_choice > 100, "{with_a_choice}");
}

#[test]
fn every_fatal_set_counts_and_no_other() {
    for exercise in exercises(Kind::Break) {
        let (cluster, own) = (play(&exercise.picture), exercise.picture.packing.as_ref().unwrap());
        let packing = Plain::of(*cluster.state.packing.scale(), &sizes(&cluster), &own.items);
        assert_eq!(packing.fewest_fatal(), Some(2));
        for bins in [1, 2].into_iter().flat_map(|count| subsets(packing.bins(), count)) {
            assert_eq!(exercise.grade(&clicks(&bins)).is_correct, !packing.survives(&bins));
        }
    }
}

/// Everything that a link fixes: the events, the packing, the choices and the solution.
fn frozen_parts(exercise: &Exercise) -> String {
    let Scenario { params, events, .. } = &exercise.solved;
    let mut words = vec![format!("η={} f={}", params.eta(), params.f())];
    words.extend(events.iter().map(|event| match event {
        Event::Add { size, .. } => size.to_string(),
        Event::Fail(bin) => format!("-B{bin}"),
        Event::Recover(bin) => format!("+B{bin}"),
    }));
    for item in exercise.solved.packing.iter().flat_map(|packing| &packing.items) {
        words.push(item.bins().map(|bin| bin.to_string()).collect());
    }
    words.push(match (&exercise.form, &exercise.solution) {
        (Form::Choice(choices), Answer::Choice(right)) => format!("{} → {right}", choices.concat()),
        (_, Answer::Bins(bins)) => format!("→ {}", crate::error::list_of(bins)),
        _ => panic!("the solution does not fit the form"),
    });
    words.join(" ")
}

#[test]
fn released_links_keep_their_exercises() {
    let mut lines = String::new();
    for kind in Kind::ALL {
        for seed in (0..24).chain([u32::MAX]) {
            lines +=
                &format!("{} {seed}: {}\n", kind.name(), frozen_parts(&Exercise::new(kind, seed)));
        }
    }
    assert_eq!(lines, include_str!("../../../tests/fixtures/v1/exercises.txt"));
}
