//! Text fields. What was typed stays as typed, beside whatever is wrong with it.

use crate::error::Result;
use crate::model::Exact;
use crate::scenario::Scenario;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Eta,
    F,
    Capacity,
    Classes,
    Title,
    Caption,
    Sizes,
    Find,
    Count,
    Low,
    High,
    Seed,
    ChaosEvents,
    ChaosSeed,
    Pasted,
    ImportCapacity,
    EmbedStep,
    Replica,
}

#[derive(Clone, Debug, Default)]
struct Input {
    text: String,
    error: Option<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Form([Input; Field::Replica as usize + 1]);

impl Field {
    /// The fields that mirror a part of the scenario.
    const SETTINGS: [Self; 6] =
        [Self::Eta, Self::F, Self::Capacity, Self::Classes, Self::Title, Self::Caption];

    /// It takes effect when typing pauses or the focus leaves, with no button.
    pub fn applies_itself(self) -> bool {
        Self::SETTINGS.contains(&self)
            || matches!(self, Self::Pasted | Self::ImportCapacity | Self::EmbedStep)
    }

    fn setting(self, scenario: &Scenario) -> String {
        match self {
            Self::Eta => scenario.params.eta().to_string(),
            Self::F => scenario.params.f().to_string(),
            Self::Capacity => scenario.capacity.to_string(),
            Self::Classes => scenario.classes().to_string(),
            Self::Title => scenario.title.clone().unwrap_or_default(),
            _ => scenario.caption.clone().unwrap_or_default(),
        }
    }
}

impl Form {
    pub fn new(scenario: &Scenario) -> Self {
        let mut form = Self::default();
        form.show(scenario);
        for (field, text) in [
            (Field::Count, "30"),
            (Field::Seed, "1"),
            (Field::ChaosEvents, "40"),
            (Field::ChaosSeed, "1"),
            (Field::Replica, "0.51"),
        ] {
            form.set(field, text.into());
        }
        form
    }

    pub fn text(&self, field: Field) -> &str {
        &self.0[field as usize].text
    }

    pub fn error(&self, field: Field) -> Option<&str> {
        self.0[field as usize].error.as_deref()
    }

    pub(super) fn set(&mut self, field: Field, text: String) {
        self.0[field as usize] = Input { text, error: None };
    }

    /// The value, if there is one. Otherwise the error goes beside the field.
    pub(super) fn accept<T>(&mut self, field: Field, outcome: Result<T>) -> Option<T> {
        self.0[field as usize].error = outcome.as_ref().err().map(ToString::to_string);
        outcome.ok()
    }

    pub(super) fn parse<T>(
        &mut self,
        field: Field,
        parse: impl FnOnce(&str) -> Result<T>,
    ) -> Option<T> {
        self.accept(field, parse(self.text(field).trim()))
    }

    pub(super) fn show(&mut self, scenario: &Scenario) {
        Field::SETTINGS.into_iter().for_each(|field| self.set(field, field.setting(scenario)));
    }

    /// Shows the settings that differ from `old`, except the one that is being typed.
    pub(super) fn follow(&mut self, old: &Scenario, new: &Scenario, typed: Option<Field>) {
        for field in Field::SETTINGS {
            if Some(field) != typed && field.setting(old) != field.setting(new) {
                self.set(field, field.setting(new));
            }
        }
    }

    /// Keeps the generator's range within the capacity.
    pub(super) fn suggest_range(&mut self, scenario: &Scenario) {
        let high = self.text(Field::High).parse::<Exact>().ok();
        let tenth = scenario.capacity.checked_div(10.into()).unwrap_or(Exact::ZERO);
        if high.is_none_or(|high| high > scenario.capacity || high < tenth) {
            self.set(Field::Low, "0".into());
            self.set(Field::High, scenario.capacity.to_string());
        }
    }
}
