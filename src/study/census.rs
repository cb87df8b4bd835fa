//! How many items each class has.

use crate::job::Pace;
use crate::model::{Class, Scale};
use crate::placement::Classes;
use crate::scenario::Event;

/// Every class that can occur, from the largest items down.
pub type Census = Vec<(Class, usize)>;

pub async fn census(events: &[Event], scale: &Scale, k: u32, pace: &Pace) -> Census {
    let classes = Classes::new(scale, k);
    let all = classes.grids().map(Class::Regular).chain([Class::Small]);
    let mut census: Census = all.map(|class| (class, 0)).collect();
    for (index, event) in events.iter().enumerate() {
        if let Some(size) = event.size().and_then(|size| scale.measure(size)) {
            let class = classes.of(size);
            let place = census.partition_point(|(larger, _)| *larger < class);
            census[place].1 += 1;
        }
        pace.step(index, events.len()).await;
    }
    census
}
