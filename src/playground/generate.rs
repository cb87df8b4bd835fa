//! The seeded generators and the chaos mode, as their dialogs set them.

use super::options::named;
use super::revise::Cause;
use super::tasks::Slot;
use super::{Field, Intake, Playground};
use crate::error::{Error, Result, counted, thousands};
use crate::generate::{Generator, chaos};
use crate::io::whole_number;
use crate::limits::{MAX_EVENTS, MAX_ITEMS};
use crate::model::Grid;
use crate::timeline::Revision;

named!(Distribution {
    Uniform = "uniform" "Uniform over a range",
    Weibull = "weibull" "Weibull",
    Small = "small" "All small",
    OneClass = "class" "One class",
});

impl Playground {
    pub(super) fn generate(&mut self, intake: Intake) {
        let count = self.form.parse(Field::Count, |text| count(text, MAX_ITEMS));
        let seed = self.form.parse(Field::Seed, whole_number);
        let (Some(count), Some(seed), Some(generator)) = (count, seed, self.generator()) else {
            return;
        };
        let setup = self.scenario().with_events(Vec::new());
        let capacity = setup.capacity;
        let draw = async move |pace: &_| generator.generate(&setup, count, seed.into(), pace).await;
        self.tasks.start(Slot::Edit, Some("Drawing sizes"), draw, move |playground, events| {
            match events {
                Ok(events) => {
                    // The next draw is a different one, unless the seed is typed back.
                    playground.form.set(Field::Seed, seed.wrapping_add(1).to_string());
                    let text = format!("Drew {} from seed {seed}.", counted(count, "item"));
                    playground.take_items(events, capacity, intake, text);
                }
                Err(error) => playground.refused(&Cause::Edit, error),
            }
        });
    }

    fn generator(&mut self) -> Option<Generator> {
        Some(match self.distribution {
            Distribution::Uniform => {
                let [low, high] =
                    [Field::Low, Field::High].map(|field| self.form.parse(field, str::parse));
                Generator::Uniform { low: low?, high: high? }
            }
            Distribution::Weibull => Generator::Weibull,
            Distribution::Small => Generator::Small,
            Distribution::OneClass => Generator::OneClass(self.class_to_draw()),
        })
    }

    /// The class that was chosen, if it still occurs at this η.
    pub fn class_to_draw(&self) -> Grid {
        let chosen = self.timeline.classes().grids().find(|&grid| grid == self.class_drawn);
        chosen.unwrap_or(Grid::LARGEST)
    }

    pub(super) fn start_chaos(&mut self) {
        let count = self.form.parse(Field::ChaosEvents, |text| count(text, MAX_EVENTS));
        let seed = self.form.parse(Field::ChaosSeed, whole_number);
        let (Some(count), Some(seed)) = (count, seed) else { return };
        let now = self.timeline.position();
        let past = self.scenario().with_events(self.scenario().events[..now].to_vec());
        let draw = async move |pace: &_| chaos(&past, count, seed.into(), pace).await;
        self.tasks.start(Slot::Edit, Some("Drawing events"), draw, move |playground, events| {
            match events {
                Ok(events) => {
                    playground.dialog = None;
                    playground.timeline.seek(now);
                    let revision =
                        Revision { position: Some(now), ..playground.timeline.branch(events) };
                    playground.revise(revision, Cause::Chaos);
                }
                Err(error) => playground.refused(&Cause::Edit, error),
            }
        });
    }
}

fn count(text: &str, most: usize) -> Result<usize> {
    match whole_number(&text.replace([',', ' '], ""))? as usize {
        count if (1..=most).contains(&count) => Ok(count),
        _ => Err(Error::invalid(format!("it must be from 1 to {}", thousands(most)))),
    }
}
