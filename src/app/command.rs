//! What the page asks of the session, and what the session asks of the page.

use super::editor::{Author, Edit, Outcome};
use super::notice::Notice;
use super::route::Route;
use crate::error::Error;

pub enum Command {
    Edit {
        edit: Edit,
        revision: u64,
        feedback: Feedback,
    },
    /// Opens a scenario in the view that `route` names, or else in its default view.
    Open {
        edit: Edit,
        author: Author,
        route: Option<Route>,
    },
    OpenLink {
        link: String,
        author: Author,
    },
    Navigate(Route),
    /// Goes back to a view. A homework has its latest answers, and not those in the route.
    ReturnTo(Route),
    SetPresenting(bool),
    Seek(usize),
    Play(bool),
    /// The next step of the playback is due.
    Advance,
    /// The edits have paused, so the link is worth writing.
    WriteLink,
    Cancel,
    Notify(Notice),
    Dismiss,
}

/// Who hears how an edit ended.
#[derive(Default)]
pub struct Feedback {
    /// Shown in a notice if the edit is made.
    pub summary: Option<String>,
    /// Whoever asks for a reply shows a refusal too. Otherwise a notice does.
    pub reply: Option<Reply>,
}

pub type Reply = Box<dyn FnOnce(Outcome)>;

/// What the page must do once the session is no longer borrowed.
pub enum Effect {
    Reply(Reply, Outcome),
    /// The scenario has changed to this JSON.
    Changed(String),
    /// A link or a scenario could not be opened.
    Refused(Error),
}
