//! The options of a link that say how the page looks, whatever it shows.

use std::fmt::Display;
use std::str::FromStr;

use enumset::{EnumSet, EnumSetType};
use strum::{Display, EnumString, VariantArray, VariantNames};

use super::editor::Lock;
use crate::error::{Error, Result, quoted};
use crate::io::Fragment;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Options {
    pub is_embedded: bool,
    /// The layout for a projector.
    pub is_presenting: bool,
    pub theme: Theme,
    /// What an embed shows. The full page shows everything.
    pub controls: EnumSet<Control>,
    pub locks: EnumSet<Lock>,
}

#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Display, EnumString, VariantArray, VariantNames,
)]
#[strum(serialize_all = "lowercase")]
pub enum Theme {
    #[default]
    Auto,
    Light,
    Dark,
}

#[derive(Debug, Display, EnumSetType, EnumString, VariantNames)]
#[strum(serialize_all = "lowercase")]
pub enum Control {
    Parameters,
    Sizes,
    Timeline,
    Panel,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            is_embedded: false,
            is_presenting: false,
            theme: Theme::Auto,
            controls: !Control::Panel,
            locks: EnumSet::empty(),
        }
    }
}

impl Options {
    pub fn read(reader: &mut OptionReader) -> Self {
        let flag = |text: &str| Ok(!matches!(text, "0" | "false"));
        Self {
            is_embedded: reader.read("embed", flag).unwrap_or_default(),
            is_presenting: reader.read("present", flag).unwrap_or_default(),
            theme: reader.read("theme", parse_name).unwrap_or_default(),
            controls: reader.read("controls", parse_set).unwrap_or(Self::default().controls),
            locks: reader.read("lock", parse_set).unwrap_or_default(),
        }
    }

    pub fn shows(&self, control: Control) -> bool {
        !self.is_embedded || self.controls.contains(control)
    }

    /// The `key=value` pairs of the options that are not at their default.
    pub fn pairs(&self) -> Vec<String> {
        let write = |options: &Self| {
            [
                format!("embed={}", u8::from(options.is_embedded)),
                format!("present={}", u8::from(options.is_presenting)),
                format!("theme={}", options.theme),
                format!("controls={}", write_set(options.controls)),
                format!("lock={}", write_set(options.locks)),
            ]
        };
        let defaults = write(&Self::default());
        write(self).into_iter().filter(|pair| !defaults.contains(pair)).collect()
    }
}

/// Reads a link's options one by one. A bad one is noted, and does not spoil the others.
pub struct OptionReader<'a> {
    pub fragment: &'a Fragment,
    pub error: Option<Error>,
}

impl OptionReader<'_> {
    pub fn read<T>(&mut self, key: &str, parse: fn(&str) -> Result<T>) -> Option<T> {
        parse(self.fragment.option(key)?).map_err(|error| self.error = Some(error.at(key))).ok()
    }
}

/// The variant of an enum that has this name in links.
pub fn parse_name<T: FromStr + VariantNames>(name: &str) -> Result<T> {
    name.parse().map_err(|_| {
        Error::invalid(format!("{} is not one of {}", quoted(name), T::VARIANTS.join(", ")))
    })
}

fn parse_set<T: EnumSetType + FromStr + VariantNames>(list: &str) -> Result<EnumSet<T>> {
    list.split(',').filter(|name| !matches!(*name, "" | "none")).map(parse_name::<T>).collect()
}

fn write_set<T: EnumSetType + Display>(set: EnumSet<T>) -> String {
    let names: Vec<_> = set.iter().map(|member| member.to_string()).collect();
    if names.is_empty() { "none".into() } else { names.join(",") }
}

impl Theme {
    pub fn title(self) -> &'static str {
        match self {
            Self::Auto => "As the reader's system",
            Self::Light => "Light",
            Self::Dark => "Dark",
        }
    }
}

impl Control {
    pub fn title(self) -> &'static str {
        match self {
            Self::Parameters => "parameters",
            Self::Sizes => "sizes",
            Self::Timeline => "timeline",
            Self::Panel => "details",
        }
    }
}
