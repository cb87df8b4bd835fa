//! Pictures as pure data. A [`Scene`] says what there is, and [`Drawing`] lays it out as a tree
//! of [`Svg`] nodes, which the page shows and the export writes out.

mod axis;
mod bin;
mod chart;
mod drawing;
mod export;
mod from_cluster;
mod from_own;
mod gauge;
mod layout;
mod legend;
mod marks;
pub mod overview;
mod scene;
mod svg;
mod thumbnail;
mod window;

pub use axis::size_axis;
pub use chart::{Chart, Series, Spacing};
pub use drawing::Drawing;
pub use export::{STYLES, TOKENS, standalone_svg};
pub use from_cluster::{Names, cluster_scene};
pub use from_own::own_scene;
pub use gauge::{Band, gauge};
pub use layout::Rect;
pub use legend::{LEGEND, swatch};
pub use marks::event_marks;
pub use scene::{Bin, Part, Role, Scene, Slice, Tag, hue};
pub use svg::{Svg, escaped};
pub use thumbnail::thumbnail;
pub use window::Window;

#[cfg(test)]
mod tests;
