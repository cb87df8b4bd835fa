use super::*;
use crate::app::export::{Export, Exports};
use crate::app::manual::FatalPlayback;
use crate::app::viewport::{Selection, Viewport};
use crate::model::{ItemId, ManualPacking};

#[test]
fn a_second_export_waits_for_the_first() {
    let (session, mut exports) = (opened(&long_link()), Exports::default());
    exports.start(Export::Scenario, session.timeline());
    assert!(!exports.work());
    exports.start(Export::Placement, session.timeline());
    while exports.is_working() {
        exports.work();
    }
    let names: Vec<_> = exports.take_written().iter().map(|file| file.name).collect();
    assert_eq!(names, ["scenario.json", "placement.csv"]);
}

#[test]
fn undo_ends_the_playback_of_a_fatal_set() {
    let mut session = opened("items=0.4");
    session.make(Edit::SetManualPacking(ManualPacking::default()));
    let playback = FatalPlayback::new(vec![bin(1), bin(2)], session.document());
    let (edit, rest) = playback.next(session.document()).unwrap();
    session.make(edit);
    assert!(rest.next(session.document()).is_some());
    session.make(UNDO);
    assert!(rest.next(session.document()).is_none());
}

#[test]
fn a_selection_outlasts_a_failure_and_not_a_repack() {
    let (mut session, mut viewport) = (opened("items=0.4,0.6"), Viewport::default());
    let item = Selection::Item(ItemId::from_index(0));
    viewport.select(item, false, session.document());
    session.make(Edit::ToggleBin(bin(1)));
    assert_eq!(viewport.selection(session.document()), Some(item));
    session.make(Edit::RemoveItem(ItemId::from_index(0)));
    assert_eq!(viewport.selection(session.document()), None);
}
