//! Seeded chaos: arrivals, failures and recoveries that never pass f.

use crate::cluster::State;
use crate::error::{Error, Result};
use crate::job::Pace;
use crate::model::{BinId, Exact, ItemId};
use crate::random::Random;
use crate::scenario::{Event, Scenario};

/// Sizes in hundredths of a bin. Few bands mean few classes, so groups fill while one watches.
const BANDS: [(u64, u64); 4] = [(4, 15), (8, 15), (43, 50), (51, 60)];

/// `count` events that can follow those of `scenario`.
pub async fn chaos(
    scenario: &Scenario,
    count: usize,
    seed: u64,
    pace: &Pace,
) -> Result<Vec<Event>> {
    let hundredths = |count: u64| {
        let size = scenario.capacity.checked_mul(Exact::new(count.into(), 100));
        size.ok_or_else(|| Error::too_large("the capacity has too many digits to take hundredths"))
    };
    let scale = scenario.scale(pace).await?.covering(hundredths(1)?)?;
    let mut cluster = scenario.play_on(scale, pace).await?;

    let mut random = Random::new(seed);
    let mut events = Vec::with_capacity(count);
    for _ in 0..count {
        let event = match incident(&cluster.state, &mut random) {
            Some(incident) => incident,
            None => {
                let (low, high) = BANDS[random.index(BANDS.len())];
                Event::add(hundredths(random.between(low, high))?)
            }
        };
        event.apply(&mut cluster)?;
        events.push(event);
        pace.step(events.len(), count).await;
    }
    Ok(events)
}

fn incident(state: &State, random: &mut Random) -> Option<Event> {
    let (packing, down) = (&state.packing, state.outage.bins());
    if packing.item_count() == 0 || random.percent(45) {
        None
    } else if down.len() >= packing.f() || (!down.is_empty() && random.percent(35)) {
        Some(Event::Recover(down[random.index(down.len())].number()))
    } else {
        victim(state, random).map(|bin| Event::Fail(bin.number()))
    }
}

/// A bin that serves something, and often a marked one, since those failures show the most.
fn victim(state: &State, random: &mut Random) -> Option<BinId> {
    let marked = state.failover.displaced().find_map(|(_, serving)| serving);
    marked.filter(|_| random.percent(40)).or_else(|| {
        let item = ItemId::from_index(random.index(state.packing.item_count()));
        state.serving(state.packing.share_of(item))
    })
}
