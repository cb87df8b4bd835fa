//! The same items under every algorithm, beside the best packing that can be found.

mod charts;
mod counts;
mod instances;
mod measures;
mod packings;
mod worst_case;

use std::rc::Rc;

use yew::prelude::*;

use self::charts::Charts;
use self::instances::Instances;
use self::measures::{Entry, measures, more_measures};
use self::packings::{Packings, conclusion};
use self::worst_case::WorstCase;
use super::ViewProps;
use crate::app::best::BestSearch;
use crate::job::Job;
use crate::limits::MAX_PACKING_ITEMS;
use crate::placement::Algorithm;
use crate::scenario::Scenario;
use crate::study::{Comparison, Workload, compare};
use crate::web::controls::Controls;
use crate::web::editor::EditorHandle;
use crate::web::hooks::{use_job, use_store};
use crate::web::intro::Intro;
use crate::web::on_demand::on_demand;
use crate::web::widgets::{job_status, text};

on_demand!(files: counts::Counts);

#[component]
pub fn Compare(ViewProps { editor, options, on_dialog, .. }: &ViewProps) -> Html {
    let job = use_job(editor.revision, |_| {
        let scenario = editor.document().timeline().scenario().clone();
        Job::new(async move |pace| {
            let given = scenario.packing.as_ref().map_or(&[][..], |packing| &packing.items);
            let workload = Workload::of(&scenario, pace).await.ok()?;
            Some(Rc::new(compare(&workload, given, pace).await))
        })
    });
    html! {
        <>
            <Intro editor={editor.clone()} is_embedded={options.is_embedded} shows_manual_packing=true />
            <Controls editor={editor.clone()} options={*options} {on_dialog} />
            <section class="report" aria-label="Comparison">
                if editor.document().timeline().item_count() == 0 {
                    <p class="empty">{ text("Add some items to compare the algorithms on.") }</p>
                } else if let Some(Some(comparison)) = job.result().as_deref() {
                    <Report editor={editor.clone()} comparison={Rc::clone(comparison)} />
                } else {
                    { job_status(&job, "Comparing") }
                }
                if !options.is_embedded { <Instances editor={editor.clone()} /> }
            </section>
        </>
    }
}

/// Harmonic-Stretch with more classes is left to the details, unless the scenario uses it.
fn is_featured(algorithm: Algorithm, scenario: &Scenario) -> bool {
    !matches!(algorithm, Algorithm::HarmonicStretch { .. })
        || [Algorithm::default(), scenario.algorithm].contains(&algorithm)
}

#[derive(Properties)]
struct ReportProps {
    editor: EditorHandle,
    comparison: Rc<Comparison>,
}

impl PartialEq for ReportProps {
    fn eq(&self, other: &Self) -> bool {
        self.editor == other.editor && Rc::ptr_eq(&self.comparison, &other.comparison)
    }
}

#[component]
fn Report(ReportProps { editor, comparison }: &ReportProps) -> Html {
    let document = editor.document();
    let best = use_store(editor.revision, |_| {
        // The search takes much memory for a very long list, so there the reader starts it.
        let is_running = comparison.items <= MAX_PACKING_ITEMS;
        BestSearch::new(document.timeline().scenario().clone(), is_running)
    });
    let search = best.get();
    let lower = search.found().map_or(comparison.lower_bound.bins(), |found| found.optimum.lower);
    let (featured, others) = Entry::all(comparison, &search, document.scenario());
    html! {
        <>
            <p class="conclusion">{ text(conclusion(comparison, &search, document.scenario().algorithm)) }</p>
            <Packings editor={editor.clone()} best={best.clone()} rows={packings::rows(&featured)} {lower} />
            <Charts editor={editor.clone()} />
            <WorstCase params={document.scenario().params} />
            { measures(&featured, comparison.items, lower) }
            { more_measures(&others, comparison, lower) }
        </>
    }
}
