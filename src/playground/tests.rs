use super::*;
use crate::io::decode_link;
use crate::model::{BinId, ItemId};
use crate::random::Random;
use crate::timeline::Origin;

/// Acts as the page does: each action, and then all the work that it leads to.
fn act(playground: &mut Playground, action: impl Into<Action>) {
    playground.reduce(action.into());
    while !playground.tasks.is_idle() {
        playground.work();
    }
}

fn opened(link: &str) -> Playground {
    let mut playground = Playground::new(opening());
    act(&mut playground, Edit::OpenLink(link.into()));
    playground
}

fn enter(playground: &mut Playground, field: Field, text: &str) {
    act(playground, Action::Type(field, text.into()));
    act(playground, Edit::Commit(field));
}

fn bin(number: u32) -> BinId {
    BinId::new(number).unwrap()
}

fn long_link() -> String {
    format!("items={}", "0.4,".repeat(9_000))
}

#[test]
fn the_first_link_leaves_nothing_to_undo() {
    let playground = opened("items=0.4");
    assert_eq!(playground.history.next(Origin::Undo), None);
    assert_eq!(playground.timeline.item_count(), 1);
}

#[test]
fn a_damaged_first_link_stays_in_the_address_until_an_edit() {
    let mut playground = opened("embed=1&v1=aaaa");
    assert!(playground.notice.as_ref().unwrap().is_error && playground.options.is_embedded);
    assert_eq!(playground.link, Link::Unwritten);
    act(&mut playground, Edit::Toggle(bin(1)));
    assert!(matches!(playground.link, Link::Ready(_)));
}

#[test]
fn edits_wait_for_a_repack_and_cancel_drops_them_all() {
    for cancels in [false, true] {
        let mut playground = opened(&long_link());
        playground.reduce(Action::Type(Field::F, "3".into()));
        playground.reduce(Edit::Commit(Field::F).into());
        playground.reduce(Edit::Toggle(bin(1)).into());
        assert!(!playground.work() && playground.is_busy());
        act(&mut playground, if cancels { Action::Cancel } else { Action::Dismiss });
        let state = playground.timeline.state();
        let found = (state.packing.f(), state.outage.bins().len(), playground.form.text(Field::F));
        assert_eq!(found, if cancels { (2, 0, "2") } else { (3, 1, "3") });
    }
}

#[test]
fn a_click_in_a_long_scenario_needs_no_repack() {
    let mut playground = opened(&long_link());
    for action in [Edit::Toggle(bin(1)).into(), Action::StepBy(-1), Edit::Toggle(bin(2)).into()] {
        playground.reduce(action);
        assert!(playground.tasks.is_idle());
    }
    assert_eq!(playground.timeline.state().outage.bins(), [bin(2)]);
}

#[test]
fn a_setting_that_is_typed_again_is_no_change() {
    let mut playground = opened("items=0.4");
    enter(&mut playground, Field::Eta, "2.0");
    assert_eq!(playground.history.next(Origin::Undo), None);
    enter(&mut playground, Field::Eta, "3/2");
    assert_eq!(playground.form.text(Field::Eta), "3/2");
}

#[test]
fn a_branch_takes_its_items_out_of_the_own_packing_and_an_append_does_not() {
    for (view, still_placed) in [(View::Explain, 1), (View::Pack, 2)] {
        let mut playground = opened("items=0.4,0.6&view=pack");
        act(&mut playground, Edit::UseBest);
        let placed = playground.scenario().packing.clone();
        act(&mut playground, Action::Seek(1));
        act(&mut playground, Action::Show(view));
        enter(&mut playground, Field::Sizes, "0.9");
        assert_eq!(playground.scenario().packing.as_ref().unwrap().items.len(), still_placed);
        act(&mut playground, Edit::Retrace(Origin::Undo));
        assert_eq!(playground.scenario().packing, placed);
    }
}

#[test]
fn only_the_first_answer_to_an_exercise_is_scored() {
    let mut playground = opened("exercise=promote&seed=3");
    act(&mut playground, Action::GiveUp);
    let answer = playground.quiz.picked()[0];
    let again = Action::Ask(playground.quiz.kind, 3);
    act(&mut playground, again);
    act(&mut playground, Action::Press { bin: answer, item: None, inspects: false });
    act(&mut playground, Action::Submit);
    assert!(playground.quiz.grade.as_ref().unwrap().is_correct);
    assert_eq!(playground.quiz.score(), (0, 1));
}

fn random_action(playground: &Playground, random: &mut Random) -> Action {
    const TEXTS: [&str; 10] = ["", "1", "2", "3", "13", "0.1 0.6", "1/3", "0.9", "B2", "x"];
    const FIELDS: [Field; 5] =
        [Field::Eta, Field::F, Field::Capacity, Field::Classes, Field::Sizes];
    let drawn: Vec<_> = playground.scene().bins().map(|bin| bin.id).chain([bin(1)]).collect();
    let (bin, item) = (drawn[random.index(drawn.len())], ItemId::from_index(random.index(6)));
    let field = FIELDS[random.index(FIELDS.len())];
    let held = Replica { item, slot: random.index(3) };
    let actions = [
        Action::Type(field, TEXTS[random.index(TEXTS.len())].into()),
        Edit::Commit(field).into(),
        Action::Press { bin, item: None, inspects: false },
        Action::Press { bin, item: Some(item), inspects: true },
        Action::Seek(random.index(12)),
        Action::Show(View::ALL[random.index(5)]),
        Action::Hold(Some(held)),
        Action::PlayFatal,
        Action::Timer(Timer::Fatal),
        Action::Export(Export::Svg),
        Edit::FailBeyondF(bin).into(),
        Edit::Remove(item).into(),
        Edit::Retrace(Origin::Undo).into(),
        Edit::Retrace(Origin::Redo).into(),
        Edit::UseBest.into(),
    ];
    actions[random.index(actions.len())].clone()
}

#[test]
fn whatever_is_done_the_link_opens_what_is_shown() {
    for seed in 0..25 {
        let (mut playground, mut random) = (opened("items=0.4,0.6,0.1,0.15"), Random::new(seed));
        for _ in 0..120 {
            let action = random_action(&playground, &mut random);
            act(&mut playground, action);
            let step = playground.timeline.past_position();
            let link = playground.fragment(&playground.options, step).unwrap();
            assert_eq!(decode_link(&link).unwrap(), *playground.scenario(), "seed {seed}");
        }
        let step = playground.timeline.past_position();
        let reopened = opened(&playground.fragment(&playground.options, step).unwrap());
        let bins = |playground: &Playground| {
            let mut scene = playground.scene();
            scene.pick(&[]);
            scene
        };
        assert_eq!(bins(&reopened), bins(&playground), "seed {seed}");
    }
}

#[test]
fn a_refused_link_leaves_the_options_too() {
    let mut playground = opened("items=0.9");
    act(&mut playground, Edit::OpenLink("embed=1&items=0.4&fail=99".into()));
    assert!(playground.notice.unwrap().is_error && !playground.options.is_embedded);
}

#[test]
fn sizes_that_are_entered_during_a_repack_all_arrive() {
    let mut playground = opened(&long_link());
    for text in ["1/7", "0.25"] {
        playground.reduce(Action::Type(Field::Sizes, text.into()));
        playground.reduce(Edit::Commit(Field::Sizes).into());
        playground.work();
    }
    act(&mut playground, Action::Type(Field::Sizes, "0.".into()));
    assert_eq!(
        (playground.timeline.item_count(), playground.form.text(Field::Sizes)),
        (9_002, "0.")
    );
}

#[test]
fn items_that_are_locked_or_in_sight_survive_an_edit_in_the_past() {
    let mut locked = opened("lock=items&step=1&items=0.4,0.6,0.3");
    act(&mut locked, Edit::Toggle(bin(1)));
    assert_eq!((locked.timeline.item_count(), locked.timeline.position()), (3, 2));
    let mut by_hand = opened("view=pack&step=1&items=0.4,0.6,0.3");
    enter(&mut by_hand, Field::Sizes, "0.1");
    assert_eq!(by_hand.timeline.item_count(), 4);
}

#[test]
fn what_a_half_typed_number_dropped_is_still_reported() {
    let mut playground = opened("items=0.4&fail=1,2");
    enter(&mut playground, Field::F, "1");
    enter(&mut playground, Field::F, "12");
    assert!(playground.notice.unwrap().text.contains("the failure of bin 2"));
}

#[test]
fn a_long_way_through_the_timeline_is_gone_in_strides() {
    let mut playground = opened(&format!("items={}", "1,".repeat(150_000)));
    playground.reduce(Action::Seek(0));
    assert!(playground.timeline.position() > 0);
    act(&mut playground, Action::Dismiss);
    assert_eq!(playground.timeline.position(), 0);
}
