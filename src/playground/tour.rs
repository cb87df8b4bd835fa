//! A short tour of the page.

use super::{Playground, Stage, View};

pub struct Stop {
    /// The part of the page to light, by its class.
    pub region: &'static str,
    view: View,
    pub title: &'static str,
    pub text: &'static str,
}

pub const TOUR: [Stop; 5] = [
    Stop {
        region: "stage",
        view: View::Explain,
        title: "Bins are servers",
        text: "Each item has one primary (solid) and f smaller standbys (light). Click a bin that \
               holds a primary: a standby grows into the hatched reserve and takes over.",
    },
    Stop {
        region: "controls",
        view: View::Explain,
        title: "Items arrive one at a time",
        text: "Type a size such as 0.3 or 1/3 and press Enter. The algorithm must place it at \
               once, and for good. A standby is η times smaller than its primary.",
    },
    Stop {
        region: "timeline",
        view: View::Explain,
        title: "Any step can be replayed",
        text: "Step back, and the Explain panel says why the item went where it did. Act in the \
               past to branch; Undo brings the future back.",
    },
    Stop {
        region: "panel",
        view: View::Proof,
        title: "Where 1.75 comes from",
        text: "Every bin that has finished filling weighs at least 1, and no bin of any valid packing can weigh \
               more than 1.75. Try to fill one that does.",
    },
    Stop {
        region: "modes",
        view: View::Explain,
        title: "Now you",
        text: "Pack the items yourself, compare the algorithms, or test yourself on the \
               exercises. Examples, at the top, has the paper's key situations.",
    },
];

impl Playground {
    pub(super) fn tour_to(&mut self, stop: Option<usize>) {
        self.tour = stop.filter(|&stop| stop < TOUR.len());
        if let Some(stop) = self.tour {
            (self.dialog, self.viewport.stage) = (None, Stage::Picture);
            self.show(TOUR[stop].view);
        }
    }
}
