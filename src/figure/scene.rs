//! What a picture shows, before any layout. Heights are shares of one bin.

use super::Window;
use crate::error::listed;
use crate::explain::{approximate, rounded};
use crate::model::{BinId, Exact, ItemId, Load, Scale, Size};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub cards: Vec<Card>,
    pub promotions: Vec<Promotion>,
    /// Turns off the folding of empty bins, for a question whose answer may be an empty bin.
    pub keeps_empty_bins: bool,
    /// The bins were filled by hand, so any of them may be overloaded or be filled next.
    pub is_manual: bool,
    /// Draws the first card, which must be a regular group, as its grid.
    pub is_grid: bool,
    /// Set if the scene is one page of a larger packing.
    pub page: Option<Window>,
}

/// A request to bring bins into view. A picture acts on it whenever it changes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Reveal {
    /// If they do not all fit on the screen, the first one is shown.
    pub bins: Vec<BinId>,
    /// Whether the first bin also gets the keyboard focus.
    pub takes_focus: bool,
    /// Change this to repeat a request for the same bins.
    pub serial: u32,
}

/// A framed set of bins, usually one group.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Card {
    /// A card with no title has no frame either.
    pub title: String,
    /// The paper's name for the group's class, such as "class (2, 4)", or nothing.
    pub class: String,
    pub status: Option<Status>,
    pub runs: Vec<Run>,
}

impl Card {
    /// The status as it is shown, or an empty string.
    pub fn status_word(&self) -> &'static str {
        self.status.map_or("", Into::into)
    }
}

/// A group's state in an everyday word, which is also the card's CSS class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Status {
    Filling,
    Waiting,
    Paused,
    Complete,
    /// The lesson's word for a complete team of small items.
    Full,
}

/// Bins that stand together under one bracket.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub label: &'static str,
    pub bins: Vec<Bin>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Bin {
    pub id: BinId,
    pub failed: bool,
    pub load: Exact,
    /// From the bottom up.
    pub parts: Vec<Part>,
    /// How many spots it has, and how high each is. Part number n lies in spot number n.
    pub spots: Option<(usize, f64)>,
    /// What is left of the reserve after any promotion.
    pub reserve: f64,
    pub tag: Option<Tag>,
    /// Highlighted, as a chosen answer or as a bin that a step changed.
    pub is_picked: bool,
}

/// A share's replicas in one bin.
#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    /// The same in all the bins that hold the share. `None` for several thin shares drawn as one.
    pub share: Option<u32>,
    pub role: Role,
    pub height: f64,
    /// How much of that height a promotion added.
    pub growth: f64,
    /// Its items, or none if they are too many to draw.
    pub slices: Vec<Slice>,
    pub is_super_replica: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Primary,
    Standby,
    Promoted,
    /// A primary that is down with no standby in its place.
    Lost,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Slice {
    pub item: ItemId,
    /// The CSS class of its colour.
    pub hue: String,
    pub label: String,
    /// The size of this replica, in the user's units.
    pub size: String,
    /// Its share of the part's height.
    pub fraction: f64,
}

/// A word or number under a bin.
#[derive(Clone, Debug, PartialEq)]
pub struct Tag {
    pub text: String,
    pub is_alert: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Promotion {
    pub share: u32,
    pub from: BinId,
    pub to: BinId,
}

impl Scene {
    pub fn bins(&self) -> impl Iterator<Item = &Bin> {
        self.cards.iter().flat_map(|card| &card.runs).flat_map(|run| &run.bins)
    }

    pub fn bins_mut(&mut self) -> impl Iterator<Item = &mut Bin> {
        self.cards.iter_mut().flat_map(|card| &mut card.runs).flat_map(|run| &mut run.bins)
    }

    pub fn pick(&mut self, picked: &[BinId]) {
        self.bins_mut().for_each(|bin| bin.is_picked = picked.contains(&bin.id));
    }

    /// Adds the paper's name for each class to the titles, for readers who have met classes.
    pub fn name_classes(&mut self) {
        for card in self.cards.iter_mut().filter(|card| !card.class.is_empty()) {
            card.title = format!("{}: {}", card.title, card.class);
        }
    }
}

impl Bin {
    pub fn empty(id: BinId) -> Self {
        Self {
            id,
            failed: false,
            load: Exact::ZERO,
            parts: Vec::new(),
            spots: None,
            reserve: 0.0,
            tag: None,
            is_picked: false,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    /// Whether a standby is promoted here.
    pub fn is_marked(&self) -> bool {
        self.parts.iter().any(|part| part.role == Role::Promoted)
    }

    pub fn is_overloaded(&self) -> bool {
        self.load > Exact::ONE && !self.failed
    }

    pub fn condition(&self) -> &'static str {
        match self {
            _ if self.failed => "failed",
            _ if self.is_overloaded() => "overloaded",
            _ if self.is_marked() => "marked",
            _ => "live",
        }
    }

    /// The items that are here in one of `roles`, as a list in words.
    pub fn items_as(&self, roles: &[Role]) -> String {
        let parts = || self.parts.iter().filter(|part| roles.contains(&part.role));
        let slices = parts().flat_map(|part| &part.slices);
        let mut items: Vec<_> = slices.map(|slice| slice.item.to_string()).collect();
        if parts().any(|part| part.slices.is_empty()) {
            items.push(if items.is_empty() { "many" } else { "many more" }.into());
        }
        listed(&items, usize::MAX)
    }

    /// What a screen reader says.
    pub fn description(&self) -> String {
        let mut words =
            format!("{}, {}, load {}", self.id, self.condition(), approximate(self.load));
        for (name, role) in [
            ("primaries", Role::Primary),
            ("out of service", Role::Lost),
            ("promoted", Role::Promoted),
            ("standbys", Role::Standby),
        ] {
            let items = self.items_as(&[role]);
            if !items.is_empty() {
                words += &format!("; {name}: {items}");
            }
        }
        if let Some(tag) = &self.tag {
            words += &format!("; {}", tag.text);
        }
        words + if self.is_picked { "; highlighted" } else { "" }
    }
}

impl Part {
    /// The replica, in `role`, of a share whose primaries add up to `size`.
    pub fn sized(share: Option<u32>, role: Role, size: Size, scale: &Scale) -> Self {
        let (load, growth) = match role {
            Role::Standby => (scale.standby(size), 0),
            Role::Promoted => (scale.primary(size), scale.growth(size)),
            Role::Primary | Role::Lost => (scale.primary(size), 0),
        };
        let (height, growth) = (height(load, scale), height(growth, scale));
        Self { share, role, height, growth, slices: Vec::new(), is_super_replica: false }
    }
}

pub(super) fn height(load: Load, scale: &Scale) -> f64 {
    load as f64 / scale.full() as f64
}

impl Slice {
    /// A replica in `role` of an item of this `size`, which fills its whole part.
    pub fn new(item: ItemId, name: Option<&str>, role: Role, size: Size, scale: &Scale) -> Self {
        // A name is used only if it fits whole, because shortened names can look alike.
        let short = name.filter(|name| (1..=5).contains(&name.chars().count()));
        let label = short.map_or_else(|| item.to_string(), str::to_owned);
        let primary = scale.exact(size);
        let size = match role {
            Role::Standby => primary.checked_div(scale.params().eta()).map(short_number),
            _ => Some(short_number(primary)),
        };
        Self { item, hue: hue(item), label, size: size.unwrap_or_default(), fraction: 1.0 }
    }
}

/// The exact number if it is short, and otherwise a rounded one that is marked as such.
fn short_number(value: Exact) -> String {
    let exact = value.to_string();
    let is_short = exact.len() <= if exact.contains('/') { 3 } else { 6 };
    if is_short || value.to_f64() < 0.005 {
        exact
    } else {
        format!("≈{}", rounded(value.to_f64(), 2))
    }
}

impl Role {
    /// The CSS class of a replica in this role.
    pub(super) fn class(self) -> &'static str {
        match self {
            Self::Primary => "primary",
            Self::Standby => "standby",
            Self::Promoted => "promoted",
            Self::Lost => "lost",
        }
    }
}

/// The CSS class that gives `item` its colour.
pub fn hue(item: ItemId) -> String {
    format!("c{}", item.index() % 12)
}
