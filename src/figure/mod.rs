//! Pictures as pure data. A [`Scene`] says what there is, and a [`Drawing`] lays it out. Each part
//! of a drawing becomes a tree of [`Svg`] nodes, which the page shows and the export writes out.

mod arrows;
mod axis;
mod bin;
mod bounds;
mod card;
mod chart;
mod drawing;
mod export;
mod fit;
mod fold;
mod from_cluster;
mod from_manual;
mod gauge;
mod grid;
mod layout;
mod legend;
mod marks;
pub mod overview;
mod rect;
mod rows;
mod scene;
mod svg;
mod symbols;
mod thumbnail;
mod window;

pub use axis::size_axis;
pub use bin::Cell;
pub use bounds::{Bounds, bounds_chart};
pub use card::Frame;
pub use chart::{Chart, Series, Spacing};
pub use drawing::{Direction, Drawing};
pub use export::{STYLES, TOKENS, figure_file, picture_file};
pub use fit::Space;
pub use fold::{FOLD_REASON, Slot, Unfolded, has_folds};
pub use from_cluster::cluster_scene;
pub use from_manual::manual_scene;
pub use gauge::{Band, gauge};
pub use grid::tokens;
pub use legend::Term;
pub use marks::event_marks;
pub use rect::Rect;
pub use rows::rows;
pub use scene::{Bin, Part, Reveal, Role, Run, Scene, Slice, Status, Tag, hue};
pub use svg::{Svg, escaped};
pub use thumbnail::{BinAxis, Thumbnail};
pub use window::Window;

#[cfg(test)]
mod tests;
