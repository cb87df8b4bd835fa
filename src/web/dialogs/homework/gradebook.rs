//! The marks as a table, and the hand-ins that were not counted.

use std::rc::Rc;

use yew::prelude::*;

use crate::error::{counted, thousands};
use crate::lesson::Kind;
use crate::lesson::homework::{Gradebook, Homework, Marked, Marking, Problem};
use crate::web::browser::{Site, files};
use crate::web::hooks::use_site;
use crate::web::widgets::{Button, Select, text};

/// A longer table or list would freeze the page while it is drawn.
const MAX_ROWS: usize = 1_000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub marking: Rc<Marking>,
    pub expected: Option<Homework>,
    /// More buttons.
    pub children: Html,
}

#[component]
pub fn Results(Props { marking, expected, children }: &Props) -> Html {
    let (site, chosen) = (use_site(), use_state(|| expected.clone()));
    let found = marking.homeworks();
    let homework = found.iter().find(|(it, _)| chosen.as_ref() == Some(it)).or(found.first());
    let Some(&(homework, _)) = homework else {
        return html! {
            <>
                <div class="row"><p role="status">{ text("No hand-in could be read.") }</p>{ children.clone() }</div>
                { problems("Not counted", marking.unreadable()) }
            </>
        };
    };
    let choice = |&(homework, count): &(&Homework, usize)| {
        (homework.clone(), format!("{} of {homework}", counted(count, "hand-in")).into())
    };
    let choices: Vec<_> = found.iter().map(choice).collect();
    let book = marking.gradebook(homework);
    let (name, csv) = (format!("homework-{}-marks.csv", homework.seed), book.csv());
    let summary = format!("Marked {} for {homework}.", counted(book.rows.len(), "student"));
    html! {
        <>
            if choices.len() > 1 {
                <Select<Homework> label="Mark" {choices} value={homework.clone()}
                    on_change={move |homework| chosen.set(Some(homework))} />
            }
            <p role="status"><strong>{ text(summary) }</strong></p>
            <div class="row">
                <Button class="primary" label="Save the marks as CSV"
                    on_click={move |()| files::save(&name, "text/csv", csv.as_bytes())} />
                { children.clone() }
            </div>
            { problems("Not counted", &book.problems) }
            { problems("Repeated", &book.exact_copies) }
            if !book.rows.is_empty() { { table(&book, &site) } }
        </>
    }
}

fn problems(title: &'static str, problems: &[Problem]) -> Html {
    let entry = |Problem { name, message }: &Problem| {
        html! { <li><strong><bdi>{ name }</bdi></strong>{ ": " }{ text(message.clone()) }</li> }
    };
    html! {
        if !problems.is_empty() {
            <h3>{ text(format!("{title}: {}", thousands(problems.len()))) }</h3>
            <ul class="problems" aria-label={title} tabindex="0">
                { for problems.iter().take(MAX_ROWS).map(entry) }
            </ul>
        }
    }
}

fn table(book: &Gradebook, site: &Site) -> Html {
    let row = |marked: &&Marked| {
        let student = html! { <bdi>{ marked.student.to_string() }</bdi> };
        let mark = |&is_right| html! { <td class={if is_right { "is-well" } else { "is-down" }}>{ u8::from(is_right) }</td> };
        html! {
            <tr>
                <th scope="row">
                    if let Some(href) = site.link(&marked.fragment()) {
                        <a {href} target="_blank" rel="noopener">{ student }</a>
                    } else {
                        { student }
                    }
                </th>
                <td class="unbroken">{ marked.score() }</td>
                { for marked.marks.iter().map(mark) }
            </tr>
        }
    };
    let header = |(index, kind): (usize, Kind)| {
        html! { <th scope="col" title={kind.title()}>{ format!("Q{}", index + 1) }</th> }
    };
    html! {
        <div class="marks-table" role="region" aria-label="Marks" tabindex="0">
            <table>
                if book.rows.len() > MAX_ROWS {
                    <caption>{ text(format!("The first {}. The CSV has them all.", thousands(MAX_ROWS))) }</caption>
                }
                <thead>
                    <tr>
                        <th scope="col">{ text("Student") }</th>
                        <th scope="col">{ text("Total") }</th>
                        { for book.homework.kinds().enumerate().map(header) }
                    </tr>
                </thead>
                <tbody>{ for book.rows.iter().take(MAX_ROWS).map(row) }</tbody>
            </table>
        </div>
    }
}
