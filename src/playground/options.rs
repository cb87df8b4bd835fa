//! The page's choices that have names, and the options that a link may carry.

use std::marker::PhantomData;

use crate::error::{Error, Result, quoted};
use crate::io::Fragment;

/// One of a few choices, each with a name for links and a title for people.
pub trait Named: Copy + PartialEq + 'static {
    const ALL: &[Self];
    const WORDS: &[(&str, &str)];

    fn index(self) -> usize;

    fn name(self) -> &'static str {
        Self::WORDS[self.index()].0
    }

    fn title(self) -> &'static str {
        Self::WORDS[self.index()].1
    }

    fn named(name: &str) -> Result<Self> {
        place_of(name, Self::WORDS).map(|index| Self::ALL[index])
    }
}

fn place_of(name: &str, words: &[(&str, &str)]) -> Result<usize> {
    words.iter().position(|(known, _)| *known == name).ok_or_else(|| {
        let known: Vec<_> = words.iter().map(|(known, _)| *known).collect();
        Error::invalid(format!("{} is not one of {}", quoted(name), known.join(", ")))
    })
}

/// Declares a [`Named`] enum, whose first variant is its default.
macro_rules! named {
    ($type:ident { $($variant:ident = $name:literal $title:literal,)+ }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type { $($variant),+ }

        impl $crate::playground::Named for $type {
            const ALL: &[Self] = &[$(Self::$variant),+];
            const WORDS: &[(&str, &str)] = &[$(($name, $title)),+];

            fn index(self) -> usize {
                self as usize
            }
        }

        impl Default for $type {
            fn default() -> Self {
                <Self as $crate::playground::Named>::ALL[0]
            }
        }
    };
}
pub(super) use named;

named!(View {
    Explain = "explain" "Explain",
    Classes = "classes" "Classes",
    Proof = "proof" "Proof",
    Items = "items" "Items",
    Pack = "pack" "Pack it yourself",
    Compare = "compare" "Compare",
    Exercises = "exercises" "Exercises",
});

named!(Stage {
    Picture = "picture" "Picture",
    Table = "table" "Table",
    Overview = "overview" "Overview",
});

named!(Speed {
    Slow = "slow" "Slow",
    Normal = "normal" "Normal",
    Fast = "fast" "Fast",
});

named!(Theme {
    Auto = "auto" "As the reader's system",
    Light = "light" "Light",
    Dark = "dark" "Dark",
});

named!(Control {
    Parameters = "parameters" "Parameters",
    Sizes = "sizes" "Sizes",
    Timeline = "timeline" "Timeline",
    Panel = "panel" "Explanations",
});

named!(Lock {
    Eta = "eta" "η",
    F = "f" "f",
    Capacity = "capacity" "Capacity",
    Algorithm = "algorithm" "Algorithm",
    Items = "items" "Items",
});

impl View {
    /// These show the algorithm's packing, and differ in the panel beside it.
    pub const PANELS: [Self; 4] = [Self::Explain, Self::Classes, Self::Proof, Self::Items];

    pub fn is_panel(self) -> bool {
        Self::PANELS.contains(&self)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Set<T>(u8, PhantomData<T>);

impl<T: Named> Set<T> {
    pub fn contains(self, member: T) -> bool {
        self.0 >> member.index() & 1 == 1
    }

    pub fn toggle(&mut self, member: T) {
        self.0 ^= 1 << member.index();
    }

    fn of(members: &[T]) -> Self {
        Self(members.iter().fold(0, |bits, member| bits | 1 << member.index()), PhantomData)
    }

    fn parse(list: &str) -> Result<Self> {
        let names = list.split(',').filter(|name| !matches!(*name, "" | "none"));
        Ok(Self::of(&names.map(T::named).collect::<Result<Vec<_>>>()?))
    }

    fn list(self) -> String {
        let members = T::ALL.iter().filter(|&&member| self.contains(member));
        let names: Vec<_> = members.map(|member| member.name()).collect();
        if names.is_empty() { "none".into() } else { names.join(",") }
    }
}

/// How the page presents itself, whatever the scenario.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Options {
    pub is_embedded: bool,
    pub theme: Theme,
    /// What an embed shows. The full page shows everything.
    pub controls: Set<Control>,
    pub locks: Set<Lock>,
}

impl Default for Options {
    fn default() -> Self {
        let controls = Set::of(&[Control::Parameters, Control::Sizes, Control::Timeline]);
        Self { is_embedded: false, theme: Theme::Auto, controls, locks: Set::default() }
    }
}

/// Reads the options of a link one by one. A bad one is noted, and does not spoil the others.
pub(super) struct OptionReader<'a> {
    pub fragment: &'a Fragment,
    pub flaw: Option<Error>,
}

impl OptionReader<'_> {
    pub fn read<T>(&mut self, key: &str, parse: fn(&str) -> Result<T>) -> Option<T> {
        parse(self.fragment.option(key)?).map_err(|error| self.flaw = Some(error.at(key))).ok()
    }

    pub fn options(&mut self) -> Options {
        Options {
            is_embedded: self
                .fragment
                .option("embed")
                .is_some_and(|on| !matches!(on, "0" | "false")),
            theme: self.read("theme", Theme::named).unwrap_or_default(),
            controls: self.read("controls", Set::parse).unwrap_or(Options::default().controls),
            locks: self.read("lock", Set::parse).unwrap_or_default(),
        }
    }
}

impl Options {
    pub fn shows(&self, control: Control) -> bool {
        !self.is_embedded || self.controls.contains(control)
    }

    /// The `key=value` pairs of the options that are not at their default.
    pub(super) fn pairs(&self) -> Vec<String> {
        let default = Self::default();
        let pairs = [
            (self.is_embedded, "embed", "1".into()),
            (self.theme != default.theme, "theme", self.theme.name().into()),
            (self.controls != default.controls, "controls", self.controls.list()),
            (self.locks != default.locks, "lock", self.locks.list()),
        ];
        let set = pairs.into_iter().filter(|(is_set, ..)| *is_set);
        set.map(|(_, key, value): (_, _, String)| format!("{key}={value}")).collect()
    }
}
