//! The lesson's files are well formed, and its figures bear out what the text claims of every
//! failure. `tests/browser/lesson.spec.js` does what each chapter asks.

use super::Action::{Click, Press, Set};
use super::*;

fn sections() -> impl Iterator<Item = Section> {
    CHAPTERS.into_iter().flat_map(Chapter::sections)
}

fn show(name: &str, actions: &[Action]) -> Shown {
    let figure = sections().find(|section| section.figure.name == name).unwrap().figure;
    actions.iter().fold(Input::scripted(figure, 0), |input, &it| input.then(it)).draw_now()
}

#[test]
fn every_figure_is_placed_once_with_a_question_and_an_answer() {
    let placed: Vec<_> = sections().map(|section| section.figure.name).collect();
    assert_eq!(placed, FIGURES.into_iter().flatten().map(|it| it.name).collect::<Vec<_>>());
    for Section { figure, description, question, answer, .. } in sections() {
        assert!(![description, question, answer].contains(&""), "{}", figure.name);
    }
}

#[test]
fn each_action_of_a_script_changes_the_picture() {
    for figure in sections().map(|section| section.figure) {
        let draw = |steps| Input::scripted(figure, steps).draw_now().svg(660.0);
        let pictures: Vec<_> = (0..=figure.script.len()).map(draw).collect();
        assert!(pictures.windows(2).all(|pair| pair[0] != pair[1]), "{}", figure.name);
    }
}

#[test]
fn only_b3_breaks_first_fit_and_nothing_breaks_its_cure() {
    for name in ["reserve", "sharing"] {
        let fatal = |cure| {
            let bins = show(name, &[Set(0, cure)]).scene().unwrap().bins().count() as u32;
            (1..=bins)
                .filter(|&bin| show(name, &[Set(0, cure), Press(bin)]).is_alert)
                .collect::<Vec<_>>()
        };
        let verdict = |cure| show(name, &[Set(0, cure)]).verdict.unwrap();
        assert_eq!([0.0, 1.0].map(fatal), [vec![3], vec![]]);
        assert_eq!(
            [0.0, 1.0].map(verdict),
            ["1 failure can break this packing", "survives any 1 failure"]
        );
    }
}

#[test]
fn a_failure_costs_each_team_at_most_one_token() {
    let tokens = |presses: &[Action]| {
        let shown = show("grid", &[&[Click(0); 5], presses].concat());
        assert!(!shown.is_alert);
        let teams = &shown.scene().unwrap().cards[0].runs[1..];
        [0, 1].map(|team| crate::figure::tokens(&teams[team].bins))
    };
    assert_eq!(tokens(&[]), [2, 2]);
    for first in 1..=8 {
        let after_one = tokens(&[Press(first)]);
        assert!(after_one.iter().all(|&left| left >= 1));
        for second in (1..=8).filter(|&second| second != first) {
            let after_two = tokens(&[Press(first), Press(second)]);
            assert!([0, 1].iter().all(|&team| after_two[team] + 1 >= after_one[team]));
        }
    }
}

#[test]
fn two_items_in_one_cell_cost_two_tokens_and_a_second_failure_is_fatal() {
    let crowded = |presses: &[Action]| show("grid", &[&[Set(1, 1.0)], presses].concat());
    assert_eq!(crowded(&[]).verdict.unwrap(), "2 failures can break this packing");
    assert!((1..=8).all(|bin| !crowded(&[Press(bin)]).is_alert));
    assert!(crowded(&[Press(1)]).caption.ends_with("team 1 has 0, team 2 has 2."));
    assert!(crowded(&[Press(1), Press(5)]).is_alert);
}

#[test]
fn bins_of_small_items_end_more_than_two_thirds_full() {
    let shown = show("small", &[Set(0, 36.0)]);
    let loads: Vec<_> = shown.scene().unwrap().bins().map(|bin| bin.load.to_f64()).collect();
    assert!(loads.len() == 11 && loads.iter().all(|&load| load > 2.0 / 3.0), "{loads:?}");
}

#[test]
fn a_tiny_item_would_need_the_grid_that_chapter_7_names() {
    let (scale, sizes) = first_fit::measure(&figure::scenario(2.0, 2, &[0.01]));
    assert_eq!(crate::placement::Classes::new(&scale, 101).of(sizes[0]).to_string(), "(100, 199)");
}
