use super::*;
use crate::cluster::State;
use crate::io::decode_link;
use crate::model::{BinId, Exact, Params};
use crate::placement::Algorithm;
use crate::random::Random;
use crate::scenario::{Event, Scenario};

fn state_of(scenario: &Scenario) -> State {
    scenario.run().unwrap().state
}

fn scene_of(link: &str) -> Scene {
    let state = state_of(&decode_link(link).unwrap());
    cluster_scene(&state, Algorithm::default(), &|_| None, &Window::around(&state.packing, 0))
}

fn crowd(algorithm: Algorithm, eta: u64, f: u32, largest: u64) -> State {
    let mut random = Random::new(largest);
    let size = |_| Event::add(Exact::new(random.between(1, largest).into(), 10_000));
    let (params, events) = (Params::new(eta.into(), f).unwrap(), (0..6_000).map(size).collect());
    state_of(&Scenario { params, algorithm, events, ..Scenario::default() })
}

#[test]
fn a_promoted_replica_grows_by_what_the_reserve_loses() {
    let standby_bin = |link| scene_of(link).bins().nth(4).unwrap().clone();
    let (before, after) = (standby_bin("items=0.4"), standby_bin("items=0.4&fail=1"));
    assert_eq!((before.parts[0].height, after.parts[0].height), (0.2, 0.4));
    assert!((before.reserve - 0.2).abs() < 1e-9 && after.reserve.abs() < 1e-9);
    assert_eq!(after.description(), "B5, marked, load 0.4; promoted: 1");
}

#[test]
fn bins_neither_overlap_nor_leave_the_picture() {
    let scene = scene_of("items=0.4,0.6,0.3,0.2,0.1,0.15,0.15,0.16");
    for width in [300.0, 520.0, 900.0] {
        let drawing = Drawing::new(&scene, width);
        let rects: Vec<_> = drawing.bins().map(|bin| drawing.rect(bin).unwrap()).collect();
        assert!(rects.len() == scene.bins().count() && drawing.width <= width);
        for (index, a) in rects.iter().enumerate() {
            assert!(a.width >= 24.0 && a.right() <= drawing.width && a.bottom() <= drawing.height);
            let is_apart = |b: &Rect| {
                a.right() <= b.x || b.right() <= a.x || a.bottom() <= b.y || b.bottom() <= a.y
            };
            assert!(rects[..index].iter().all(is_apart));
        }
    }
}

#[test]
fn pages_cover_every_bin_once_and_keep_to_the_budget_of_nodes() {
    for algorithm in Algorithm::all(7) {
        for (eta, f, largest) in [(2, 2, 10_000), (2, 2, 200), (100, 16, 1_600), (9, 1, 900)] {
            let state = crowd(algorithm, eta, f, largest);
            let mut next = 0;
            for page in 0.. {
                let window = Window::around(&state.packing, next);
                assert_eq!(window.bins.start, next);
                if page < 3 {
                    let scene = cluster_scene(&state, algorithm, &|_| None, &window);
                    assert!(Drawing::new(&scene, 900.0).node_count() <= drawing::MOST_NODES);
                }
                next = window.bins.end;
                if next == window.total {
                    break;
                }
            }
        }
    }
}

#[test]
fn the_overview_adds_up_and_zooms_in_to_single_groups() {
    let state = crowd(Algorithm::default(), 2, 2, 10_000);
    let classes = overview::classes(&state);
    assert_eq!(classes.iter().map(|tile| tile.bins).sum::<usize>(), state.packing.bins_opened());
    let mut tile = classes[0].clone();
    while tile.groups.len() > 1 {
        let mut inner = overview::tiles(&state, tile.kind, tile.groups.clone());
        assert_eq!(inner.iter().map(|tile| tile.bins).sum::<usize>(), tile.bins);
        tile = inner.pop().unwrap();
    }
    assert_eq!(state.packing.group(state.packing.group_of(tile.first_bin)).kind, tile.kind);
}

#[test]
fn arrow_keys_follow_the_reading_order_and_the_lines() {
    let scene = scene_of("items=0.6,0.6,0.6,0.6,0.6,0.6");
    let drawing = Drawing::new(&scene, 300.0);
    let to =
        |from, right, down| drawing.neighbour(BinId::new(from)?, right, down).map(BinId::number);
    assert_eq!([to(1, 1, 0.0), to(1, -1, 0.0), to(2, 0, 1.0)], [Some(2), None, Some(6)]);
}

#[test]
fn an_export_keeps_text_as_text_and_needs_no_stylesheet() {
    let label = Svg::text("label", 0.0, 0.0, "<b>&\u{1}");
    let (file, _) = standalone_svg(label, (10.0, 10.0), "</title><script>", true);
    assert!(file.contains("&lt;b&gt;&amp; <") && !file.contains("<script"));
    assert!(!file.contains("var("), "a colour was left to the page");
}
