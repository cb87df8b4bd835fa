//! The files that can be saved.

use super::tasks::Slot;
use super::{Effect, Export, Playground, View};
use crate::figure::{picture_file, standalone_svg};
use crate::io::{placement_csv, write_scenario};
use crate::study::sweeps_csv;

const CHART_WIDTH: f64 = 560.0;

impl Playground {
    pub(super) fn export(&mut self, export: Export) {
        let download = |name, mime| {
            move |playground: &mut Self, text| {
                playground.effects.push(Effect::Download { name, mime, text })
            }
        };
        let scenario = self.timeline.scenario().clone();
        match export {
            Export::Scenario => {
                let write = async move |pace: &_| write_scenario(&scenario, pace).await;
                let save = download("scenario.json", "application/json");
                self.tasks.start(Slot::Request, Some("Saving"), write, save);
            }
            Export::Placement => {
                let state = self.timeline.state().clone();
                let write = async move |pace: &_| placement_csv(&scenario, &state, pace).await;
                self.tasks.start(
                    Slot::Request,
                    Some("Saving"),
                    write,
                    download("placement.csv", "text/csv"),
                );
            }
            Export::Svg => download("packing.svg", "image/svg+xml")(self, self.picture_file().0),
            Export::Png => {
                let (svg, size) = self.picture_file();
                self.effects.push(Effect::DownloadPng { svg, size });
            }
            Export::Chart(index) => {
                let Some(chart) = self.studies.sweeps.get(index) else { return };
                let (svg, _) = standalone_svg(
                    chart.svg(CHART_WIDTH),
                    (CHART_WIDTH, chart.height()),
                    &self.settings(),
                    false,
                );
                download("chart.svg", "image/svg+xml")(self, svg);
            }
            Export::Charts => {
                download("comparison.csv", "text/csv")(self, sweeps_csv(&self.studies.sweeps))
            }
        }
    }

    fn picture_file(&self) -> (String, (f64, f64)) {
        let mut scene = self.scene();
        scene.pick(&[]);
        let caption = match self.view {
            View::Pack => format!("A packing made by hand, {}", self.settings()),
            View::Exercises => format!("Exercise: {}", self.quiz.kind.title()),
            _ => {
                let (title, window) = (self.scenario().algorithm.title(), self.window());
                format!("{title}, {}: {window}", self.settings())
            }
        };
        let title = self.scenario().title.as_ref().filter(|_| self.view != View::Exercises);
        let caption = title.map(|title| format!("{title}. ")).unwrap_or_default() + &caption;
        picture_file(&scene, &caption)
    }

    fn settings(&self) -> String {
        let params = self.scenario().params;
        format!("η = {}, f = {}", params.eta(), params.f())
    }
}
