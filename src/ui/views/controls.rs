//! The parameters, and the ways to add and take away items.

use yew::prelude::*;

use crate::limits::PAPER_CLASSES;
use crate::placement::Algorithm;
use crate::playground::{Action, Control, Dialog, Edit, Field, Lock, View};
use crate::timeline::Origin;
use crate::ui::Ui;
use crate::ui::widgets::{Entry, block};

pub fn view(ui: &Ui) -> Html {
    let (state, options) = (ui.state, &ui.state.options);
    let mut parts = Vec::new();
    if options.shows(Control::Parameters) {
        parts.extend(parameters(ui));
    }
    if options.shows(Control::Sizes) && !options.locks.contains(Lock::Items) {
        parts.push(sizes(ui));
    }
    if parts.is_empty() || state.view == View::Exercises {
        return Html::default();
    }
    let retrace = |words, path, origin| {
        ui.icon_button(
            words,
            path,
            state.history.next(origin).map(|_| Edit::Retrace(origin).into()),
        )
    };
    let undo = retrace("Undo", "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7", Origin::Undo);
    let redo = retrace("Redo", "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9", Origin::Redo);
    parts.push(block("undo", vec![undo, redo]));
    block("controls", parts)
}

fn parameters(ui: &Ui) -> Vec<Html> {
    let (algorithm, locks) = (ui.state.scenario().algorithm, ui.state.options.locks);
    let entry = |field, label, class, lock| {
        ui.entry(field, Entry { is_locked: locks.contains(lock), ..Entry::new(label, class) })
    };
    let (classes, is_stretch) = match algorithm {
        Algorithm::HarmonicStretch { classes } => (classes, true),
        _ => (PAPER_CLASSES, false),
    };
    let all: Vec<_> = Algorithm::all(classes).collect();
    let choices = all.iter().map(|&choice| (choice.title(), Edit::SetAlgorithm(choice).into()));
    let chosen = all.iter().position(|&choice| choice == algorithm);
    let mut parts = vec![
        entry(Field::Eta, "η", "short symbol", Lock::Eta),
        entry(Field::F, "f", "tiny symbol", Lock::F),
        entry(Field::Capacity, "Capacity", "short", Lock::Capacity),
    ];
    let shows_algorithm = ui.state.view.is_panel();
    parts.push(html! {
        if shows_algorithm { { ui.menu("Algorithm", choices.collect(), chosen, locks.contains(Lock::Algorithm)) } }
    });
    parts.push(html! {
        if is_stretch && ui.state.view != View::Pack { { entry(Field::Classes, "Classes", "tiny", Lock::Algorithm) } }
    });
    parts
}

fn sizes(ui: &Ui) -> Html {
    let add = Some(Edit::Commit(Field::Sizes).into());
    let entry = Entry {
        placeholder: "0.4 1/3 25%",
        rows: Some("1"),
        on_enter: add.clone(),
        ..Entry::new("Sizes", "sizes")
    };
    let open = |words, dialog| ui.button("", words, Some(Action::OpenDialog(Some(dialog))));
    let mut parts = vec![ui.entry(Field::Sizes, entry), ui.button("primary", "Add", add)];
    if !ui.state.options.is_embedded {
        parts.extend([open("Random", Dialog::Generate), open("Import", Dialog::Import)]);
    }
    let has_events = !ui.state.scenario().events.is_empty();
    parts.push(ui.button("", "Clear", has_events.then_some(Edit::Clear.into())));
    block("row items", parts)
}
