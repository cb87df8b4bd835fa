//! The legend, shared by the page and the export.

use strum::{EnumIter, IntoEnumIterator};

use super::scene::{Bin, Role, Scene, Status};
use super::svg::Path;
use super::{Rect, Svg, symbols};

/// A symbol or word of the picture, in the order of the legend.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumIter)]
pub enum Term {
    Primary,
    Standby,
    Reserve,
    EmptySpot,
    SuperReplica,
    SmallItems,
    Failed,
    Promoted,
    Paused,
    Lost,
    Overloaded,
}

impl Term {
    /// The terms for what `scene` draws.
    pub fn used_in(scene: &Scene) -> Vec<Self> {
        Self::iter().filter(|term| term.is_drawn_in(scene)).collect()
    }

    fn is_drawn_in(self, scene: &Scene) -> bool {
        let any_bin = |test: fn(&Bin) -> bool| scene.bins().any(test);
        let mut parts = scene.bins().flat_map(|bin| &bin.parts);
        match self {
            Self::Primary => parts.any(|part| part.role == Role::Primary),
            Self::Standby => parts.any(|part| part.role == Role::Standby),
            Self::Promoted => parts.any(|part| part.role == Role::Promoted),
            Self::Lost => parts.any(|part| part.role == Role::Lost),
            Self::SuperReplica => parts.any(|part| part.is_super_replica),
            Self::SmallItems => scene.is_manual && parts.any(|part| part.share.is_none()),
            Self::Reserve => any_bin(|bin| bin.reserve > 1e-9),
            Self::EmptySpot => any_bin(|bin| bin.spots.is_some_and(|(n, _)| n > bin.parts.len())),
            Self::Failed => any_bin(|bin| bin.failed),
            Self::Overloaded => any_bin(Bin::is_overloaded),
            Self::Paused => scene.cards.iter().any(|card| card.status == Some(Status::Paused)),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Primary => "primary",
            Self::Standby => "standby",
            Self::Reserve => "reserve",
            Self::EmptySpot => "empty spot",
            Self::SuperReplica => "bundle (super-replica)",
            Self::SmallItems => "small items",
            Self::Failed => "failed",
            Self::Promoted => "promoted",
            Self::Paused => "paused",
            Self::Lost => "not served",
            Self::Overloaded => "overloaded",
        }
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Self::Primary => {
                "The full-size copy of an item, which does the work. It shows the item's number \
                 and its size."
            }
            Self::Standby => {
                "A small copy in another bin, ready to take over if the primary fails."
            }
            Self::Reserve => "Space that is kept free, so that one standby can grow to full size.",
            Self::EmptySpot => "Space that is set aside for a later item of this size range.",
            Self::SuperReplica => "Small items that are placed and promoted together, as one.",
            Self::SmallItems => "Copies that are too thin to draw one by one, shown as one block.",
            Self::Failed => "A bin that is down. Nothing in it runs until it recovers.",
            Self::Promoted => {
                "A standby that has grown to full size and taken over. The paper calls its bin \
                 marked."
            }
            Self::Paused => {
                "A group that takes no new items while one of its bins is down. The paper calls \
                 it unavailable."
            }
            Self::Lost => "An item whose primary is down, and for which no standby can take over.",
            Self::Overloaded => "A bin that would have to hold more than its capacity.",
        }
    }

    /// A sample, 14 units square.
    pub fn swatch(self) -> Svg {
        let square = Rect::new(1.0, 1.0, 12.0, 12.0);
        let replica = |role: Role, rect| Svg::rect(&format!("replica {} c0", role.class()), rect);
        let shapes = match self {
            Self::Primary => vec![replica(Role::Primary, square)],
            Self::Standby => vec![replica(Role::Standby, square)],
            Self::SmallItems => vec![Svg::rect("replica primary merged", square)],
            Self::Lost => vec![replica(Role::Lost, square)],
            Self::Promoted => vec![replica(Role::Promoted, square), symbols::promotion(square)],
            Self::Reserve => vec![Svg::rect("body", square), symbols::reserve(square)],
            Self::EmptySpot => vec![Svg::path("spot", Path::default().outline(square))],
            Self::Failed => vec![symbols::cross(square.middle(), 4.0)],
            Self::Paused => {
                vec![Svg::group("paused", vec![Svg::rect("frame", square).at("rx", 3.0)])]
            }
            Self::SuperReplica => {
                let items = Rect::new(5.0, 0.0, 9.0, 14.0);
                let half = |from| replica(Role::Standby, items.band(from, 0.5));
                vec![half(0.0), half(0.5), symbols::super_replica(items)]
            }
            Self::Overloaded => {
                let contents = Rect::new(3.0, 0.0, 8.0, 14.0);
                vec![
                    replica(Role::Standby, contents),
                    symbols::capacity_line(contents.band(0.0, 0.7)),
                ]
            }
        };
        Svg::root("figure swatch", 14.0, 14.0).with("aria-hidden", "true").containing(shapes)
    }
}
