//! Reading and writing: scenario files, links, lists of items and the placement CSV.

mod csv;
mod deflate;
mod detect;
mod encoding;
mod items;
pub mod json;
mod link;
mod number;
mod read;
mod write;

pub use csv::{csv_number, csv_text, for_excel, manual_placement_csv, placement_csv};
pub use deflate::deflate;
pub use detect::{is_scenario, is_scenario_file, is_workbook};
pub use encoding::decode;
pub use items::{Answer, Question, with_unit};
pub use items::{ImportedPacking, is_placement, read_placement};
pub use items::{Item, ItemList, ItemOptions, Reading, parse_items, read_item_text, read_items};
pub use link::{Fragment, decode_link, encode_link, write_link};
pub use number::{typed_size, whole_number};
#[cfg(not(feature = "split"))]
pub use read::ReplicasJson;
pub use read::read_scenario;
pub use write::write_scenario;
