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

fn draw(scene: &Scene, width: f64, height: Option<f64>) -> Drawing {
    Drawing::new(scene, Space { width, height }, &Unfolded::default())
}

fn node_count(svg: &Svg) -> usize {
    1 + svg.children.iter().map(node_count).sum::<usize>()
}

fn are_apart(a: Rect, b: Rect) -> bool {
    let slack = 1e-6;
    let is_before = |a: Rect, b: Rect| a.right() <= b.x + slack || a.bottom() <= b.y + slack;
    is_before(a, b) || is_before(b, a)
}

fn rects(drawing: &Drawing) -> Vec<Rect> {
    drawing.cells.iter().map(|cell| cell.rect).collect()
}

const FOUR_ITEMS: &str = "items=0.4,0.6,0.3,0.2";

#[test]
fn bins_neither_overlap_nor_leave_the_picture() {
    let scene = scene_of("items=0.4,0.6,0.3,0.2,0.1,0.15,0.15,0.16");
    for (width, height) in [(300.0, None), (520.0, Some(300.0)), (1_800.0, Some(900.0))] {
        let drawing = Drawing::new(&scene, Space { width, height }, &Unfolded::All);
        let rects = rects(&drawing);
        assert!(rects.len() == scene.bins().count() && drawing.width * drawing.zoom <= width);
        for (index, &a) in rects.iter().enumerate() {
            assert!(a.width >= 24.0 && a.right() <= drawing.width && a.bottom() <= drawing.height);
            assert!(rects[..index].iter().all(|&b| are_apart(a, b)));
        }
    }
}

#[test]
fn the_opening_example_is_whole_and_fills_every_stage() {
    let scenario = Scenario::from_json(include_str!("../../www/examples/opening.json")).unwrap();
    let state = state_of(&scenario);
    let window = Window::around(&state.packing, 0);
    let scene = cluster_scene(&state, scenario.algorithm, &|_| None, &window);
    for (width, height) in [(340.0, 280.0), (740.0, 280.0), (1_250.0, 420.0), (1_880.0, 720.0)] {
        let drawing = draw(&scene, width, Some(height));
        let size = (drawing.width * drawing.zoom, drawing.height * drawing.zoom);
        assert!(size.0 <= width && size.1 <= height, "{size:?} in {width} by {height}");
        assert!(size.0 * size.1 >= 0.8 * width * height, "{size:?} in {width} by {height}");
    }
}

#[test]
fn a_failure_moves_no_bin() {
    let at = |link: &str| rects(&draw(&scene_of(link), 900.0, Some(400.0)));
    assert_eq!(at(FOUR_ITEMS), at(&format!("{FOUR_ITEMS}&fail=1,5")));
}

#[test]
fn markers_stand_for_exactly_the_empty_bins_that_are_not_drawn() {
    let mut scene = scene_of(&format!("{FOUR_ITEMS}&fail=3"));
    let drawing = draw(&scene, 900.0, None);
    let mut covered = Vec::new();
    for cell in &drawing.cells {
        match &cell.slot {
            Slot::Bin(bin) => covered.push(bin.id),
            Slot::Fold(bins) => {
                let mut folded = scene.bins().filter(|bin| bins.contains(&bin.id));
                assert!(bins.len() > 1 && folded.all(|bin| bin.is_empty() && !bin.failed));
                covered.extend(bins);
            }
        }
    }
    assert_eq!(covered, scene.bins().map(|bin| bin.id).collect::<Vec<_>>());
    assert_eq!((covered.len(), drawing.cells.len()), (42, 21));
    scene.keeps_empty_bins = true;
    assert!(!has_folds(&scene));
}

#[test]
fn arrows_cross_no_bin_and_no_title() {
    let scene = scene_of("items=0.3,0.3,0.3,0.3,0.3,0.3,0.3,0.3,0.3,0.3,0.3,0.1,0.6&fail=1,14");
    assert!(scene.promotions.len() >= 3);
    for width in [300.0, 520.0, 1_200.0] {
        let drawing = draw(&scene, width, None);
        let bins = drawing.cells.iter().map(|cell| {
            let top = cell.body().y;
            Rect { y: cell.rect.y + top, height: cell.rect.height - top + 12.0, ..cell.rect }
        });
        let titles = drawing.frames.iter().map(|frame| Rect { height: 19.0, ..frame.rect });
        let obstacles: Vec<_> = bins.chain(titles).collect();
        for (track, promotion) in scene.promotions.iter().enumerate() {
            for pair in
                arrows::route(&drawing, promotion, track % arrows::TRACKS).unwrap().windows(2)
            {
                let ((x1, y1), (x2, y2)) = (pair[0], pair[1]);
                let line = Rect::new(x1.min(x2), y1.min(y2), (x2 - x1).abs(), (y2 - y1).abs());
                assert!(obstacles.iter().all(|&rect| are_apart(line, rect)), "{line:?}");
            }
        }
    }
}

#[test]
fn four_arrows_in_one_lane_do_not_cover_each_other() {
    let scene = scene_of("items=0.5,0.42,0.48,0.44,0.46,0.42&fail=1,2");
    let drawing = draw(&scene, 1_200.0, None);
    let height = |(index, promotion)| {
        arrows::route(&drawing, promotion, index % arrows::TRACKS).unwrap()[1].1
    };
    let mut heights: Vec<f64> = scene.promotions.iter().enumerate().map(height).collect();
    heights.sort_by(f64::total_cmp);
    // An arrow's stroke is 1.8 wide.
    assert!(
        heights.len() == 4 && heights.windows(2).all(|pair| pair[1] - pair[0] > 1.8),
        "{heights:?}"
    );
}

#[test]
fn an_arrow_on_any_track_passes_over_a_failed_bin_without_touching_its_cross() {
    let scene = scene_of("items=0.5,0.42,0.48,0.44,0.46,0.42&fail=1,2");
    let drawing = draw(&scene, 1_200.0, None);
    let passed = drawing.cell(BinId::from_index(1)).unwrap();
    // The strokes are 2.5 wide for a cross, and 1.8 for an arrow.
    let cross_top = passed.rect.y + passed.cross_centre().1 - super::bin::CROSS_ARM - 1.25;
    for track in 0..arrows::TRACKS {
        let (_, y) = arrows::route(&drawing, &scene.promotions[0], track).unwrap()[1];
        assert!(y + 0.9 < cross_top, "track {track} is at {y}, and the cross at {cross_top}");
    }
}

#[test]
fn pointing_at_an_empty_bin_fades_nothing_and_an_overloaded_bin_never_fades() {
    let mut scene = scene_of("items=0.4");
    let lit = |scene: &Scene, bin| -> Vec<u32> {
        let drawing = draw(scene, 900.0, None);
        drawing.related(BinId::new(bin), None).iter().map(|cell| cell.id().number()).collect()
    };
    assert_eq!((lit(&scene, 1), lit(&scene, 2)), (vec![1, 5, 7], vec![]));
    scene.bins_mut().nth(2).unwrap().load = 2.into();
    assert_eq!(lit(&scene, 1), [1, 3, 5, 7]);
}

#[test]
fn the_legend_lists_only_what_is_drawn() {
    use Term::*;
    assert_eq!(Term::used_in(&scene_of("items=0.6,0.6")), [Primary, Standby, Reserve]);
    assert_eq!(
        Term::used_in(&scene_of("eta=1&items=0.6&fail=1")),
        [Primary, Standby, Failed, Promoted]
    );
}

#[test]
fn titles_and_sizes_are_in_the_users_units() {
    let scene = scene_of("capacity=150&items=55");
    assert_eq!(scene.cards[0].title, "Sizes 50–60");
    let sizes = scene.bins().flat_map(|bin| &bin.parts).map(|part| &*part.slices[0].size);
    assert_eq!(sizes.collect::<Vec<_>>(), ["55", "27.5", "27.5"]);
}

#[test]
fn printed_lines_hold_every_bin_once() {
    let scene = scene_of(FOUR_ITEMS);
    let lines = Drawing::new(&scene, Space { width: 400.0, height: None }, &Unfolded::All).lines();
    let bins = lines.iter().map(|line| line.to_string().matches("class=\"bin ").count());
    assert!(lines.len() > 3 && bins.sum::<usize>() == 42);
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
                    assert!(node_count(&draw(&scene, 900.0, None).svg()) <= 4_500);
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
    let drawing = draw(&scene, 300.0, None);
    let to = |from, direction| drawing.neighbour(BinId::new(from)?, direction).map(BinId::number);
    assert_eq!(to(1, Direction::Next), Some(2));
    assert_eq!(to(1, Direction::Previous), None);
    assert_eq!(to(2, Direction::Down), Some(6));
}

#[test]
fn an_export_keeps_text_as_text_and_needs_no_stylesheet() {
    let label = Svg::text("label", 0.0, 0.0, "<b>&\u{1}");
    let (file, _) = figure_file(label, "</title><script>", &[]);
    assert!(file.contains("&lt;b&gt;&amp; <") && !file.contains("<script"));
    assert!(!file.contains("var("), "a colour was left to the page");
}
