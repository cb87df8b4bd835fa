//! Which view is showing, and that view's own options.

use std::collections::BTreeMap;

use strum::{Display, EnumString, VariantNames};

use super::link::Link;
use super::options::{OptionReader, Options, parse_name};
use crate::io::{Fragment, whole_number};
use crate::lesson::{Kind, chapter_number};
use crate::scenario::Scenario;

/// The names are those of `view=` in a link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum View {
    Playground,
    Explain,
    Classes,
    Proof,
    Items,
    Learn,
    Pack,
    Compare,
    #[strum(serialize = "exercises")]
    Practice,
    Homework,
}

impl View {
    /// These are the playground with a panel of details beside it.
    pub const PANELS: [Self; 4] = [Self::Explain, Self::Classes, Self::Proof, Self::Items];

    /// What a scenario opens in, unless its link says otherwise.
    pub fn default_for(scenario: &Scenario) -> Self {
        if scenario.packing.is_some() { Self::Pack } else { Self::Playground }
    }

    pub fn has_timeline(self) -> bool {
        self == Self::Playground || Self::PANELS.contains(&self)
    }

    /// The other views bring their own content, so their links need no scenario.
    pub fn shows_scenario(self) -> bool {
        self.has_timeline() || matches!(self, Self::Pack | Self::Compare)
    }
}

/// The options that a view reads for itself.
const VIEW_OPTIONS: [&str; 6] = ["exercise", "chapter", "questions", "seed", "student", "answers"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Route {
    pub view: View,
    options: BTreeMap<&'static str, String>,
}

impl From<View> for Route {
    fn from(view: View) -> Self {
        Self { view, options: BTreeMap::new() }
    }
}

impl Route {
    /// `None` if the link leaves the view to its scenario.
    pub fn read(reader: &mut OptionReader) -> Option<Self> {
        reader.read("seed", whole_number);
        reader.read("chapter", chapter_number);
        let exercise = reader.read("exercise", Kind::named).map(|_| View::Practice);
        let view = reader.read("view", parse_name).or(exercise)?;
        let given = |key| Some((key, reader.fragment.option(key)?.to_owned()));
        Some(Self { view, options: VIEW_OPTIONS.into_iter().filter_map(given).collect() })
    }

    /// A chapter of the lesson, counted from 1.
    pub fn chapter(number: usize) -> Self {
        Self::from(View::Learn).with("chapter", number)
    }

    /// Reads a whole link, whose bad options are ignored.
    pub fn parse(link: &str) -> Option<Self> {
        Self::read(&mut OptionReader { fragment: &Fragment::parse(link), error: None })
    }

    /// This route without a student's ID and answers, to share with others.
    pub fn anonymous(&self) -> Self {
        let mut route = self.clone();
        route.options.retain(|&key, _| !matches!(key, "student" | "answers"));
        route
    }

    pub fn option(&self, key: &str) -> Option<&str> {
        self.options.get(key).map(String::as_str)
    }

    /// The value goes into the address as it is, so it must not contain `&`, `#` or `%`.
    pub fn with(mut self, key: &'static str, value: impl ToString) -> Self {
        self.options.insert(key, value.to_string());
        self
    }

    /// What [`Self::parse`] reads.
    pub fn fragment(&self) -> String {
        self.pairs(View::Playground).join("&")
    }

    /// The `key=value` pairs that lead here, in a link whose scenario opens in `default`.
    fn pairs(&self, default: View) -> Vec<String> {
        let is_exercise = self.options.contains_key("exercise");
        let implied = if is_exercise { View::Practice } else { default };
        let view = (self.view != implied).then(|| format!("view={}", self.view));
        let own = |key| Some(format!("{key}={}", self.option(key)?));
        view.into_iter().chain(VIEW_OPTIONS.into_iter().filter_map(own)).collect()
    }
}

/// Everything in a link besides its scenario.
pub struct LinkState<'a> {
    pub options: Options,
    pub route: &'a Route,
    /// `None` is the last step.
    pub step: Option<usize>,
}

impl LinkState<'_> {
    /// The fragment to give to others, unless it needs a scenario that `link` does not hold.
    pub fn shared_fragment(&self, scenario: &Scenario, link: &Link) -> Option<String> {
        match link {
            _ if !self.route.view.shows_scenario() => Some(self.fragment(scenario, None)),
            Link::Ready(payload) => Some(self.fragment(scenario, Some(payload))),
            Link::Outdated | Link::TooLarge => None,
        }
    }

    /// `payload` is `scenario` as a link. It goes last, so that a cut link is always noticed.
    pub fn fragment(&self, scenario: &Scenario, payload: Option<&str>) -> String {
        let mut pairs = self.options.pairs();
        let default = payload.map_or(View::Playground, |_| View::default_for(scenario));
        pairs.extend(self.route.pairs(default));
        if let Some(payload) = payload {
            pairs.extend(self.step.map(|step| format!("step={step}")));
            pairs.push(payload.into());
        }
        pairs.join("&")
    }
}
