//! The paper's table of classes for the present η, and the axis of sizes.

use yew::prelude::*;

use super::FIGURE_WIDTH;
use crate::analysis::Weights;
use crate::error::{counted, thousands};
use crate::explain::{class_table, exactly, fraction};
use crate::figure::size_axis;
use crate::model::{Class, ItemId};
use crate::ui::Ui;
use crate::ui::widgets::{cells, heading, paragraph, table};
use crate::web::picture::shape;

const MOST_DOTS: usize = 150;
const MOST_PAIRS: usize = 60;

pub fn view(ui: &Ui) -> Vec<Html> {
    let (scenario, packing) = (ui.state.scenario(), &ui.state.timeline.state().packing);
    let (scale, k, classes) = (packing.scale(), scenario.classes(), ui.state.timeline.classes());
    let newest = (packing.item_count().saturating_sub(MOST_DOTS)..packing.item_count())
        .map(ItemId::from_index);
    let dots: Vec<_> = newest.map(|item| (item, scale.share_of_bin(packing.size(item)))).collect();
    let intro = format!(
        "A bin holds i primaries of one class, or j standbys and a reserve. Change η and the \
         standby limits move. Items up to τ = {} are small.",
        exactly(classes.tau()),
    );
    let mut parts = vec![
        heading(&format!("Classes at η = {}, k = {k}", scenario.params.eta())),
        shape(&size_axis(&classes, &dots, FIGURE_WIDTH)),
        paragraph("", &intro),
    ];
    let weights = Weights::new(scale, k);
    for (caption, letter, rows) in class_table(&weights, scenario.params.eta()) {
        let rows = rows.into_iter().map(|row| ("", cells(row))).collect();
        parts.push(table(caption, &[letter, "Size", "Weight", "Density"], rows));
    }

    let census = &ui.state.studies.census;
    if census.is_empty() {
        parts.push(ui.unfinished("Count the items"));
        return parts;
    }
    let is_listed = |(_, count): &&(Class, usize)| census.len() <= MOST_PAIRS || *count > 0;
    let row = |&(class, count): &(Class, usize)| {
        let (above, up_to) = classes.limits(class);
        (
            if count > 0 { "" } else { "muted" },
            cells([
                class.to_string(),
                format!("({}, {}]", fraction(above), fraction(up_to)),
                thousands(count),
            ]),
        )
    };
    let caption =
        format!("The {} (i, j) that can occur", counted(census.len().saturating_sub(1), "pair"));
    parts.push(table(
        &caption,
        &["Class", "Primary size", "Items"],
        census.iter().filter(is_listed).map(row).collect(),
    ));
    parts
}
