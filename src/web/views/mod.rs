//! The views. A new one takes its folder, its name in [`View`], and an entry in [`VIEWS`].

mod compare;
mod homework;
mod learn;
mod pack;
mod playground;
mod practice;

use yew::prelude::*;

use super::dialogs::Dialog;
use super::editor::EditorHandle;
use super::on_demand::on_demand;
use crate::app::options::Options;
use crate::app::route::{Route, View};

on_demand!(lesson: learn::Learn);
on_demand!(study: compare::Compare);
on_demand!(practice: pack::Pack);
on_demand!(practice: practice::Practice);
on_demand!(practice: homework::HomeworkView);

#[derive(Clone, Properties, PartialEq)]
pub struct ViewProps {
    pub editor: EditorHandle,
    pub options: Options,
    pub route: Route,
    pub is_playing: bool,
    pub on_dialog: Callback<Dialog>,
}

pub struct Entry {
    pub view: View,
    /// Its name in the top bar.
    pub tab: &'static str,
    /// Its own styles, which are nested in `.hs`.
    pub styles: &'static str,
    render: fn(ViewProps) -> Html,
}

/// In the order of the top bar. The first also shows the playground's panels.
pub const VIEWS: &[Entry] = &[
    Entry {
        view: View::Playground,
        tab: "Playground",
        styles: include_str!("../../../www/styles/playground.css"),
        render: |props| html! { <playground::Playground ..props /> },
    },
    Entry {
        view: View::Learn,
        tab: "Learn",
        styles: include_str!("../../../www/styles/learn.css"),
        render: |props| html! { <Learn ..props /> },
    },
    Entry {
        view: View::Pack,
        tab: "Pack it yourself",
        styles: include_str!("../../../www/styles/pack.css"),
        render: |props| html! { <Pack ..props /> },
    },
    Entry {
        view: View::Compare,
        tab: "Compare",
        styles: include_str!("../../../www/styles/compare.css"),
        render: |props| html! { <Compare ..props /> },
    },
    Entry {
        view: View::Practice,
        tab: "Practice",
        styles: include_str!("../../../www/styles/practice.css"),
        render: |props| html! { <Practice ..props /> },
    },
    Entry {
        view: View::Homework,
        tab: "Homework",
        styles: include_str!("../../../www/styles/homework.css"),
        render: |props| html! { <HomeworkView ..props /> },
    },
];

pub fn render(props: ViewProps) -> Html {
    let entry = VIEWS.iter().find(|entry| entry.view == props.route.view);
    (entry.unwrap_or(&VIEWS[0]).render)(props)
}
