//! The packings that are compared, and the tables of their measures.

use yew::prelude::*;

use super::is_featured;
use crate::analysis::Verdict;
use crate::app::best::BestSearch;
use crate::error::{counted, thousands};
use crate::explain::fixed;
use crate::scenario::Scenario;
use crate::study::{Comparison, Outcome};
use crate::web::widgets::{Row, table, text};

/// One of the packings.
pub struct Entry<'a> {
    pub title: String,
    pub origin: Origin,
    /// Or else a sentence that says why there is none.
    pub outcome: Result<&'a Outcome, String>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Algorithm,
    Search,
    Scenario,
}

impl<'a> Entry<'a> {
    /// Those that are featured, and those that are left to the details.
    pub fn all(
        comparison: &'a Comparison,
        search: &'a BestSearch,
        scenario: &Scenario,
    ) -> (Vec<Self>, Vec<Self>) {
        let (mut featured, mut others) = (Vec::new(), Vec::new());
        for (algorithm, outcome) in &comparison.outcomes {
            let list = if is_featured(*algorithm, scenario) { &mut featured } else { &mut others };
            let outcome = outcome.as_ref().map_err(ToString::to_string);
            list.push(Self { title: algorithm.title(), origin: Origin::Algorithm, outcome });
        }
        featured.push(Self {
            title: if search.is_optimal() { "Best packing" } else { "Best packing found" }.into(),
            origin: Origin::Search,
            outcome: search.found().map(|found| &found.outcome).ok_or_else(|| "none yet".into()),
        });
        if let Some((outcome, verdict)) = &comparison.given {
            let owner = if scenario.title.is_some() { "This example's" } else { "Your" };
            let judgement = match verdict {
                Verdict::Valid => "valid",
                Verdict::Invalid { .. } => "not valid",
                Verdict::Unknown => "validity unknown",
            };
            let title = format!("{owner} packing ({judgement})");
            featured.push(Self { title, origin: Origin::Scenario, outcome: Ok(outcome) });
        }
        (featured, others)
    }
}

pub fn measures(entries: &[Entry], items: usize, lower: usize) -> Html {
    let caption = format!("The same {}, with no failures", counted(items, "item"));
    html! {
        <>
            { measures_table(caption, entries, lower) }
            <p class="muted">{ text(
                "Utilisation is the share of the opened bins that replicas fill. Promotions are \
                 averaged over the bins used, and items that have all the same bins count once."
            ) }</p>
        </>
    }
}

/// The arguments behind the lower bound, and the entries that are not featured.
pub fn more_measures(entries: &[Entry], comparison: &Comparison, lower: usize) -> Html {
    let bound = comparison.lower_bound;
    let searched = (lower > bound.bins()).then_some(("trying every smaller packing", lower));
    let row = |(name, bins): (&'static str, usize)| Row::of([text(name), thousands(bins).into()]);
    let rows = bound.parts().into_iter().chain(searched).map(row);
    html! {
        <details>
            <summary>{ text("The lower bound, and more classes") }</summary>
            { table("The lower bound is the largest of these", &["Argument", "Bins needed"], rows) }
            if !entries.is_empty() {
                { measures_table("More classes lower the long-run ratio, but open more bins at first".into(), entries, lower) }
            }
        </details>
    }
}

fn measures_table(caption: String, entries: &[Entry], lower: usize) -> Html {
    let row = |Entry { title, outcome, .. }: &Entry| match outcome {
        Ok(outcome) => Row::of([
            title.clone(),
            thousands(outcome.opened),
            thousands(outcome.used),
            fixed(outcome.opened as f64 / lower as f64, 2),
            fixed(100.0 * outcome.utilisation, 0) + "%",
            fixed(outcome.promotions, 2),
        ]),
        Err(reason) => Row::of([title.clone(), reason.clone()]),
    };
    let columns = [
        "Packing",
        "Bins opened",
        "Bins used",
        "Ratio to the lower bound",
        "Utilisation",
        "Promotions per failure",
    ];
    table(caption, &columns, entries.iter().map(row))
}
