//! The Import dialog's questions, and the menus that change how a source is read.

use encoding_rs::Encoding;
use yew::prelude::*;

use crate::io::{Answer, ItemOptions, Question, Reading};
use crate::web::widgets::{Checkbox, Select, Tabs, text};

#[rustfmt::skip]
const ENCODINGS: &[(&str, &str)] = &[
    ("UTF-8", "Unicode"), ("UTF-16LE", "Unicode"), ("UTF-16BE", "Unicode"),
    ("windows-1252", "Western"), ("macintosh", "Western"), ("windows-1250", "Central European"),
    ("ISO-8859-2", "Central European"), ("windows-1257", "Baltic"), ("windows-1251", "Cyrillic"),
    ("KOI8-U", "Cyrillic"), ("IBM866", "Cyrillic"), ("windows-1253", "Greek"),
    ("windows-1254", "Turkish"), ("windows-1255", "Hebrew"), ("windows-1256", "Arabic"),
    ("windows-874", "Thai"), ("windows-1258", "Vietnamese"), ("GBK", "Chinese, simplified"),
    ("Big5", "Chinese, traditional"), ("Shift_JIS", "Japanese"), ("EUC-JP", "Japanese"),
    ("EUC-KR", "Korean"),
];

/// What the user has chosen for one source.
#[derive(Clone, Default, PartialEq)]
pub struct Choices {
    pub options: ItemOptions,
    /// These stay on the screen, so that an answer can be changed.
    answered: Vec<Question>,
}

/// What a source leaves to choose. It is kept while the source is read again, so that the menu in
/// use keeps the focus.
#[derive(Default)]
pub struct Menus {
    pub has_capacity: bool,
    has_quantities: bool,
    asks_column: bool,
    columns: Vec<String>,
    column: Option<usize>,
    instances: Vec<String>,
    encoding: Option<&'static Encoding>,
}

impl Menus {
    pub fn of(reading: &Reading) -> Self {
        Self {
            has_capacity: reading.capacity.is_some(),
            has_quantities: reading.has_quantities,
            asks_column: reading.question.as_ref().is_some_and(is_about_columns),
            columns: reading.columns.clone(),
            column: reading.column,
            instances: reading.instances.clone(),
            encoding: reading.encoding,
        }
    }
}

impl Choices {
    /// A callback that makes one change to these choices.
    fn change<T: 'static>(
        &self,
        choose: &Callback<Self>,
        change: impl Fn(&mut Self, T) + 'static,
    ) -> Callback<T> {
        let before = self.clone();
        choose.reform(move |value| {
            let mut after = before.clone();
            change(&mut after, value);
            after
        })
    }

    pub fn questions(&self, open: Option<&Question>, choose: &Callback<Self>) -> Html {
        let open = open.filter(|open| !self.answered.contains(open));
        let question = |question: &Question| {
            let answers = question.answers.iter().cloned();
            let choices: Vec<_> = answers.map(|(title, answer)| (answer, title.into())).collect();
            let value = choices.iter().map(|it| it.0.clone()).find(|it| it.is_in(&self.options));
            let asked = question.clone();
            let on_change = self.change(choose, move |this, answer: Answer| {
                asked.answers.iter().for_each(|(_, other)| other.clear(&mut this.options));
                answer.apply(&mut this.options);
                if !this.answered.contains(&asked) {
                    this.answered.push(asked.clone());
                }
            });
            html! {
                <div class="import-question">
                    <p role="status"><strong>{ text(question.text.clone()) }</strong></p>
                    <Tabs<Answer> label="Answers" class="row answers" {choices} {value} {on_change} />
                </div>
            }
        };
        self.answered.iter().chain(open).map(question).collect()
    }

    pub fn menus(&self, menus: &Menus, choose: &Callback<Self>) -> Html {
        let numbered = |names: &[String]| -> Vec<(usize, AttrValue)> {
            names.iter().map(|name| name.clone().into()).enumerate().collect()
        };
        let columns = menus.columns.clone();
        let on_column = self.change(choose, move |this, index: usize| {
            this.options.column = columns.get(index).cloned();
        });
        let on_instance = self
            .change(choose, |this, index: usize| this.options.instance = Some(index as u32 + 1));
        // A header reads differently in another encoding, so a column chosen by it is dropped.
        let on_encoding = self.change(choose, |this, encoding| {
            this.answered.retain(|question| !is_about_columns(question));
            (this.options.encoding, this.options.column) = (Some(encoding), None);
        });
        let repeats = self.options.quantities != Some(false);
        let on_toggle =
            self.change(choose, move |this, ()| this.options.quantities = Some(!repeats));
        let asks_column = menus.asks_column || self.answered.iter().any(is_about_columns);
        let is_chosen = |column: &String| Some(column) == self.options.column.as_ref();
        let column = menus.columns.iter().position(is_chosen).or(menus.column);
        let instance = self.options.instance.map_or(0, |number| number as usize - 1);
        html! {
            <>
                if menus.columns.len() > 1 && !asks_column {
                    <Select<usize> label="Column" choices={numbered(&menus.columns)}
                        value={column} on_change={on_column} />
                }
                if menus.instances.len() > 1 {
                    <Select<usize> label="Instance" choices={numbered(&menus.instances)}
                        value={instance} on_change={on_instance} />
                }
                if let Some(value) = self.options.encoding.or(menus.encoding) {
                    <Select<&'static Encoding> label="Encoding" choices={encodings(value)} {value}
                        on_change={on_encoding} />
                }
                if menus.has_quantities {
                    <Checkbox label="Repeat by quantity" checked={repeats} {on_toggle} />
                }
            </>
        }
    }
}

fn is_about_columns(question: &Question) -> bool {
    question.answers.iter().any(|(_, answer)| matches!(answer, Answer::Column(_)))
}

/// The usual encodings, and the one in use.
fn encodings(used: &'static Encoding) -> Vec<(&'static Encoding, AttrValue)> {
    let entry = |(name, script): &(&str, &str)| {
        Some((Encoding::for_label(name.as_bytes())?, format!("{script} ({name})").into()))
    };
    let mut all: Vec<_> = ENCODINGS.iter().filter_map(entry).collect();
    if all.iter().all(|(known, _)| *known != used) {
        all.push((used, used.name().into()));
    }
    all
}
