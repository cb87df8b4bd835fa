//! The fewest bins that will do. It is neither searched for nor shown until the reader asks.

use std::rc::Rc;

use yew::prelude::*;

use crate::analysis::Optimum;
use crate::app::best::BestSearch;
use crate::error::{counted, thousands};
use crate::model::{Scale, Size};
use crate::web::best::{can_open, opening_edit, search_controls};
use crate::web::editor::{EditorHandle, EditorProps};
use crate::web::hooks::use_store;
use crate::web::widgets::{Button, text};

type Instance = Rc<(Scale, Vec<Size>)>;

#[component]
pub fn BestPacking(EditorProps { editor }: &EditorProps) -> Html {
    let instance = use_memo(editor.revision, |_| {
        let document = editor.document();
        (*document.timeline().state().packing.scale(), document.timeline().sizes())
    });
    let asked_for = use_state(|| None::<Instance>);
    html! {
        if asked_for.as_ref() == Some(&instance) {
            <Answer editor={editor.clone()} {instance} />
        } else {
            <Button label="How few bins will do?" on_click={move |()| asked_for.set(Some(instance.clone()))} />
        }
    }
}

#[derive(Properties, PartialEq)]
struct AnswerProps {
    editor: EditorHandle,
    instance: Instance,
}

#[component]
fn Answer(AnswerProps { editor, instance }: &AnswerProps) -> Html {
    let store = use_store(instance.clone(), |_| {
        BestSearch::new(editor.document().timeline().scenario().clone(), true)
    });
    let search = store.get();
    let answer = search.found().map(|found| match found.optimum {
        Optimum { lower, upper, .. } if lower == upper => {
            format!("The best packing has {}.", counted(upper, "bin"))
        }
        Optimum { lower, upper, .. } => format!(
            "The best packing found has {}, and none has fewer than {}.",
            counted(upper, "bin"),
            thousands(lower)
        ),
    });
    let show = (search.found().filter(|found| can_open(found)).cloned())
        .map(|found| editor.callback(move |editor, ()| editor.edit(opening_edit(&found))));
    html! {
        <div class="row answer">
            <p role="status" aria-busy={search.progress().is_some().to_string()}>{ answer.map(text) }</p>
            if let Some(on_click) = show { <Button label="Show the best packing" {on_click} /> }
            { search_controls(&store) }
        </div>
    }
}
