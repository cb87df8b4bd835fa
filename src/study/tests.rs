use super::*;
use crate::io::decode_link;
use crate::job::finish;
use crate::model::{Class, Grid};

fn four_items() -> Scenario {
    decode_link("items=0.4,0.6,0.3,0.2&fail=1").unwrap()
}

fn workload() -> Workload {
    finish(async |pace| Workload::of(&four_items(), pace).await).unwrap()
}

#[test]
fn the_comparison_measures_the_papers_four_items() {
    let comparison = finish(async |pace| compare(&workload(), pace).await);
    let paper = comparison.outcomes[0].1.as_ref().unwrap();
    assert_eq!((paper.opened, paper.used), (42, 12));
    assert!((paper.utilisation - 3.0 / 42.0).abs() < 1e-12);
    assert!((paper.promotions - 4.0 / 12.0).abs() < 1e-12);
    assert_eq!(paper.ratio, 42.0 / comparison.lower_bound.bins() as f64);
}

#[test]
fn the_additive_constant_fades_as_the_list_repeats() {
    let chart = finish(async |pace| sweep(&workload(), Sweep::Items, false, pace).await);
    let paper = &chart.series[0].points;
    assert_eq!((paper[0].0, paper[paper.len() - 1].0), (10.0, Sweep::LONG_RUN as f64));
    assert!(paper[0].1 > 4.0 && paper[paper.len() - 1].1 < 1.75);
    assert!(chart.series.iter().flat_map(|line| &line.points).all(|point| point.1 >= 1.0));
}

#[test]
fn the_sweeps_pass_through_the_comparison() {
    let comparison = finish(async |pace| compare(&workload(), pace).await);
    for varying in [Sweep::Eta, Sweep::F] {
        let chart = finish(async |pace| sweep(&workload(), varying, false, pace).await);
        for (line, (_, outcome)) in chart.series.iter().zip(&comparison.outcomes) {
            assert!(line.points.contains(&(2.0, outcome.as_ref().unwrap().ratio)), "{}", line.name);
        }
        let rows = chart.series.iter().map(|line| line.points.len()).sum::<usize>();
        assert_eq!(sweeps_csv(&[chart]).lines().count(), 1 + rows);
    }
}

#[test]
fn growth_has_a_point_for_each_step() {
    let chart = finish(async |pace| growth(&four_items(), 7, pace).await).unwrap();
    let bins: Vec<_> = chart.series[0].points.iter().map(|point| point.1).collect();
    assert_eq!(bins, [0.0, 8.0, 12.0, 23.0, 42.0, 42.0]);
    assert_eq!(chart.series[1].points[1], (1.0, 0.5 + 2.0 * 0.25));
}

#[test]
fn the_census_counts_each_item_in_its_class() {
    let counts =
        finish(async |pace| census(&four_items().events, &workload().scale, 7, pace).await);
    let found: Vec<_> =
        counts.iter().filter(|(_, count)| *count == 1).map(|entry| entry.0).collect();
    let expected = [(1, 2), (2, 4), (3, 5), (5, 9)].map(|(i, j)| Class::Regular(Grid { i, j }));
    assert_eq!((counts.len(), found), (12, expected.into()));
}
