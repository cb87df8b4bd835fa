use super::*;
use crate::app::route::{Route, View};
use crate::io::decode_link;

fn open_link(link: &str, author: Author) -> Command {
    Command::OpenLink { link: link.into(), author }
}

#[test]
fn the_first_link_leaves_nothing_to_undo() {
    let session = opened("items=0.4");
    assert_eq!(session.timeline().item_count(), 1);
    assert!(!session.document().can(Direction::Undo));
}

#[test]
fn undo_does_not_go_back_past_a_load_by_the_host() {
    let mut session = opened("embed=1&lock=items");
    let scenario = decode_link("items=0.4,0.6").unwrap();
    let edit = Edit::Open { scenario: scenario.clone(), step: None };
    session.run(Command::Open { edit, author: Author::Host, route: None });
    assert!(!session.document().can(Direction::Undo));
    session.make(UNDO);
    assert_eq!(*session.scenario(), scenario);
}

#[test]
fn a_second_link_can_be_undone() {
    let mut session = opened("items=0.9");
    session.run(open_link("items=0.1,0.2", Author::AddressBar));
    session.make(UNDO);
    assert_eq!(session.timeline().item_count(), 1);
}

#[test]
fn a_cancelled_first_link_stays_in_the_address() {
    let mut session = opening(&long_link());
    session.work();
    session.run(Command::Cancel);
    assert_eq!(*session.scenario(), opening_example());
    assert_eq!(session.address(), None);
}

#[test]
fn a_damaged_first_link_stays_in_the_address_until_an_edit() {
    let mut session = opened("embed=1&v1=aaaa");
    assert!(session.notice().unwrap().is_error && session.options().is_embedded);
    assert_eq!(session.address(), None);
    session.make(Edit::ToggleBin(bin(1)));
    assert_eq!(decode_link(&session.address().unwrap().fragment).unwrap(), *session.scenario());
}

#[test]
fn a_refused_link_changes_no_option() {
    let mut session = opened("items=0.9");
    session.run(open_link("embed=1&items=0.4&fail=99", Author::AddressBar));
    assert!(session.notice().unwrap().is_error && !session.options().is_embedded);
}

#[test]
fn the_address_keeps_the_options_the_view_and_the_step() {
    let options = "embed=1&theme=dark&controls=timeline&lock=eta,f&view=proof&step=1";
    let session = opened(&format!("{options}&items=0.4,0.6"));
    let address = session.address().unwrap();
    assert!(address.fragment.starts_with(&format!("{options}&v1=")), "{address:?}");
    assert_eq!(address.view, View::Proof);
}

#[test]
fn going_back_gives_the_latest_answers_of_the_same_homework_only() {
    let link =
        |seed, answers| format!("view=homework&questions=weigh:1&seed={seed}&answers={answers}");
    for (earlier, expected) in [
        (link(1, "old"), link(1, "new")),
        ("view=homework".into(), link(1, "new")),
        (link(2, "other"), link(2, "other")),
    ] {
        let mut session = opened(&link(1, "new"));
        session.run(Command::Navigate(View::Learn.into()));
        session.run(Command::ReturnTo(Route::parse(&earlier).unwrap()));
        assert_eq!(session.address().unwrap().fragment, expected);
    }
}
