//! The lecturer's dialog: setting a homework, and marking its hand-ins.

mod gradebook;
mod mark;
mod set;

use yew::prelude::*;

use self::mark::Mark;
use self::set::{Draft, Set};
use crate::web::hooks::{use_shared, use_shared_state};
use crate::web::widgets::Tabs;

#[derive(Clone, Copy, Default, PartialEq)]
enum Tab {
    #[default]
    Set,
    Mark,
}

#[component]
pub fn HomeworkDialog() -> Html {
    // These outlive the dialog, so that closing it loses nothing.
    let (tab, draft) = (use_shared_state::<Tab>(), use_shared::<Draft>());
    let (value, on_change) = (*tab.get(), tab.callback(|tab, chosen| *tab = chosen));
    let choices = vec![(Tab::Set, "Set".into()), (Tab::Mark, "Mark".into())];
    let expected = draft.borrow().homework().ok();
    html! {
        <>
            <Tabs<Tab> class="tabs" label="Task" {choices} {value} {on_change} />
            if value == Tab::Set { <Set /> } else { <Mark {expected} /> }
        </>
    }
}
