//! A scene as a picture with its legend, or as a table. Every view of bins shows one.

use std::rc::Rc;

use gloo::utils::window;
use yew::prelude::*;

use super::hooks::{use_listener, use_shared, use_site};
use super::picture::{Legend, Picture, Press};
use super::widgets::{Button, Row, Select, table};
use crate::explain::approximate;
use crate::figure::{Bin, Reveal, Role, Scene};
use crate::model::ItemId;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Display {
    #[default]
    Picture,
    Table,
}

/// The scene on the stage and its caption, which the Share dialog saves as a picture.
#[derive(Default)]
pub struct CurrentScene(pub Option<(Rc<Scene>, AttrValue)>);

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Rc<Scene>,
    /// For the exported picture.
    pub caption: AttrValue,
    pub on_press: Callback<Press>,
    /// What pressing a bin does, in place of "Fail" or "Recover".
    #[prop_or_default]
    pub verb: Option<&'static str>,
    #[prop_or_default]
    pub display: Display,
    #[prop_or_default]
    pub reveal: Reveal,
    #[prop_or_default]
    pub selected: Option<ItemId>,
    #[prop_or_default]
    pub highlights_related: bool,
    /// Keeps the picture's text as large as the page's, even if the bins must then scroll.
    #[prop_or_default]
    pub is_presenting: bool,
    /// Shown beside the legend.
    #[prop_or_default]
    pub children: Html,
}

/// It belongs in an element of class `stage`.
#[component]
pub fn Stage(props: &Props) -> Html {
    let Props { scene, on_press, reveal, selected, highlights_related, .. } = props;
    let (site, current) = (use_site(), use_shared::<CurrentScene>());
    use_effect_with((scene.clone(), props.caption.clone()), move |shown| {
        current.replace(CurrentScene(Some(shown.clone())));
        move || drop(current.take())
    });
    let zoom = use_projector_zoom(props.is_presenting);
    let is_picture = props.display == Display::Picture;
    html! {
        <>
            <div class="scroller">
                if is_picture {
                    <Picture {scene} {on_press} {zoom} reveal={reveal.clone()} selected={*selected}
                        highlights_related={*highlights_related} fills_height={site.owns_window()} />
                } else {
                    { bin_table(props) }
                }
            </div>
            <div class="key">
                if is_picture { <Legend {scene} /> }
                { props.children.clone() }
            </div>
        </>
    }
}

/// A picture's smallest text, 9.5 px, becomes 24 px in a window of 1920 by 1080.
#[hook]
fn use_projector_zoom(is_presenting: bool) -> f64 {
    let redraw = use_force_update();
    let on_resize = Callback::from(move |_| redraw.force_update());
    use_listener(is_presenting.then(|| window().into()), "resize", on_resize);
    if !is_presenting {
        return 1.0;
    }
    let [width, height] = [window().inner_width(), window().inner_height()]
        .map(|length| length.ok().and_then(|length| length.as_f64()).unwrap_or(0.0));
    (2.55 * f64::min(width / 1_920.0, height / 1_080.0)).max(1.0)
}

/// The menu that chooses between the picture and the table.
pub fn display_menu(display: &UseStateHandle<Display>) -> Html {
    let choices = vec![(Display::Picture, "Picture".into()), (Display::Table, "Table".into())];
    html! { <Select<Display> label="Show as" {choices} value={**display} on_change={display.setter()} /> }
}

fn bin_table(Props { scene, on_press, verb, .. }: &Props) -> Html {
    let row = |group: &str, bin: &Bin| {
        let tag = bin.tag.as_ref().map(|tag| format!(", {}", tag.text)).unwrap_or_default();
        let mut row = Row::of([
            bin.id.to_string(),
            group.into(),
            bin.condition().to_owned() + &tag,
            approximate(bin.load),
            bin.items_as(&[Role::Primary, Role::Lost]),
            bin.items_as(&[Role::Promoted]),
            bin.items_as(&[Role::Standby]),
        ]);
        let verb = verb.unwrap_or(if bin.failed { "Recover" } else { "Fail" });
        let press = Press { bin: bin.id, item: None, with_shift: false };
        let (label, on_click) = (format!("{verb} {}", bin.id), on_press.reform(move |()| press));
        row.cells.push(html! { <Button class="link" {label} {on_click} /> });
        Row { class: if bin.is_picked { "current" } else { bin.condition() }, ..row }
    };
    let rows = scene.cards.iter().flat_map(|card| {
        let group = [card.title.as_str(), card.status_word()].join(" ");
        card.runs.iter().flat_map(|run| &run.bins).map(move |bin| row(&group, bin))
    });
    let columns = ["Bin", "Group", "State", "Load", "Primaries", "Promoted", "Standbys", "Action"];
    table("The items in each bin", &columns, rows)
}
