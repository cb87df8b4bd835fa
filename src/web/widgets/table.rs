//! A table whose first column names its rows.

use yew::prelude::*;

use super::text::text;

#[derive(Default)]
pub struct Row {
    pub class: &'static str,
    pub cells: Vec<Html>,
}

impl Row {
    pub fn of<C: Into<Html>>(cells: impl IntoIterator<Item = C>) -> Self {
        Self { class: "", cells: cells.into_iter().map(Into::into).collect() }
    }
}

/// Each cell carries its column's name, so that a wide table can be stacked on a narrow screen.
pub fn table(
    caption: impl Into<AttrValue>,
    columns: &[impl Clone + Into<AttrValue>],
    rows: impl IntoIterator<Item = Row>,
) -> Html {
    let columns: Vec<AttrValue> = columns.iter().cloned().map(Into::into).collect();
    let cell = |(index, content): (usize, Html)| match index {
        0 => html! { <th scope="row">{ content }</th> },
        _ => html! { <td data-column={columns.get(index).cloned()}>{ content }</td> },
    };
    let row = |Row { class, cells }| {
        html! { <tr {class}>{ for cells.into_iter().enumerate().map(cell) }</tr> }
    };
    let header = |name: &AttrValue| html! { <th scope="col">{ text(name) }</th> };
    html! {
        <table class={(columns.len() > 5).then_some("wide")}>
            <caption>{ text(caption) }</caption>
            <thead><tr>{ for columns.iter().map(header) }</tr></thead>
            <tbody>{ for rows.into_iter().map(row) }</tbody>
        </table>
    }
}
