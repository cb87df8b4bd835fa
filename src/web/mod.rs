//! The page: Yew components with props, and hooks that hide the browser.
//!
//! Each module uses only those listed before it.

/// Files, the clipboard, the clock, and where the playground is mounted.
mod browser;

/// A feature's state, sliced jobs, timers and keys.
mod hooks;

/// A hook that measures an element.
mod size;

/// Buttons, fields, tables and translatable text.
mod widgets;

/// Components that are fetched when they are first shown.
mod on_demand;

/// A scene drawn to fit its space, with its pointer and keyboard handling.
mod picture;

/// A scene as a picture with its legend, or as a table.
mod stage;

/// Turning the pages of a large packing.
mod pager;

/// The handle through which components read and edit the document.
mod editor;

/// The controls of the search for the best packing.
mod best;

/// The text above a view.
mod intro;

/// A field for one of the scenario's settings.
mod setting;

/// Examples, Share, Import, Help and the random generators.
mod dialogs;

/// The row of controls that edit the scenario.
mod controls;

/// One folder for each view, and the table that lists them.
mod views;

/// The message after a crash.
mod crash;

/// The root component, the address, and the host's messages.
mod shell;

/// The stylesheet.
mod styles;

/// Starting and freeing a playground.
mod mount;

#[cfg(not(feature = "split"))]
pub use mount::mount;
