//! Where the failures and recoveries fall along the timeline.

use super::Svg;
use crate::cluster::Step;
use crate::explain::rounded;

/// On a longer timeline the marks would run together.
const MOST_STEPS: usize = 200;

/// Placed in percentages, so that it stretches with the slider under it.
pub fn event_marks(steps: &[Step]) -> Svg {
    let mark = |(position, step): (usize, &Step)| {
        let (class, sign) = match step {
            Step::Arrival(_) => return None,
            Step::Failure(_) => ("failure", "✕"),
            Step::Recovery(_) => ("recovery", "○"),
        };
        let x = rounded(100.0 * position as f64 / steps.len() as f64, 2) + "%";
        Some(Svg { text: sign.into(), ..Svg::new("text", class).with("x", &x).at("y", 9.0) })
    };
    let marked = if steps.len() <= MOST_STEPS { steps } else { &[] };
    let children = (1..).zip(marked).filter_map(mark).collect();
    Svg { children, ..Svg::new("svg", "marks").with("aria-hidden", "true") }
}
