use test_case::test_case;

use super::*;
use crate::app::editor::Lock;
use crate::app::notice::Offer;
use crate::app::route::View;
use crate::model::ItemId;
use crate::placement::Algorithm;

#[test]
fn the_undo_in_a_notice_restores_a_dropped_failure() {
    let mut session = opened("items=0.4&fail=1,2");
    session.make(typed(Setting::F, "1"));
    assert!(session.notice_text().contains("the failure of B2"));
    session.make(session.notice().unwrap().offer.unwrap().edit());
    assert_eq!(session.failed_bins(), [bin(1), bin(2)]);
}

#[test_case(u16::to_le_bytes; "little-endian")]
#[test_case(u16::to_be_bytes; "big-endian")]
fn the_host_can_load_utf16_that_it_read_as_utf8(to_bytes: fn(u16) -> [u8; 2]) {
    let scenario = opened("items=0.4,0.3&fail=1").scenario().clone();
    let bytes = scenario.to_json().encode_utf16().flat_map(to_bytes).collect();
    let edit = Edit::OpenJson { text: String::from_utf8(bytes).unwrap().into(), step: None };
    let mut session = opened("items=0.9");
    session.run(Command::Open { edit, author: Author::Host, route: None });
    assert_eq!(*session.scenario(), scenario, "{}", session.notice_text());
}

#[test]
fn a_half_typed_number_drops_nothing_for_good() {
    let mut session = opened("items=0.4&fail=1,2");
    let before = session.scenario().clone();
    session.make(typed(Setting::F, "1"));
    session.make(typed(Setting::F, "12"));
    assert_eq!((session.scenario().params.f(), session.failed_bins().len()), (12, 2));
    session.make(UNDO);
    assert_eq!(*session.scenario(), before);
    assert!(!session.document().can(Direction::Undo));
}

#[test]
fn typing_back_to_the_old_value_leaves_nothing_to_undo() {
    let mut session = opened("items=0.4&fail=1,2");
    session.make(typed(Setting::F, "1"));
    session.make(entered(Setting::F, "2"));
    assert_eq!(session.failed_bins().len(), 2);
    assert!(!session.document().can(Direction::Undo));
}

#[test]
fn another_spelling_of_the_same_value_is_no_edit() {
    let mut session = opened("items=0.4");
    session.make(entered(Setting::Eta, "2.0"));
    assert!(!session.document().can(Direction::Undo));
}

#[test]
fn a_removal_asked_for_during_a_repack_does_not_remove_another_item() {
    let mut session = opened("items=0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8");
    session.ask(Edit::RemoveItem(ItemId::new(3).unwrap()));
    session.work();
    session.ask(Edit::RemoveItem(ItemId::new(7).unwrap()));
    session.settle();
    let sizes: Vec<_> = session.scenario().sizes().map(|size| size.to_string()).collect();
    assert_eq!(sizes, ["0.1", "0.2", "0.4", "0.5", "0.6", "0.7", "0.8"]);
    assert!(session.notice_text().contains("please do it again"));
}

#[test]
fn items_that_are_added_during_a_repack_all_arrive() {
    let mut session = opened(&long_link());
    for size in ["1/7", "0.25"] {
        session.ask(add(size));
        session.work();
    }
    session.settle();
    assert_eq!(session.timeline().item_count(), 4_502);
}

#[test]
fn cancel_drops_the_running_edit_and_those_that_wait() {
    let mut session = opened(&long_link());
    let before = session.scenario().clone();
    session.ask(entered(Setting::F, "3"));
    session.ask(add("0.1"));
    session.work();
    assert!(session.progress().is_some());
    session.run(Command::Cancel);
    assert_eq!(*session.scenario(), before);
}

#[test]
fn a_click_in_a_long_scenario_needs_no_repack() {
    let mut session = opened(&long_link());
    session.ask(Edit::ToggleBin(bin(1)));
    session.work();
    assert_eq!(session.failed_bins(), [bin(1)]);
}

#[test]
fn a_far_seek_takes_several_slices() {
    let mut session = opened(&format!("items={}", "1,".repeat(50_000)));
    session.handle(Command::Seek(0));
    assert!(session.timeline().position() > 0);
    session.settle();
    assert_eq!(session.timeline().position(), 0);
}

#[test]
fn failure_f_plus_one_is_offered_and_not_made() {
    let mut session = opened("items=0.4&fail=1,2");
    session.make(Edit::ToggleBin(bin(3)));
    assert_eq!(session.failed_bins().len(), 2);
    assert_eq!(session.notice().unwrap().offer, Some(Offer::FailAnyway(bin(3))));
    session.run(Command::Navigate(View::Learn.into()));
    assert_eq!(session.notice(), None, "another view has other bins");
}

#[test_case(Lock::Eta, entered(Setting::Eta, "3"); "eta")]
#[test_case(Lock::F, typed(Setting::F, "3"); "f")]
#[test_case(Lock::Capacity, entered(Setting::Capacity, "2"); "capacity")]
#[test_case(Lock::Algorithm, Edit::SetAlgorithm(Algorithm::StretchFit); "algorithm")]
#[test_case(Lock::Algorithm, entered(Setting::Classes, "13"); "classes")]
#[test_case(Lock::Items, add("0.1"); "adding")]
#[test_case(Lock::Items, Edit::RemoveItem(ItemId::from_index(0)); "removing")]
#[test_case(Lock::Items, Edit::Open { scenario: opening_example(), step: None }; "opening")]
fn a_lock_refuses_an_edit(lock: Lock, edit: Edit) {
    let mut session = opened(&format!("lock={lock}&items=0.4"));
    let before = session.scenario().clone();
    session.make(edit);
    assert_eq!(*session.scenario(), before);
    assert!(session.notice_text().contains(&format!("this link locks {}", lock.title())));
}

#[test]
fn locked_items_still_arrive_after_a_failure_in_the_past() {
    let mut session = opened("lock=items&step=1&items=0.4,0.6,0.3");
    session.make(Edit::ToggleBin(bin(1)));
    assert_eq!((session.timeline().item_count(), session.timeline().position()), (3, 2));
}

#[test_case(View::Playground, 2; "with a timeline")]
#[test_case(View::Pack, 4; "with all items in sight")]
fn an_item_added_in_the_past_replaces_only_items_that_are_hidden(view: View, items: usize) {
    let mut session = opened(&format!("view={view}&step=1&items=0.4,0.6,0.3"));
    session.make(add("0.1"));
    assert_eq!(session.timeline().item_count(), items);
}

#[test]
fn pack_starts_with_three_items_and_gives_the_example_back() {
    let mut session = opened("");
    session.run(Command::Navigate(View::Pack.into()));
    assert_eq!(session.timeline().item_count(), 3);
    session.run(Command::Navigate(View::Playground.into()));
    assert_eq!(*session.scenario(), opening_example());
}

#[test]
fn pack_keeps_the_algorithm_and_does_not_replace_an_example_with_a_title() {
    let mut session = opened("");
    session.make(Edit::SetAlgorithm(Algorithm::StretchFit));
    session.run(Command::Navigate(View::Pack.into()));
    assert_eq!(session.scenario().algorithm, Algorithm::StretchFit);

    let mut session = opened("");
    session.make(entered(Setting::Title, "Mine"));
    let before = session.scenario().clone();
    session.run(Command::Navigate(View::Pack.into()));
    assert_eq!(*session.scenario(), before);
}

#[test]
fn undo_brings_a_caption_back_as_outdated_as_it_was() {
    let mut session = opened("");
    let open = |caption: &str| {
        let scenario = Scenario { caption: Some(caption.into()), ..opening_example() };
        Edit::Open { scenario, step: None }
    };
    for (edit, is_outdated) in [
        (open("First"), false),
        (entered(Setting::Eta, "3"), true),
        (open("Second"), false),
        (UNDO, true),
        (UNDO, false),
    ] {
        session.make(edit.clone());
        assert_eq!(session.document().is_caption_outdated(), is_outdated, "{edit:?}");
    }
}

#[test]
fn playback_does_not_seem_to_go_on_after_a_cancelled_edit() {
    let mut session = opened(&long_link());
    session.run(Command::Play(true));
    session.ask(entered(Setting::F, "3"));
    session.work();
    session.handle(Command::Advance);
    session.run(Command::Cancel);
    assert!(!session.is_playing());
}
