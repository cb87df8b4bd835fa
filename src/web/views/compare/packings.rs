//! The picture that the comparison starts with, and its conclusion.

use std::rc::Rc;

use yew::prelude::*;

use super::measures::{Entry, Origin};
use crate::app::best::BestSearch;
use crate::app::editor::Outcome;
use crate::app::route::View;
use crate::error::{counted, thousands};
use crate::explain::fixed;
use crate::figure::{BinAxis, Thumbnail};
use crate::limits::PAPER_CLASSES;
use crate::placement::Algorithm;
use crate::study::Comparison;
use crate::web::best::{can_open, opening_edit, search_controls};
use crate::web::editor::EditorHandle;
use crate::web::hooks::Store;
use crate::web::picture::Shape;
use crate::web::size::use_size;
use crate::web::widgets::{Button, text};

/// In a wider window the picture is enlarged, as the text is.
const MAX_DRAWN_WIDTH: f64 = 1250.0;

pub fn conclusion(comparison: &Comparison, search: &BestSearch, chosen: Algorithm) -> String {
    let items = counted(comparison.items, "item");
    let has_other_classes = chosen.classes().is_some_and(|classes| classes != PAPER_CLASSES);
    let name = if has_other_classes { "the paper's Harmonic-Stretch" } else { "Harmonic-Stretch" };
    // The first outcome is the paper's algorithm's.
    let opened = match &comparison.outcomes[0].1 {
        Ok(outcome) => outcome.opened,
        Err(error) => return format!("For {items}, {name} finds no packing: {error}."),
    };
    let start = format!("For {items}, {name} opens {}", counted(opened, "bin"));
    let Some(best) = search.found().map(|found| found.optimum.upper) else {
        let lower = thousands(comparison.lower_bound.bins());
        return format!("{start}, and no packing has fewer than {lower}.");
    };
    let packing = if search.is_optimal() { "the best packing" } else { "the best packing found" };
    if opened == best {
        return format!("{start}, the same as {packing}.");
    }
    let ratio = fixed(opened as f64 / best as f64, 2);
    let caveat = if 4 * opened > 7 * best { "; its bound of 1.75 is for long lists" } else { "" };
    format!("{start}, {ratio} times the {} of {packing}{caveat}.", thousands(best))
}

/// What the picture needs of an [`Entry`].
#[derive(Clone)]
pub struct PackingRow {
    title: String,
    origin: Origin,
    count: String,
    picture: Option<Rc<Thumbnail>>,
}

impl PartialEq for PackingRow {
    fn eq(&self, other: &Self) -> bool {
        let address = |row: &Self| row.picture.as_ref().map(Rc::as_ptr);
        self.title == other.title && address(self) == address(other)
    }
}

pub fn rows(entries: &[Entry]) -> Vec<PackingRow> {
    let row = |Entry { title, origin, outcome }: &Entry| {
        let count = match outcome {
            Ok(outcome) if outcome.used < outcome.opened => {
                let empty = thousands(outcome.opened - outcome.used);
                format!("{}, {empty} still empty", counted(outcome.opened, "bin"))
            }
            Ok(outcome) => counted(outcome.opened, "bin"),
            Err(reason) => reason.clone(),
        };
        let picture = outcome.as_ref().ok().map(|outcome| outcome.picture.clone());
        PackingRow { title: title.clone(), origin: *origin, count, picture }
    };
    entries.iter().map(row).collect()
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub editor: EditorHandle,
    pub best: Store<BestSearch>,
    pub rows: Vec<PackingRow>,
    pub lower: usize,
}

#[component]
pub fn Packings(Props { editor, best, rows, lower }: &Props) -> Html {
    let node = use_node_ref();
    let (width, _) = use_size(&node);
    let longest = rows.iter().filter_map(|row| row.picture.as_ref()).map(|it| it.bins()).max();
    let axis = BinAxis {
        width: width.clamp(100.0, MAX_DRAWN_WIDTH),
        longest: longest.unwrap_or(0),
        mark: *lower,
    };
    let pictures = use_memo((rows.clone(), axis), |(rows, axis)| {
        let svg = |row: &PackingRow| {
            let svg = row.picture.as_ref()?.svg(*axis);
            Some(Rc::new(svg.with("aria-hidden", "true")))
        };
        rows.iter().map(svg).collect::<Vec<_>>()
    });

    let open_best = best.get().found().filter(|found| can_open(found)).cloned().map(|found| {
        editor.callback(move |editor, ()| {
            let show = editor.on_navigate(View::Pack);
            let has_own = editor.document().scenario().packing.is_some();
            let summary = has_own.then(|| "The best packing has replaced the earlier one.".into());
            editor.edit_then(opening_edit(&found), summary, move |outcome| {
                if matches!(outcome, Outcome::Applied(_) | Outcome::NoChange) {
                    show.emit(());
                }
            });
        })
    });
    let row = |(row, svg): (&PackingRow, &Option<Rc<_>>)| {
        html! {
            <li>
                <div class="row">
                    <strong>{ text(row.title.clone()) }</strong>
                    <span class="count">{ text(row.count.clone()) }</span>
                    if row.origin == Origin::Search {
                        if let Some(on_click) = &open_best {
                            <Button class="link" label="Open the best packing" {on_click} />
                        }
                        { search_controls(best) }
                    } else if row.origin == Origin::Scenario {
                        <Button class="link" label="Open this packing" on_click={editor.on_navigate(View::Pack)} />
                    }
                </div>
                <div class="bins">if let Some(svg) = svg { <Shape svg={Rc::clone(svg)} /> }</div>
            </li>
        }
    };
    let mut caption = format!(
        "Primaries are solid and standbys pale. Any safe packing needs at least {} (the dashed line). \
         The algorithms place each item as it arrives; the best packing knows them all. Stretch-Fit \
         mixes sizes in one bin, and Mirror First-Fit gives each bin f copies that stand by for it.",
        counted(*lower, "bin")
    );
    if axis.bins_per_column() > 1 {
        caption += &format!(" One bin in every {} is drawn.", thousands(axis.bins_per_column()));
    }
    html! {
        <figure class="packings" ref={node}>
            <ul>{ for rows.iter().zip(pictures.iter()).map(row) }</ul>
            <figcaption>{ text(caption) }</figcaption>
        </figure>
    }
}
