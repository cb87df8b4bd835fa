//! What a student gets on handing in: the score, and the link or file to send.

use web_sys::HtmlElement;
use yew::prelude::*;

use crate::lesson::homework::Attempt;
use crate::web::browser::{Site, files};
use crate::web::hooks::use_site;
use crate::web::widgets::{Button, Copyable, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub attempt: Attempt,
    /// A course system has the score.
    pub is_delivered: bool,
    /// Hand in was just pressed, at the other end of the page.
    pub takes_focus: bool,
}

#[component]
pub fn Receipt(Props { attempt, is_delivered, takes_focus }: &Props) -> Html {
    let (site, node) = (use_site(), use_node_ref());
    use_effect_with((node.clone(), *takes_focus), |(node, takes_focus)| {
        if let Some(receipt) = node.cast::<HtmlElement>().filter(|_| *takes_focus) {
            _ = receipt.focus();
        }
    });
    let (right, total) = attempt.score();
    let advice = if *is_delivered {
        "The course system has your score. You can keep this link or file as a receipt."
    } else {
        "Nothing has been sent yet. Send this link or file to your lecturer."
    };
    let Attempt { homework, student, .. } = attempt;
    let name = format!("homework-{}-{student:.60}.txt", homework.seed);
    let contents = format!("{student}: {homework}\n{}\n", link(attempt, &site));
    html! {
        <div class="receipt" ref={node} tabindex="-1">
            <p><strong>{ text(format!("You scored {right} of {total}. {advice}")) }</strong></p>
            { saved_link(attempt, &site) }
            <Button label="Save as a file"
                on_click={move |()| files::save(&name, "text/plain", contents.as_bytes())} />
        </div>
    }
}

pub fn saved_link(attempt: &Attempt, site: &Site) -> Html {
    html! { <Copyable label="Link" value={link(attempt, site)} /> }
}

/// Marking needs only the fragment, so a page with no public address gives just that.
fn link(attempt: &Attempt, site: &Site) -> String {
    let fragment = attempt.fragment();
    site.link(&fragment).unwrap_or(format!("#{fragment}"))
}
