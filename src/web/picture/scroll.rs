//! Bringing bins into view. `scrollIntoView` and a plain `focus` are avoided, because from inside
//! a frame they also scroll the parent page.

use gloo::utils::{document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, FocusOptions, SvgElement};

use crate::model::BinId;

/// The space to leave around a revealed bin, in pixels.
const CLEARANCE: f64 = 24.0;

/// The top and bottom of something, in the viewport's coordinates.
type Span = (f64, f64);

pub fn reveal(picture: &Element, bins: &[BinId], takes_focus: bool) {
    let node = |bin: &BinId| {
        let selector = format!("[data-bin='{0}'], [data-fold='{0}']", bin.number());
        picture.query_selector(&selector).ok().flatten()
    };
    let nodes: Vec<_> = bins.iter().filter_map(node).collect();
    let Some(first) = nodes.first() else { return };
    if takes_focus {
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        _ = first.unchecked_ref::<SvgElement>().focus_with_options(&options);
    }
    let distance_within = |view: Span| {
        let all = nodes.iter().map(span).fold(span(first), |a, b| (a.0.min(b.0), a.1.max(b.1)));
        scroll_distance(view, span(first), all)
    };
    if let Ok(Some(scroller)) = picture.closest(".scroller") {
        scroller.scroll_by_with_x_and_y(0.0, distance_within(span(&scroller)));
    }
    // A reader who has scrolled right away from the picture is not pulled back to it.
    let viewport = (0.0, f64::from(document_element().client_height()));
    let (top, bottom) = span(picture);
    if takes_focus || (bottom > viewport.0 && top < viewport.1) {
        window().scroll_by_with_x_and_y(0.0, distance_within(viewport));
    }
}

fn span(element: &Element) -> Span {
    let rect = element.get_bounding_client_rect();
    (rect.top(), rect.bottom())
}

/// The shortest scroll that shows as much of `all` as is possible while `first` is in view.
fn scroll_distance(view: Span, first: Span, all: Span) -> f64 {
    let to_show = |(top, bottom): Span, scrolled: f64| {
        let clearance = ((view.1 - view.0 - (bottom - top)) / 2.0).clamp(0.0, CLEARANCE);
        if top - scrolled < view.0 {
            top - view.0 - clearance
        } else if bottom - scrolled > view.1 {
            bottom - view.1 + clearance
        } else {
            scrolled
        }
    };
    to_show(first, to_show(all, 0.0))
}

#[cfg(test)]
mod tests {
    use super::scroll_distance;

    const VIEW: (f64, f64) = (0.0, 400.0);

    #[test]
    fn bins_that_are_in_view_do_not_move() {
        assert_eq!(scroll_distance(VIEW, (5.0, 105.0), (5.0, 395.0)), 0.0);
    }

    #[test]
    fn bins_that_fit_are_all_shown() {
        assert_eq!(scroll_distance(VIEW, (300.0, 400.0), (300.0, 550.0)), 174.0);
    }

    #[test]
    fn the_first_bin_stays_in_view_when_the_others_are_far_away() {
        assert_eq!(scroll_distance(VIEW, (100.0, 200.0), (100.0, 2_000.0)), 76.0);
    }
}
