//! The paper's table of classes for the present η, and the axis of sizes.

use yew::prelude::*;

use super::FIGURE_WIDTH;
use crate::analysis::Weights;
use crate::error::{counted, thousands};
use crate::explain::{class_table, exactly, fraction};
use crate::figure::size_axis;
use crate::job::Job;
use crate::model::{Class, ItemId};
use crate::placement;
use crate::study::{ClassCounts, class_counts};
use crate::web::editor::EditorProps;
use crate::web::hooks::use_job;
use crate::web::picture::shape;
use crate::web::widgets::{Row, job_status, table, text};

const MAX_DOTS: usize = 150;
/// With more classes than this, only those that have items are listed.
const MAX_ROWS: usize = 60;

#[component]
pub fn Classes(EditorProps { editor }: &EditorProps) -> Html {
    let document = editor.document();
    let (timeline, step) = (document.timeline(), editor.step);
    let (scenario, packing, classes) =
        (timeline.scenario(), &timeline.state().packing, timeline.classes());
    let (scale, k, eta) = (*packing.scale(), scenario.classes(), scenario.params.eta());
    let counts = use_job(editor.clone(), |_| {
        let scenario = scenario.clone();
        Job::new(async move |pace| class_counts(&scenario.events[..step], &scale, k, pace).await)
    });

    let newest = packing.item_count().saturating_sub(MAX_DOTS)..packing.item_count();
    let dot = |item| (item, scale.share_of_bin(packing.size(item)));
    let dots: Vec<_> = newest.map(ItemId::from_index).map(dot).collect();
    let limits = class_table(&Weights::new(&scale, k), eta).map(|(caption, letter, rows)| {
        table(caption, &[letter, "Size", "Weight", "Density"], rows.into_iter().map(Row::of))
    });
    html! {
        <>
            <h2>{ text(format!("Classes at η = {eta}")) }</h2>
            <p>{ text(format!(
                "Items of similar size are packed together. An item is in class (i, j) if a bin \
                 holds i such primaries, or j such standbys and a reserve. Items up to τ = {} are \
                 small, and are bundled.",
                exactly(classes.tau()),
            )) }</p>
            { shape(&size_axis(&classes, &dots, FIGURE_WIDTH)) }
            { job_status(&counts, "Counting") }
            { counts.result().map(|counts| counts_table(&counts, &classes)) }
            <details>
                <summary>{ text("The limits and weights of each class") }</summary>
                { for limits }
            </details>
        </>
    }
}

fn counts_table(counts: &ClassCounts, classes: &placement::Classes) -> Html {
    let row = |&(class, count): &(Class, usize)| {
        let (above, up_to) = classes.limits(class);
        let sizes = format!("({}, {}]", fraction(above), fraction(up_to));
        let row = Row::of([class.to_string(), sizes, thousands(count)]);
        Row { class: if count > 0 { "" } else { "muted" }, ..row }
    };
    let rows = counts.iter().filter(|(_, count)| counts.len() <= MAX_ROWS || *count > 0).map(row);
    let pairs = counted(counts.len().saturating_sub(1), "pair");
    table(format!("The {pairs} (i, j) that can occur"), &["Class", "Primary size", "Items"], rows)
}
