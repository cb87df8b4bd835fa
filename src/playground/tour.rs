//! A short tour of the page.

use super::{Effect, Playground, Sight, Stage, View};

pub struct Stop {
    /// The part of the page to light, by its class.
    pub region: &'static str,
    /// The part to scroll to.
    spot: &'static str,
    view: View,
    pub title: &'static str,
    pub text: &'static str,
}

pub const TOUR: [Stop; 6] = [
    Stop {
        region: "stage",
        spot: "stage",
        view: View::Explain,
        title: "Bins are servers",
        text: "Each item has one primary (solid) and f smaller standbys (light). Click a bin that \
               holds a primary: a standby grows into the hatched reserve and takes over.",
    },
    Stop {
        region: "controls",
        spot: "controls",
        view: View::Explain,
        title: "Items arrive one at a time",
        text: "Type a size such as 0.3 or 1/3 and press Enter. The algorithm must place it at \
               once, and for good. A standby is η times smaller than its primary.",
    },
    Stop {
        region: "timeline",
        spot: "explanation",
        view: View::Explain,
        title: "Any step can be replayed",
        text: "Step back, and the Explain panel says why the item went where it did. Act in the \
               past to branch; Undo brings the future back.",
    },
    Stop {
        region: "panel",
        spot: "safety",
        view: View::Explain,
        title: "Why nothing overloads",
        text: "A primary bin has only one item, or one super-replica, on each team of standby \
               bins. So a failure asks at most one promotion of a team, and every standby bin \
               keeps the reserve for one.",
    },
    Stop {
        region: "panel",
        spot: "challenge",
        view: View::Proof,
        title: "Where 1.75 comes from",
        text: "The algorithm's full bins weigh 1 or more, and no bin of any valid packing weighs \
               over 1.75. So in the long run it opens at most 1.75 times the fewest bins \
               possible. Try to fill a heavier one.",
    },
    Stop {
        region: "modes",
        spot: "masthead",
        view: View::Explain,
        title: "Now you",
        text: "Pack the items yourself, compare the algorithms, or test yourself on the \
               exercises. Examples, at the top, has the paper's key situations.",
    },
];

impl Playground {
    pub(super) fn tour_to(&mut self, stop: Option<usize>) {
        if self.tour.is_none() {
            self.effects.push(Effect::Show(Sight::Tour));
        }
        self.tour = stop.filter(|&stop| stop < TOUR.len());
        if let Some(stop) = self.tour {
            (self.dialog, self.viewport.stage) = (None, Stage::Picture);
            self.show(TOUR[stop].view);
            self.effects.push(Effect::Show(Sight::Part(TOUR[stop].spot)));
        }
    }
}
