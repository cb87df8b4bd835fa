//! Scenarios: what they are, and how they travel.

mod chaos;
mod encoding;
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
mod write;

pub use chaos::chaos;
pub use history::{History, Origin};
pub use items::ItemOptions;
pub use link::{Fragment, decode_link, encode_link, write_link};
pub use read::read_scenario;
pub use requests::{Request, item_options, optimum_request, ratio_request, verify_request};
pub use script::{Event, Scenario};
pub use timeline::{Misfits, Rebuilt, Revision, Timeline};
pub use write::write_scenario;
