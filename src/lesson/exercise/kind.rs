//! The table of exercise kinds. A new kind needs its module and one entry here.

use super::{Exercise, breaking, classify, pack, place, place_small, promote, weigh};
use crate::error::{Error, Result, quoted};
use crate::random::Random;

/// Links use these names, so they must never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Kind {
    Break,
    Pack,
    Promote,
    Classify,
    Place,
    PlaceSmall,
    Weigh,
}

pub struct KindInfo {
    pub title: &'static str,
    /// Each term and rule that its questions rely on, with its definition.
    pub terms: &'static [Term],
    /// Returns `None` when its random numbers would make a poor question.
    pub(super) generate: fn(&mut Random) -> Option<Exercise>,
}

pub type Term = (&'static str, &'static str);

const REPLICAS: Term = (
    "Replicas, f and η",
    "An item of size x has one primary of size x and f standbys of size x/η, each in a different \
     bin. A bin holds at most 1.",
);
const PROMOTION: Term = (
    "Promotion",
    "When the bin that serves an item fails, one of the item's standbys in a live bin must grow \
     to size x and take over.",
);
const VALID: Term = (
    "Valid packing",
    "Whichever f or fewer bins fail, the promotions can be chosen so that no bin holds more than 1.",
);
const RESERVE: Term = (
    "Reserve",
    "A standby bin keeps free space for one promotion. While it holds a promoted standby, it takes \
     no other; the paper calls it marked.",
);
const CLASS: Term = (
    "Class (i, j)",
    "A bin has room for i primaries of the item's size, or for j such standbys and the space to \
     promote one of them.",
);
const SMALL: Term =
    ("Small item", "An item of size at most τ = η/(7η − 1). It has no class (i, j).");
const GROUP: Term = (
    "Group",
    "Class (i, j) opens j primary bins and i teams at once, for i × j items. Items go to the \
     primary bins in turn, and fill one team before they start the next.",
);
const TEAM: Term = ("Team", "A set of f bins that hold the same standbys.");
const ACTIVE: Term = (
    "Active group",
    "The group that takes the next item of its class. It stops when it is full or one of its bins \
     fails.",
);
const SUPER_REPLICA: Term = (
    "Super-replica",
    "A bundle of small items, packed as one. A small-item group is one team. Its newest super-replica \
     is open, and takes each new small item as long as their total stays at most 2τ.",
);
const NEW_SUPER_REPLICA: Term = (
    "A new super-replica",
    "Its primary goes to the lowest-numbered small-item primary bin that is live, has 2τ free, \
     holds no open super-replica, and has nothing on this team yet.",
);
const WEIGHT: Term = (
    "Weight",
    "In class (i, j), a primary weighs 1/i and a standby 1/j. A replica of a small item weighs 3/2 \
     times the space that it takes. A bin weighs the sum of its replicas.",
);

impl Kind {
    /// From the problem, through the algorithm, to its analysis.
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;

    pub fn info(self) -> KindInfo {
        match self {
            Self::Break => KindInfo {
                title: "Break a packing",
                terms: &[REPLICAS, PROMOTION],
                generate: breaking::generate,
            },
            Self::Pack => KindInfo {
                title: "Find a valid packing",
                terms: &[REPLICAS, PROMOTION, VALID],
                generate: pack::generate,
            },
            Self::Promote => KindInfo {
                title: "Choose a promotion",
                terms: &[REPLICAS, PROMOTION, RESERVE],
                generate: promote::generate,
            },
            Self::Classify => KindInfo {
                title: "Classify an item",
                terms: &[REPLICAS, PROMOTION, CLASS, SMALL],
                generate: classify::generate,
            },
            Self::Place => KindInfo {
                title: "Place an item",
                terms: &[REPLICAS, CLASS, TEAM, GROUP, ACTIVE],
                generate: place::generate,
            },
            Self::PlaceSmall => KindInfo {
                title: "Place a small item",
                terms: &[REPLICAS, SMALL, TEAM, ACTIVE, SUPER_REPLICA, NEW_SUPER_REPLICA],
                generate: place_small::generate,
            },
            Self::Weigh => KindInfo {
                title: "Weigh a bin",
                terms: &[REPLICAS, CLASS, SMALL, WEIGHT],
                generate: weigh::generate,
            },
        }
    }

    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn title(self) -> &'static str {
        self.info().title
    }

    pub fn named(name: &str) -> Result<Self> {
        Self::ALL.iter().copied().find(|kind| kind.name() == name).ok_or_else(|| {
            let known: Vec<_> = Self::ALL.iter().map(|kind| kind.name()).collect();
            Error::invalid(format!("exercise {} is not one of {}", quoted(name), known.join(", ")))
        })
    }
}
