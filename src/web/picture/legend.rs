//! The legend of a picture, whose terms explain themselves.

use std::rc::Rc;

use yew::prelude::*;

use super::input::is_keyboard_focus;
use super::shape;
use crate::figure::{Scene, Term};

/// A failure adds these. Their space is kept, so that the picture above does not change size.
const AFTER_A_FAILURE: [Term; 3] = [Term::Failed, Term::Promoted, Term::Paused];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Rc<Scene>,
}

/// Pointing at a term or tapping it explains that term. The keyboard's one stop explains them all.
#[component]
pub fn Legend(Props { scene }: &Props) -> Html {
    let explained = use_state_eq(Vec::<Term>::new);
    let explain = |terms: Vec<Term>| {
        let explained = explained.setter();
        Callback::from(move |()| explained.set(terms.clone()))
    };
    let terms = Term::used_in(scene);
    let close = explain(Vec::new());
    let onkeydown = {
        let close = close.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                close.emit(());
            }
        }
    };
    let entry = |term: Term| {
        let (show, is_drawn) = (explain(vec![term]), terms.contains(&term));
        html! {
            <li key={term.name()} class={(!is_drawn).then_some("unused")} tabindex="-1"
                onmouseenter={show.reform(drop)} onfocus={show.reform(drop)}>
                { shape(&term.swatch()) }<span translate="yes">{ term.name() }</span>
            </li>
        }
    };
    let meaning = |term: &Term| {
        html! {
            <p key={term.name()}>
                <b translate="yes">{ term.name() }</b>
                <span translate="yes">{ term.meaning() }</span>
            </p>
        }
    };
    let onfocus = {
        let explain_all = explain(terms.clone());
        move |event: FocusEvent| {
            if is_keyboard_focus(&event) {
                explain_all.emit(());
            }
        }
    };
    let unused = AFTER_A_FAILURE.into_iter().filter(|term| !terms.contains(term));
    html! {
        <div class="legend" onmouseleave={close.reform(drop)} onfocusout={close.reform(drop)}>
            <ul aria-label="Legend" tabindex={(!terms.is_empty()).then_some("0")}
                {onfocus} {onkeydown}>
                { for terms.iter().copied().chain(unused).map(entry) }
            </ul>
            <div class="meanings" role="status">{ for explained.iter().map(meaning) }</div>
        </div>
    }
}
