//! The row of controls that edit the scenario. What few people need is under More.

mod sizes;

use yew::prelude::*;

use self::sizes::SizesField;
use super::dialogs::Dialog;
use super::editor::EditorHandle;
use super::setting::SettingField;
use super::widgets::{Button, Icon, Select};
use crate::app::editor::{Edit, Lock, Setting};
use crate::app::options::{Control, Options};
use crate::limits::PAPER_CLASSES;
use crate::placement::Algorithm;
use crate::timeline::Direction;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub options: Options,
    pub on_dialog: Callback<Dialog>,
    /// The view shows one algorithm's packing, so the algorithm can be chosen.
    #[prop_or_default]
    pub has_algorithm: bool,
    /// The view's own controls, shown under More.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Controls(props: &Props) -> Html {
    let Props { editor, options, on_dialog, has_algorithm, children } = props;
    let shows_more = use_state(|| false);
    let shows_parameters = options.shows(Control::Parameters);
    let shows_sizes = shows_sizes(editor, options);
    if !has_controls(editor, options) {
        return Html::default();
    }
    let document = editor.document();
    let (algorithm, capacity) = (document.scenario().algorithm, document.scenario().capacity);
    let classes = match algorithm {
        Algorithm::HarmonicStretch { classes } => Some(classes),
        _ => None,
    };
    let algorithms = Algorithm::all(classes.unwrap_or(PAPER_CLASSES));
    let algorithms: Vec<_> = algorithms.map(|choice| (choice, choice.title().into())).collect();

    let field = |setting| html! { <SettingField editor={editor.clone()} {setting} /> };
    let opener = |label, dialog: Dialog| {
        html! { <Button {label} on_click={on_dialog.reform(move |()| dialog.clone())} /> }
    };
    let history = |label, icon, direction| {
        let on_click = editor.on_edit(Edit::History(direction));
        html! { <Button {label} {icon} {on_click} disabled={!document.can(direction)} /> }
    };
    let toggle_more = {
        let shows_more = shows_more.clone();
        move |()| shows_more.set(!*shows_more)
    };
    html! {
        <div class="controls">
            <div class="row">
                if shows_parameters { { field(Setting::F) }{ field(Setting::Eta) } }
                <div class="tools">
                    if shows_sizes { <SizesField editor={editor.clone()} {on_dialog} /> }
                    <Button label="More" expanded={*shows_more} on_click={toggle_more} />
                    <span class="history">
                        if document.can(Direction::Undo) || document.can(Direction::Redo) {
                            { history("Undo", Icon::UNDO, Direction::Undo) }
                            { history("Redo", Icon::REDO, Direction::Redo) }
                        }
                    </span>
                </div>
            </div>
            if *shows_more {
                <div class="row more">
                    if shows_sizes {
                        <div class="row">
                            { opener("Random items", Dialog::RandomItems) }
                            if *has_algorithm { { opener("Random failures", Dialog::RandomEvents) } }
                            { opener("Import", Dialog::Import(None)) }
                            <Button label="Clear" disabled={document.scenario().events.is_empty()}
                                on_click={editor.on_edit(Edit::ReplaceItems { events: Vec::new(), capacity })} />
                        </div>
                    }
                    if shows_parameters {
                        { field(Setting::Capacity) }
                        if *has_algorithm {
                            <Select<Algorithm> label="Algorithm" choices={algorithms} value={algorithm}
                                disabled={editor.is_locked(Lock::Algorithm)}
                                on_change={editor.callback(|editor, choice| editor.edit(Edit::SetAlgorithm(choice)))} />
                        }
                        if classes.is_some() { { field(Setting::Classes) } }
                    }
                    { children.clone() }
                </div>
            }
        </div>
    }
}

pub fn has_controls(editor: &EditorHandle, options: &Options) -> bool {
    options.shows(Control::Parameters) || shows_sizes(editor, options)
}

fn shows_sizes(editor: &EditorHandle, options: &Options) -> bool {
    options.shows(Control::Sizes) && !editor.is_locked(Lock::Items)
}
