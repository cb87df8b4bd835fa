//! The controls that the views are made of.

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::Ui;
use crate::model::BinId;
use crate::playground::{Action, Edit, Field, Named};

/// A longer paste would make a text field crawl, so it goes straight to the importer.
const LONGEST_PASTE: usize = 50_000;

/// One of several choices: its words, and what choosing it does.
pub type Choice = (String, Action);

pub fn choices<T: Named>(all: &[T], action: fn(T) -> Action) -> Vec<Choice> {
    all.iter().map(|&choice| (choice.title().into(), action(choice))).collect()
}

/// A text field, described by what sets it apart.
#[derive(Clone, Default)]
pub struct Entry {
    pub label: &'static str,
    pub class: &'static str,
    pub placeholder: &'static str,
    /// A field with rows takes several lines.
    pub rows: Option<&'static str>,
    pub is_locked: bool,
    pub on_enter: Option<Action>,
}

impl Entry {
    pub fn new(label: &'static str, class: &'static str) -> Self {
        Self { label, class, ..Self::default() }
    }
}

impl Ui<'_> {
    pub fn on<E: 'static>(&self, action: Action) -> Callback<E> {
        self.send.reform(move |_| action.clone())
    }

    /// For events of which only some ask for anything.
    fn on_some<E: 'static>(&self, action: impl Fn(E) -> Option<Action> + 'static) -> Callback<E> {
        let send = self.send.clone();
        Callback::from(move |event| action(event).into_iter().for_each(|action| send.emit(action)))
    }

    /// With no action it is disabled, but keeps the focus if it has it.
    pub fn button(&self, class: &'static str, words: &str, action: Option<Action>) -> Html {
        self.labelled_button(class, words.into(), None, action)
    }

    pub fn labelled_button(
        &self,
        class: &'static str,
        face: Html,
        label: Option<String>,
        action: Option<Action>,
    ) -> Html {
        let label = label.map(AttrValue::from);
        html! {
            <button type="button" {class} aria-label={label.clone()} title={label}
                aria-disabled={action.is_none().then_some("true")}
                onclick={action.map(|action| self.on(action))}>{ face }</button>
        }
    }

    /// A button with a picture for its face: `path` is drawn in a 16 px square.
    pub fn icon_button(&self, label: &str, path: &'static str, action: Option<Action>) -> Html {
        let face = html! { <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> };
        self.labelled_button("icon", face, Some(label.into()), action)
    }

    pub fn close_button(&self, label: &str, action: Action) -> Html {
        self.icon_button(label, "M4 4l8 8M12 4l-8 8", Some(action))
    }

    /// Stands in for a study that is still running, or was cancelled.
    pub fn unfinished(&self, words: &str) -> Html {
        match self.state.tasks.is_studying() {
            true => paragraph("muted", "Working…"),
            false => self.button("", words, Some(Action::RestartStudy)),
        }
    }

    /// A row of buttons, one of which is pressed.
    pub fn switch(
        &self,
        class: &'static str,
        label: &'static str,
        choices: Vec<Choice>,
        chosen: usize,
    ) -> Html {
        let button = |(index, (words, action)): (usize, Choice)| {
            let is_pressed = (index == chosen).to_string();
            html! { <button type="button" aria-pressed={is_pressed} onclick={self.on(action)}>{ words }</button> }
        };
        html! { <div {class} role="group" aria-label={label}>{ for choices.into_iter().enumerate().map(button) }</div> }
    }

    pub fn menu(
        &self,
        label: &'static str,
        choices: Vec<Choice>,
        chosen: Option<usize>,
        is_locked: bool,
    ) -> Html {
        let (words, actions): (Vec<_>, Vec<_>) = choices.into_iter().unzip();
        let onchange = self.on_some(move |event: Event| {
            let index = event.target_unchecked_into::<HtmlSelectElement>().value().parse::<usize>();
            actions.get(index.ok()?).cloned()
        });
        let option = |(index, words): (usize, String)| {
            html! { <option value={index.to_string()} selected={Some(index) == chosen}>{ words }</option> }
        };
        let id = self.site.id(&label.replace(' ', "-"));
        // A menu that has been used ignores `selected`, so undo has to set its value.
        let shown = self
            .site
            .find(&format!("#{id}"))
            .map(|menu| menu.unchecked_into::<HtmlSelectElement>());
        shown.inspect(|menu| {
            menu.set_value(&chosen.map_or(String::new(), |index| index.to_string()))
        });
        html! {
            <div class="field menu">
                <label for={id.clone()}>{ label }</label>
                <select {id} {onchange} disabled={is_locked}>
                    if chosen.is_none() { <option value="" selected=true>{ "Choose…" }</option> }
                    { for words.into_iter().enumerate().map(option) }
                </select>
            </div>
        }
    }

    pub fn checkbox(&self, words: &'static str, checked: bool, action: Action) -> Html {
        html! { <label class="check"><input type="checkbox" {checked} onchange={self.on(action)} />{ words }</label> }
    }

    /// The field, and after it whatever is wrong with its text.
    pub fn entry(&self, field: Field, entry: Entry) -> Html {
        let Entry { label, class, placeholder, rows, is_locked, on_enter } = entry;
        let (id, error) =
            (self.site.id(&format!("field{}", field as usize)), self.state.form.error(field));
        let error_id = error.map(|_| AttrValue::from(format!("{id}-error")));
        let oninput = self.send.reform(move |event: InputEvent| {
            Action::Type(field, event.target_unchecked_into::<HtmlInputElement>().value())
        });
        let onchange = field.applies_itself().then(|| self.on(Edit::Commit(field).into()));
        // Not a form's submit event, which sandboxed frames do not get.
        let onkeydown = self.on_some(move |event: KeyboardEvent| {
            let is_enter = event.key() == "Enter" && !event.shift_key() && !event.is_composing();
            on_enter.clone().filter(|_| is_enter).inspect(|_| event.prevent_default())
        });
        let onpaste =
            matches!(field, Field::Sizes | Field::Pasted).then(|| self.on_some(long_paste));
        html! {
            <>
                <div class={format!("field {class}")}>
                    <label for={id.clone()}>{ label }</label>
                    <@{if rows.is_some() { "textarea" } else { "input" }} {id} {rows} {placeholder}
                        value={self.state.form.text(field).to_owned()} readonly={is_locked}
                        autocomplete="off" spellcheck="false" aria-invalid={error.map(|_| "true")}
                        aria-describedby={error_id.clone()} {oninput} {onchange} {onkeydown} {onpaste} />
                </div>
                if let Some(error) = error {
                    <p class="error" id={error_id} role="alert">
                        { format!("{label}: {error}.") }
                        if field == Field::Sizes { { self.button("link", "Review the list", Some(Action::ReviewSizes)) } }
                    </p>
                }
            </>
        }
    }

    /// `text` with each bin's name as a button that shows the bin, wherever it is.
    pub fn prose(&self, text: &str) -> Html {
        let opened = self.state.timeline.state().packing.bins_opened();
        let (mut parts, mut plain) = (Vec::new(), String::new());
        for word in text.split_inclusive(|letter: char| !letter.is_ascii_alphanumeric()) {
            let name = word.trim_end_matches(|letter: char| !letter.is_ascii_alphanumeric());
            let number = name.strip_prefix('B').and_then(|digits| digits.parse().ok());
            match number.and_then(BinId::new).filter(|bin| bin.index() < opened) {
                Some(bin) => {
                    let (label, show) = (Some(format!("Show {name}")), Some(Action::Reveal(bin)));
                    let link = self.labelled_button("link", name.into(), label, show);
                    // A line may break after a button, but not before its comma.
                    let (sign, space) =
                        word[name.len()..].split_at(word.trim_end().len() - name.len());
                    parts.push(std::mem::replace(&mut plain, space.into()).into());
                    parts.push(html! { <span class="unbroken">{ link }{ sign }</span> });
                }
                None => plain.push_str(word),
            }
        }
        parts.into_iter().chain([plain.into()]).collect()
    }
}

fn long_paste(event: Event) -> Option<Action> {
    let data = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?;
    let text = data.get_data("text").ok().filter(|text| text.len() > LONGEST_PASTE)?;
    event.prevent_default();
    Some(Action::Receive("the pasted text".into(), text.into_bytes().into()))
}

pub fn paragraph(class: &'static str, text: &str) -> Html {
    html! { <p {class}>{ text }</p> }
}

pub fn heading(text: &str) -> Html {
    html! { <h2>{ text }</h2> }
}

/// Views that stand together under one class.
pub fn block(class: &'static str, parts: Vec<Html>) -> Html {
    html! { <div {class}>{ for parts }</div> }
}

/// A table whose first column names its rows. Each row comes with its class.
pub fn table(
    caption: &str,
    columns: &[&'static str],
    rows: Vec<(&'static str, Vec<Html>)>,
) -> Html {
    let cell = |(place, content): (usize, Html)| match place {
        0 => html! { <th scope="row">{ content }</th> },
        _ => html! { <td>{ content }</td> },
    };
    let row = |(class, cells): (&'static str, Vec<Html>)| {
        html! { <tr {class}>{ for cells.into_iter().enumerate().map(cell) }</tr> }
    };
    html! {
        <table>
            <caption>{ caption }</caption>
            <thead><tr>{ for columns.iter().map(|&name| html! { <th scope="col">{ name }</th> }) }</tr></thead>
            <tbody>{ for rows.into_iter().map(row) }</tbody>
        </table>
    }
}

pub fn cells<const N: usize>(texts: [String; N]) -> Vec<Html> {
    texts.into_iter().map(Html::from).collect()
}
