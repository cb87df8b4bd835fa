//! The forms that an answer can take, and answers as text for saved progress.

use crate::error::{Error, Result, quoted};
use crate::model::{BinId, Exact, Replicas};

/// The longest number that a student can type.
const MAX_NUMBER_CHARS: usize = 12;

/// What kind of answer an exercise takes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Form {
    /// One of these texts.
    Choice(Vec<String>),
    /// Up to this many bins, chosen in the picture.
    Bins(usize),
    /// A decimal or a fraction.
    Number,
    /// One of the first `bins` bins for each replica of each item. There are at most nine bins.
    Packing { items: usize, replicas: usize, bins: usize },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// An index into the choices.
    Choice(usize),
    /// In any order.
    Bins(Vec<BinId>),
    /// As it was typed, so it may not be a number yet.
    Number(String),
    /// One entry for each item. Some replicas may not be placed yet.
    Packing(Vec<Replicas>),
}

impl Form {
    /// The answer after a click on `bin`. Returns `None` if nothing is left of it.
    ///
    /// A click chooses or drops a bin, or places the next replica that the bin can hold.
    pub fn click(&self, answer: Option<&Answer>, bin: BinId) -> Option<Answer> {
        match *self {
            Self::Bins(max) => {
                let mut bins = answer.map(Answer::bins).unwrap_or_default().to_vec();
                if bins.contains(&bin) {
                    bins.retain(|&chosen| chosen != bin);
                } else {
                    bins.push(bin);
                }
                // One bin too many replaces the one that was chosen first.
                bins.drain(..bins.len().saturating_sub(max));
                (!bins.is_empty()).then_some(Answer::Bins(bins))
            }
            Self::Packing { replicas, .. } => {
                let mut slots = self.slots(answer);
                if let Some(item) = slots.chunks_mut(replicas).find(|item| item.contains(&None))
                    && !item.contains(&Some(bin))
                    && let Some(slot) = item.iter_mut().find(|slot| slot.is_none())
                {
                    *slot = Some(bin);
                }
                self.packing(&slots)
            }
            Self::Choice(_) | Self::Number => answer.cloned(),
        }
    }

    /// The bin of each replica in a packing, item by item, with each primary before its standbys.
    pub fn slots(&self, answer: Option<&Answer>) -> Vec<Option<BinId>> {
        match (self, answer) {
            (_, Some(Answer::Packing(items))) => flatten(items).collect(),
            (Self::Packing { items, replicas, .. }, _) => vec![None; items * replicas],
            _ => Vec::new(),
        }
    }

    /// The inverse of [`Self::slots`]. Returns `None` if no replica is placed.
    pub fn packing(&self, slots: &[Option<BinId>]) -> Option<Answer> {
        let Self::Packing { replicas, .. } = *self else { return None };
        let item =
            |bins: &[Option<BinId>]| Replicas { primary: bins[0], standbys: bins[1..].into() };
        let items = slots.chunks(replicas).map(item).collect();
        slots.iter().any(Option::is_some).then_some(Answer::Packing(items))
    }

    /// Whether nothing is obviously missing from `answer`. This does not reveal if it is right.
    pub fn is_complete(&self, answer: &Answer) -> bool {
        match (self, answer) {
            (Self::Bins(count), Answer::Bins(bins)) => bins.len() == *count,
            (_, Answer::Number(text)) => parse_number(text).is_ok(),
            (_, Answer::Packing(items)) => flatten(items).all(|slot| slot.is_some()),
            _ => true,
        }
    }

    /// Reads what [`Answer::encode`] wrote. Returns `None` if it does not fit this form.
    pub fn decode(&self, text: &str) -> Option<Answer> {
        match *self {
            Self::Choice(ref choices) => {
                text.parse().ok().filter(|&index| index < choices.len()).map(Answer::Choice)
            }
            Self::Bins(max) => {
                let bins =
                    text.split(' ').map(|number| BinId::new(number.parse::<u8>().ok()?.into()));
                bins.collect::<Option<Vec<_>>>().filter(|bins| bins.len() <= max).map(Answer::Bins)
            }
            Self::Number => Answer::typed(text),
            Self::Packing { items, replicas, bins } => {
                let slot = |digit: char| digit.to_digit(bins as u32 + 1).map(BinId::new);
                let slots = text.chars().map(slot).collect::<Option<Vec<_>>>()?;
                self.packing(&slots).filter(|_| slots.len() == items * replicas)
            }
        }
    }
}

impl Answer {
    /// The answer in a text field, which keeps only ASCII. Returns `None` if nothing is left.
    pub fn typed(text: &str) -> Option<Self> {
        let kept = text.chars().filter(|c| matches!(c, ' '..='~')).take(MAX_NUMBER_CHARS);
        Some(kept.collect()).filter(|text: &String| !text.is_empty()).map(Self::Number)
    }

    /// The bins that are chosen in the picture.
    pub fn bins(&self) -> &[BinId] {
        if let Self::Bins(bins) = self { bins } else { &[] }
    }

    /// One short line. Hand-ins hold it, so its meaning must never change.
    pub fn encode(&self) -> String {
        match self {
            Self::Choice(index) => index.to_string(),
            Self::Bins(bins) => {
                bins.iter().map(|bin| bin.number().to_string()).collect::<Vec<_>>().join(" ")
            }
            Self::Number(text) => text.clone(),
            Self::Packing(items) => {
                flatten(items).map(|slot| slot.map_or(0, BinId::number).to_string()).collect()
            }
        }
    }
}

/// Reads a fraction, or a decimal with a point or a comma.
pub fn parse_number(text: &str) -> Result<Exact> {
    let is_short = |number: &Exact| number.numer().max(number.denom()) <= 10u128.pow(12);
    let number = text.replace(',', ".").parse().ok().filter(is_short);
    number.ok_or_else(|| {
        Error::invalid(format!("{} is not a number such as 1.25 or 7/6.", quoted(text)))
    })
}

fn flatten(items: &[Replicas]) -> impl Iterator<Item = Option<BinId>> {
    items.iter().flat_map(|item| [item.primary].into_iter().chain(item.standbys.iter().copied()))
}
