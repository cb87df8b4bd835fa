use std::collections::BTreeSet;

use super::*;
use crate::analysis::brute_force::{Plain, subsets};
use crate::cluster::Cluster;
use crate::job::finish;
use crate::model::{BinId, Exact, GroupKind, Replicas, Size};
use crate::scenario::Event;

fn exercises(kind: Kind) -> impl Iterator<Item = Exercise> {
    let count = if kind == Kind::Pack { 40 } else { 300 };
    (0..count).chain([u32::MAX]).map(move |seed| Exercise::new(kind, seed))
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
    for &kind in Kind::ALL {
        assert_eq!(Kind::named(kind.name()), Ok(kind));
        for exercise in exercises(kind) {
            assert!(exercise.grade(&exercise.solution).is_correct, "{exercise:?}");
            assert!(exercise.form.is_complete(&exercise.solution));
            assert_eq!(
                exercise.form.decode(&exercise.solution.encode()),
                Some(exercise.solution.clone())
            );
            let too_many: Vec<_> = (0..5).collect();
            let typed =
                ["", "abc", "1e37", "1e-37", "1/0", "-1"].map(|text| Answer::Number(text.into()));
            let others = [Answer::Choice(99), Answer::Packing(Vec::new())];
            let clicked = [clicks(&[]), clicks(&[999]), clicks(&too_many)];
            for nonsense in typed.into_iter().chain(others).chain(clicked) {
                assert!(!exercise.grade(&nonsense).is_correct);
            }
        }
    }
    assert!(Kind::named("guess").unwrap_err().to_string().contains("classify, place, place-small"));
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
    for exercise in exercises(Kind::Place).chain(exercises(Kind::PlaceSmall)) {
        let (before, after) = (play(&exercise.picture), play(&exercise.solved));
        assert_eq!(before.bins_opened(), after.bins_opened());
        let (primary, standbys) = after.replicas(sizes(&before).len() as u32 + 1).unwrap();
        let mut right: Vec<_> =
            [primary].iter().chain(&standbys).map(|&bin| bin as usize - 1).collect();
        right.sort();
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

#[test]
fn small_items_both_join_and_start_super_replicas() {
    let joins = |exercise: &Exercise| {
        let packing = &play(&exercise.solved).state.packing;
        packing.items_in(packing.share_of(packing.items().last().unwrap())).count() > 1
    };
    let joined = exercises(Kind::PlaceSmall).filter(joins).count();
    assert!((100..200).contains(&joined), "{joined} of 301");
}

#[test]
fn a_bin_weighs_what_the_papers_table_gives() {
    for exercise in exercises(Kind::Weigh) {
        let Scenario { params, packing, .. } = &exercise.picture;
        let eta = params.eta().to_f64();
        let items =
            exercise.picture.sizes().map(Exact::to_f64).zip(&packing.as_ref().unwrap().items);
        let weights = items.map(|(x, item)| match (x <= eta / (7.0 * eta - 1.0), item.primary) {
            (true, Some(_)) => 1.5 * x,
            (true, None) => 1.5 * x / eta,
            (false, Some(_)) => 1.0 / (1.0 / x + 1e-9).floor(),
            (false, None) => 1.0 / (eta / x - eta + 1.0 + 1e-9).floor(),
        });
        let weight: f64 = weights.sum();
        let is_right = |text: String| exercise.grade(&Answer::Number(text)).is_correct;
        assert!(is_right(format!("{weight:.2}")), "{weight}: {}", exercise.question);
        assert!(is_right(format!(" {weight:.4}").replace('.', ",")));
        assert!(!is_right(format!("{:.4}", weight + 0.006)));
        assert!(!is_right(format!("{:.4}", weight - 0.006)));
    }
}

#[test]
fn a_packing_is_right_exactly_if_it_survives_every_failure() {
    let (mut random, mut verdicts) = (Random::new(1), [0; 2]);
    for exercise in exercises(Kind::Pack) {
        let cluster = play(&exercise.picture);
        let (Form::Packing { bins, .. }, Answer::Packing(solution)) =
            (&exercise.form, &exercise.solution)
        else {
            panic!("the form does not fit the kind")
        };
        for _ in 0..100 {
            // Moving one replica of the solution gives both valid and invalid packings.
            let mut slots = exercise.form.slots(Some(&exercise.solution));
            let moved = random.index(slots.len());
            slots[moved] = Some(BinId::from_index(random.index(bins + 1)));
            let answer = exercise.form.packing(&slots).unwrap();
            let Answer::Packing(items) = &answer else { unreachable!() };
            let is_spread =
                |item: &Replicas| item.bins().collect::<BTreeSet<_>>().len() == item.bins().count();
            let plain = Plain::of(*cluster.state.packing.scale(), &sizes(&cluster), items);
            let is_valid = items.iter().all(is_spread)
                && plain.bins() <= *bins
                && plain.fewest_fatal().is_none();
            assert_eq!(exercise.grade(&answer).is_correct, is_valid, "{answer:?}");
            verdicts[usize::from(is_valid)] += usize::from(items != solution);
        }
    }
    assert!(verdicts.iter().all(|&count| count > 50), "{verdicts:?}");
}

#[test]
fn clicks_place_replicas_in_order_and_never_two_of_an_item_in_one_bin() {
    let form = Form::Packing { items: 2, replicas: 2, bins: 3 };
    let click = |answer: Option<Answer>, bin| form.click(answer.as_ref(), BinId::from_index(bin));
    let partial = [0, 0, 2, 2].into_iter().fold(None, click).unwrap();
    assert_eq!((partial.encode().as_str(), form.is_complete(&partial)), ("1330", false));
    let full = [1, 0].into_iter().fold(Some(partial), click).unwrap();
    assert_eq!((full.encode().as_str(), form.is_complete(&full)), ("1332", true));
}

#[test]
fn a_click_drops_a_chosen_bin_or_replaces_the_oldest() {
    let click =
        |answer: Option<Answer>, bin| Form::Bins(2).click(answer.as_ref(), BinId::from_index(bin));
    assert_eq!([0, 1, 2].into_iter().fold(None, click).unwrap().encode(), "2 3");
    assert_eq!([0, 0].into_iter().fold(None, click), None);
}

#[test]
fn saved_text_that_does_not_fit_the_form_is_refused() {
    let packing = Form::Packing { items: 2, replicas: 2, bins: 3 };
    for (case, form, text) in [
        ("a choice past the last", Form::Choice(vec!["a".into()]), "1"),
        ("too many bins", Form::Bins(2), "1 2 3"),
        ("bin zero", Form::Bins(2), "0"),
        ("a huge bin number", Form::Bins(2), "4000000000"),
        ("too few replicas", packing.clone(), "123"),
        ("a bin past the last", packing, "1234"),
    ] {
        assert_eq!(form.decode(text), None, "{case}");
    }
}

/// Everything that a link fixes: the events, the packing, the choices and the solution.
pub fn frozen_parts(exercise: &Exercise) -> String {
    // A better search may find another valid packing, so that solution is not fixed.
    let is_packing = matches!(exercise.form, Form::Packing { .. });
    let Scenario { params, events, packing, .. } =
        if is_packing { &exercise.picture } else { &exercise.solved };
    let mut words = vec![format!("η={} f={}", params.eta(), params.f())];
    words.extend(events.iter().map(|event| match event {
        Event::Add { size, .. } => size.to_string(),
        Event::Fail(bin) => format!("-B{bin}"),
        Event::Recover(bin) => format!("+B{bin}"),
    }));
    for item in packing.iter().flat_map(|packing| &packing.items) {
        let mark = if item.primary.is_some() { "" } else { "standby:" };
        words.push(item.bins().map(|bin| format!("{mark}{bin}")).collect());
    }
    words.push(match (&exercise.form, &exercise.solution) {
        (Form::Choice(choices), Answer::Choice(right)) => format!("{} → {right}", choices.concat()),
        (Form::Packing { bins, .. }, _) => format!("→ {bins} bins"),
        (_, Answer::Bins(bins)) => format!("→ {}", crate::error::list_of(bins)),
        (_, solution) => format!("→ {}", solution.encode()),
    });
    words.join(" ")
}

fn frozen_lines(kinds: &[Kind]) -> String {
    let mut lines = String::new();
    for &kind in kinds {
        for seed in (0..24).chain([u32::MAX]) {
            let parts = frozen_parts(&Exercise::new(kind, seed));
            lines += &format!("{} {seed}: {parts}\n", kind.name());
        }
    }
    lines
}

#[test]
fn released_links_keep_their_exercises() {
    let first = frozen_lines(&[Kind::Classify, Kind::Place, Kind::Promote, Kind::Break]);
    assert_eq!(first, include_str!("../../../tests/fixtures/v1/exercises.txt"));
    let later = frozen_lines(&[Kind::PlaceSmall, Kind::Weigh, Kind::Pack]);
    assert_eq!(later, include_str!("../../../tests/fixtures/v1/more-exercises.txt"));
}
