use super::*;
use crate::figure::Chart;
use crate::io::decode_link;
use crate::job::finish;
use crate::model::{Class, Grid, Replicas};

fn four_items() -> Scenario {
    decode_link("items=0.4,0.6,0.3,0.2&fail=1").unwrap()
}

fn workload() -> Workload {
    finish(async |pace| Workload::of(&four_items(), pace).await).unwrap()
}

fn chart(varying: Varying) -> Chart {
    finish(async |pace| sweep(&workload(), varying, false, pace).await).chart(|_| true)
}

#[test]
fn the_comparison_measures_the_papers_four_items() {
    let comparison = finish(async |pace| compare(&workload(), &[], pace).await);
    let paper = comparison.outcomes[0].1.as_ref().unwrap();
    assert_eq!((paper.opened, paper.used, comparison.given.is_none()), (42, 12, true));
    assert!((paper.utilisation - 3.0 / 42.0).abs() < 1e-12);
    assert!((paper.promotions - 4.0 / 12.0).abs() < 1e-12);
}

#[test]
fn a_given_packing_is_judged_and_its_unused_numbers_are_not_counted() {
    let apart: Vec<_> =
        (0..4).map(|item| Replicas::at_indices(&[10 * item, 100 + item, 200 + item])).collect();
    for (placed, bins, name) in [(&apart[..], 12, "valid"), (&apart[..3], 9, "invalid")] {
        let comparison = finish(async |pace| compare(&workload(), placed, pace).await);
        let (outcome, verdict) = comparison.given.unwrap();
        assert_eq!((outcome.opened, verdict.into()), (bins, name));
    }
}

#[test]
fn a_given_packing_is_measured_by_the_replicas_that_it_places() {
    let placed = [Replicas::at_indices(&[0, 1, 2]), Replicas::at_indices(&[0, 2, 1])];
    let (outcome, _) =
        finish(async |pace| compare(&workload(), &placed, pace).await).given.unwrap();
    assert!((outcome.utilisation - 2.0 / 3.0).abs() < 1e-12, "{}", outcome.utilisation);
    assert!((outcome.promotions - 1.0 / 3.0).abs() < 1e-12, "{}", outcome.promotions);
}

#[test]
fn a_short_list_starts_above_the_proven_bounds_and_comes_down() {
    let chart = chart(Varying::Items);
    let paper = &chart.series[0].points;
    assert_eq!(paper[..3], [(1.0, 8.0 / 3.0), (2.0, 4.0), (4.0, 10.5)]);
    assert_eq!(paper[paper.len() - 1].0, LONG_RUN as f64);
    for (bound, ratio) in chart.bounds.iter().zip([1.75, 1.6111]) {
        assert!(bound.points.iter().all(|point| (point.1 - ratio).abs() < 1e-4));
        assert!(bound.points.len() == paper.len() && paper[paper.len() - 1].1 < ratio);
    }
    assert!(chart.series.iter().flat_map(|line| &line.points).all(|point| point.1 >= 1.0));
}

#[test]
fn the_sweeps_pass_through_the_comparison() {
    let comparison = finish(async |pace| compare(&workload(), &[], pace).await);
    for varying in [Varying::Eta, Varying::F] {
        for (line, (_, outcome)) in chart(varying).series.iter().zip(&comparison.outcomes) {
            let ratio = outcome.as_ref().unwrap().opened as f64 / 4.0;
            assert!(line.points.contains(&(2.0, ratio)), "{}", line.name);
        }
    }
}

#[test]
fn the_csv_has_each_points_ratio_and_bin_counts() {
    let csv = sweeps_csv(&[finish(async |pace| sweep(&workload(), Varying::F, false, pace).await)]);
    assert_eq!(csv.lines().count(), 1 + 6 * 4);
    assert!(csv.contains("\n\"f\",2,\"Harmonic-Stretch (paper)\",10.5,42,4\r\n"), "{csv}");
}

#[test]
fn growth_has_a_point_for_each_step() {
    let chart = finish(async |pace| growth(&four_items(), 7, pace).await).unwrap();
    let bins: Vec<_> = chart.series[0].points.iter().map(|point| point.1).collect();
    assert_eq!(bins, [0.0, 8.0, 12.0, 23.0, 42.0, 42.0]);
    assert_eq!(chart.series[1].points[1], (1.0, 0.5 + 2.0 * 0.25));
}

#[test]
fn each_item_is_counted_in_its_class() {
    let counts =
        finish(async |pace| class_counts(&four_items().events, &workload().scale, 7, pace).await);
    let found: Vec<_> =
        counts.iter().filter(|(_, count)| *count == 1).map(|entry| entry.0).collect();
    let expected = [(1, 2), (2, 4), (3, 5), (5, 9)].map(|(i, j)| Class::Regular(Grid { i, j }));
    assert_eq!((counts.len(), found), (12, expected.into()));
}
