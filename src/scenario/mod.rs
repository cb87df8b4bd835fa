//! Scenarios: what they are, and how they travel.

mod chaos;
mod csv;
mod encoding;
mod generate;
mod history;
mod items;
mod json;
mod link;
mod number;
mod read;
mod requests;
mod rules;
mod script;
mod setup;
mod timeline;
mod token;
mod write;

pub use chaos::chaos;
pub use csv::placement_csv;
pub use generate::Generator;
pub use history::{History, Origin};
pub use items::{Item, ItemList, ItemOptions, Reading, parse_items, read_items};
pub use link::{Fragment, decode_link, encode_link, write_link};
pub use number::{typed_size, whole_number};
pub use read::read_scenario;
pub use requests::{Request, item_options, optimum_request, ratio_request, verify_request};
pub use rules::check_heading;
pub use script::{Event, Scenario};
pub use timeline::{Misfits, Rebuilt, Revision, Timeline};
pub use write::write_scenario;
