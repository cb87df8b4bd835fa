//! SCORM 1.2: the package that a lecturer uploads, and the calls that it makes to the course system.

mod package;
mod runtime;

pub use package::{PACKAGED_LINK_ATTRIBUTE, scorm_package};
pub use runtime::{CourseSystem, ScormApi};
