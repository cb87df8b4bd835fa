//! The paper's table of replica classes, worked out for one η.

use super::fraction;
use crate::analysis::Weights;
use crate::model::Exact;

/// A longer list shows its first rows, a gap, and its last.
const MOST_ROWS: usize = 16;

/// The class, the replica's size, its weight, and its weight per unit of size.
type Row = [String; 4];

/// The primaries' table and the standbys', each with its caption and its letter.
pub fn class_table(weights: &Weights, eta: Exact) -> [(&'static str, &'static str, Vec<Row>); 2] {
    let classes = weights.classes();
    let primaries = rows(weights, Exact::ONE, &|i| classes.primary_limit(i));
    let standbys = rows(weights, eta, &|j| classes.standby_limit(j));
    [("Primary replicas", "i", primaries), ("Standby replicas", "j", standbys)]
}

/// `limit` is a class's largest item, and the replica is `shrink` times smaller than its item.
fn rows(weights: &Weights, shrink: Exact, limit: &dyn Fn(u16) -> Exact) -> Vec<Row> {
    let (tau, density) = (weights.classes().tau(), weights.small_density());
    let replica = |item: Exact| item.checked_div(shrink).unwrap_or(item);
    let last = (1..).take_while(|&class| limit(class) > tau).last().unwrap_or(1);
    let row = |class: u16| {
        let (above, weight) = (replica(limit(class + 1).max(tau)), Exact::new(1, class.into()));
        let most_density = weight.checked_div(above).map(fraction).unwrap_or_default();
        let sizes = format!("({}, {}]", fraction(above), fraction(replica(limit(class))));
        [class.to_string(), sizes, fraction(weight), format!("< {most_density}")]
    };
    let mut rows: Vec<_> = (1..=last).take(MOST_ROWS).map(row).collect();
    if usize::from(last) > MOST_ROWS {
        rows.splice(MOST_ROWS - 2.., [["⋮"; 4].map(String::from), row(last)]);
    }
    let sizes = format!("(0, {}]", fraction(replica(tau)));
    rows.push(["small".into(), sizes, format!("{} × size", fraction(density)), fraction(density)]);
    rows
}
