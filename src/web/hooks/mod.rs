//! Hooks that hide the browser from the components.

mod context;
mod events;
mod job;
mod store;

pub use context::{Shared, use_id, use_shared, use_shared_state, use_site};
pub use events::{clicker_step, is_within, use_escape, use_keys, use_listener, use_timeout};
pub use job::{JobHandle, use_job};
pub use store::{Store, use_store};
