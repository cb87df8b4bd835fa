//! The examples, which are ordinary scenario files in `www/examples`.

#[cfg(test)]
mod tests;

use crate::scenario::Scenario;

/// In the order of the menu.
pub const EXAMPLES: &[Example] = &[
    FOUR_ITEMS,
    example!("four-items-invalid", 4, ManualPacking),
    example!("first-fit", 4, ManualPacking),
    example!("complete-group", 10, Explain),
    example!("unavailable-group", 9, Explain),
    example!("super-replicas", 14, Explain),
    example!("four-items-stretch-fit", 4, Compare),
    BAD_INPUTS[0],
    BAD_INPUTS[1],
];

/// The paper's four items, in the fewest bins.
pub const FOUR_ITEMS: Example = example!("four-items-valid", 4, ManualPacking);

/// Items on which Harmonic-Stretch does badly. Each scenario's `packing` is a far better one.
pub const BAD_INPUTS: [Example; 2] =
    [example!("bad-input", 16, Compare), example!("worse-input", 348, Compare)];

/// What the page shows when it is given nothing.
pub fn opening_example() -> Scenario {
    let file = include_str!("../../../www/examples/opening.json");
    Scenario::from_json(file).expect("the tests open this example")
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    /// The file's name without `.json`.
    pub name: &'static str,
    /// How many events have happened when it opens.
    pub step: usize,
    pub view: View,
    file: &'static str,
}

/// What an example opens on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Explain,
    Compare,
    /// The packing in the file, and not the algorithm's.
    ManualPacking,
}

impl Example {
    #[cfg(test)]
    pub fn named(name: &str) -> Option<&'static Self> {
        EXAMPLES.iter().find(|example| example.name == name)
    }

    /// It has a title and a caption.
    pub fn scenario(&self) -> Scenario {
        Scenario::from_json(self.file).expect("the tests open every example")
    }
}

macro_rules! example {
    ($name:literal, $step:literal, $view:ident) => {
        Example {
            name: $name,
            step: $step,
            view: View::$view,
            file: include_str!(concat!("../../../www/examples/", $name, ".json")),
        }
    };
}
use example;
