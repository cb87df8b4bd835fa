//! Choosing the questions, and getting them as a link or a SCORM package.

use std::rc::Rc;

use js_sys::Math;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::app::Task;
use crate::error::{Error, Result};
use crate::io::whole_number;
use crate::job::Job;
use crate::lesson::Kind;
use crate::lesson::homework::{Homework, scorm_package};
use crate::web::browser::{files, scorm};
use crate::web::hooks::{use_shared_state, use_site, use_store};
use crate::web::widgets::{Button, Copyable, NO_ADDRESS, ProgressBar, TextField, text};

/// The fields as they were typed.
pub struct Draft {
    /// One for each of [`Kind::ALL`].
    counts: Vec<String>,
    seed: String,
}

impl Default for Draft {
    fn default() -> Self {
        let seed = 1 + (Math::random() * 9_999.0) as u32;
        Self { counts: vec!["1".into(); Kind::ALL.len()], seed: seed.to_string() }
    }
}

impl Draft {
    pub fn homework(&self) -> Result<Homework> {
        let count = |(&kind, typed): (&Kind, &String)| match typed.trim() {
            "" => Ok((kind, 0)),
            typed => {
                Ok((kind, whole_number(typed).map_err(|error| error.at(kind.title()))? as usize))
            }
        };
        let counts = Kind::ALL.iter().zip(&self.counts).map(count).collect::<Result<_>>()?;
        Homework::new(counts, whole_number(self.seed.trim()).map_err(|error| error.at("Seed"))?)
    }
}

#[component]
pub fn Set() -> Html {
    let (site, shared) = (use_site(), use_shared_state::<Draft>());
    let draft = shared.get();
    let count = |(index, kind): (usize, &Kind)| {
        html! {
            <TextField label={kind.title()} class="short" value={draft.counts[index].clone()}
                on_input={shared.callback(move |draft, typed| draft.counts[index] = typed)} />
        }
    };
    let outcome = match draft.homework() {
        Ok(homework) => {
            let (fragment, url) = (homework.fragment(), site.link(&homework.fragment()));
            html! {
                <>
                    <h3>{ text("Give students a link") }</h3>
                    <Copyable label="Link" value={url.clone().unwrap_or(format!("#{fragment}"))} />
                    if let Some(href) = url {
                        <p><a {href} target="_blank" rel="noopener">{ text("Try it as a student") }</a></p>
                    } else {
                        <p class="notice">{ text(NO_ADDRESS) }</p>
                    }
                    <h3>{ text("Or upload it to your course system") }</h3>
                    <Package {homework} />
                </>
            }
        }
        Err(error) => {
            html! { <p class="error" role="alert">{ text(format!("There is no link yet: {error}.")) }</p> }
        }
    };
    html! {
        <div class="homework-task">
            <p>{ text("Choose how many questions of each kind. Each student gets their own numbers, \
                       made from the seed and their ID.") }</p>
            <div class="counts">
                { for Kind::ALL.iter().enumerate().map(count) }
                <TextField label="Seed" class="medium" value={draft.seed.clone()}
                    on_input={shared.callback(|draft, typed| draft.seed = typed)} />
            </div>
            { outcome }
            <p class="muted">{ text(
                "Everything runs in the student's browser, so a determined student can find the \
                 answers. Use it for low-stakes marks."
            ) }</p>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct PackageProps {
    homework: Homework,
}

#[component]
fn Package(PackageProps { homework }: &PackageProps) -> Html {
    let site = use_site();
    let task = use_store(homework.clone(), |_| Task::<Result<Vec<u8>>>::Stopped);
    let is_loading = use_state(|| false);
    let start = Callback::from({
        let (task, homework, is_loading) = (task.clone(), homework.clone(), is_loading.setter());
        move |()| {
            let (task, homework, site) = (task.clone(), homework.clone(), site.clone());
            let is_loading = is_loading.clone();
            is_loading.set(true);
            spawn_local(async move {
                let page = scorm::standalone_page(&site).await;
                let job = Job::new(async move |pace| scorm_package(&homework, &page?, pace).await);
                task.update(|task| *task = Task::Running(job));
                is_loading.set(false);
            });
        }
    });

    let result: Option<Rc<Result<_>>> = task.get().result().cloned();
    let error: Option<Error> = result.as_deref().and_then(|result| result.as_ref().err().cloned());
    use_effect({
        let (task, name) = (task.clone(), format!("homework-{}-scorm.zip", homework.seed));
        move || {
            if let Some(Ok(zip)) = result.as_deref() {
                files::save(&name, "application/zip", zip);
                task.update(|task| *task = Task::Stopped);
            }
        }
    });
    let progress = task.get().progress("Packing");
    html! {
        <>
            <div class="row">
                <Button label="Download the SCORM package" on_click={start}
                    disabled={*is_loading || progress.is_some()} />
                <small class="muted">{ text("SCORM 1.2. It reports each score to the gradebook.") }</small>
            </div>
            <ProgressBar {progress} on_cancel={task.callback(|task, ()| *task = Task::Stopped)} />
            if let Some(error) = error {
                <p class="error" role="alert">{ text(format!("There is no package, because {error}.")) }</p>
            }
        </>
    }
}
