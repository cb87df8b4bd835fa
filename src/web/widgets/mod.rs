//! The small parts that views are made of. None of them knows the document.

mod button;
mod choice;
mod copy;
mod field;
mod file_picker;
mod modal;
mod progress;
mod table;
mod text;

pub use button::{Button, Icon, Tile};
pub use choice::{Checkbox, Select, Tabs};
pub use copy::{Copyable, NO_ADDRESS};
pub use field::TextField;
pub use file_picker::{FilePicker, files_in};
pub use modal::Modal;
pub use progress::{ProgressBar, job_status};
pub use table::{Row, table};
pub use text::{prose, text};
