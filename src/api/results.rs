//! What the API returns. These shapes are public, so they are kept apart from the model's.

use serde::Serialize;

use super::requests::Request;
use crate::analysis::{Optimum, ProvenRatio, Verdict, Weighed, Weights, lower_bound};
use crate::cluster::State;
use crate::explain::fraction;
use crate::io::ItemList;
use crate::job::finish;
use crate::limits::PAPER_CLASSES;
use crate::model::{BinId, ItemId, Replicas};
use crate::scenario::{Event, Scenario};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Run<'a> {
    bins_opened: u32,
    bins_used: u32,
    failed: Vec<u32>,
    weight: f64,
    lower_bound: u32,
    items: Vec<RunItem<'a>>,
}

#[derive(Serialize)]
struct RunItem<'a> {
    size: String,
    name: Option<&'a str>,
    primary: u32,
    standbys: Vec<u32>,
    serving: Option<u32>,
}

impl<'a> Run<'a> {
    pub fn new(scenario: &'a Scenario, state: &State) -> Self {
        let (packing, scale) = (&state.packing, state.packing.scale());
        let sizes = || packing.items().map(|item| packing.size(item));
        let weights = Weights::new(scale, PAPER_CLASSES);
        let item = |(item, arrival): (ItemId, &'a Event)| {
            let share = packing.share_of(item);
            RunItem {
                size: scale.exact(packing.size(item)).to_string(),
                name: arrival.name(),
                primary: packing.primary(share).number(),
                standbys: numbers(packing.members(packing.team(share))),
                serving: state.serving(share).map(BinId::number),
            }
        };
        let arrivals = scenario.events.iter().filter(|event| event.size().is_some());
        Self {
            bins_opened: packing.bins_opened() as u32,
            bins_used: packing.bins_used() as u32,
            failed: numbers(state.outage.bins()),
            weight: sizes().fold(0.0, |total, size| total + weights.item(size)),
            lower_bound: finish(async |pace| lower_bound(scale, &mut sizes(), pace).await).bins()
                as u32,
            items: packing.items().zip(arrivals).map(item).collect(),
        }
    }
}

#[derive(Serialize)]
pub struct Items<'a> {
    capacity: Option<String>,
    items: Vec<NamedSize<'a>>,
    notes: &'a [String],
}

#[derive(Serialize)]
struct NamedSize<'a> {
    size: String,
    name: Option<&'a str>,
}

impl<'a> Items<'a> {
    pub fn new(list: &'a ItemList) -> Self {
        let items = list
            .items
            .iter()
            .map(|item| NamedSize { size: item.size.to_string(), name: item.name.as_deref() });
        Self {
            capacity: list.capacity.map(|capacity| capacity.to_string()),
            items: items.collect(),
            notes: &list.notes,
        }
    }
}

#[derive(Serialize)]
pub struct Verification<'a> {
    verdict: &'a str,
    fatal: Option<Vec<u32>>,
    reason: &'a str,
}

impl<'a> Verification<'a> {
    pub fn new(verdict: &'a Verdict) -> Self {
        let fatal =
            if let Verdict::Invalid { fatal, .. } = verdict { Some(numbers(fatal)) } else { None };
        Self { verdict: verdict.into(), fatal, reason: verdict.reason() }
    }
}

#[derive(Serialize)]
pub struct Best {
    lower: u32,
    upper: u32,
    items: Vec<PlacedItem>,
}

#[derive(Serialize)]
struct PlacedItem {
    size: String,
    primary: Option<u32>,
    standbys: Vec<u32>,
}

impl Best {
    pub fn new(best: &Optimum, request: &Request) -> Self {
        let item = |(replicas, &size): (&Replicas, _)| PlacedItem {
            size: request.scale.exact(size).to_string(),
            primary: replicas.primary.map(BinId::number),
            standbys: replicas.standbys.iter().flatten().map(|bin| bin.number()).collect(),
        };
        let items = best.items.iter().zip(&request.sizes).map(item).collect();
        Self { lower: best.lower as u32, upper: best.upper as u32, items }
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Ratio {
    ratio: String,
    heaviest_bin: Vec<WeighedReplica>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fallback: Option<bool>,
}

#[derive(Serialize)]
struct WeighedReplica {
    role: &'static str,
    class: String,
    size: String,
    weight: String,
}

impl Ratio {
    pub fn new(proven: &ProvenRatio, has_f: bool) -> Self {
        let replica = |replica: &Weighed| WeighedReplica {
            role: replica.role.name(),
            class: replica.class.to_string(),
            size: replica.size.to_string(),
            weight: replica.weight.to_string(),
        };
        Self {
            ratio: fraction(proven.ratio),
            heaviest_bin: proven.heaviest_bin.iter().map(replica).collect(),
            fallback: has_f.then_some(proven.is_fallback),
        }
    }
}

fn numbers(bins: &[BinId]) -> Vec<u32> {
    bins.iter().map(|bin| bin.number()).collect()
}
