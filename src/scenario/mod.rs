//! Scenarios: what they are, and how they travel.

mod encoding;
mod items;
mod json;
mod link;
mod number;
mod read;
mod requests;
mod rules;
mod script;
mod setup;
mod write;

pub use items::ItemOptions;
pub use link::{Fragment, decode_link, encode_link, write_link};
pub use read::read_scenario;
pub use requests::{Request, item_options, optimum_request, ratio_request, verify_request};
pub use script::{Event, Scenario};
pub use write::write_scenario;
