//! How many items each class has.

use crate::job::Pace;
use crate::model::{Class, Scale};
use crate::placement::Classes;
use crate::scenario::Event;

/// Every class that can occur, from the largest items down.
pub type ClassCounts = Vec<(Class, usize)>;

pub async fn class_counts(events: &[Event], scale: &Scale, k: u32, pace: &Pace) -> ClassCounts {
    let classes = Classes::new(scale, k);
    let all = classes.grids().map(Class::Regular).chain([Class::Small]);
    let mut counts: ClassCounts = all.map(|class| (class, 0)).collect();
    for (index, event) in events.iter().enumerate() {
        if let Some(size) = event.size().and_then(|size| scale.measure(size)) {
            let class = classes.of(size);
            let place = counts.partition_point(|(larger, _)| *larger < class);
            counts[place].1 += 1;
        }
        pace.step(index, events.len()).await;
    }
    counts
}
