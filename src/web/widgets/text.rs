//! Text that a browser's translator may change.
//!
//! A translator replaces text nodes, after which Yew cannot update or remove them. So the root
//! element has `translate="no"`, and sentences opt in here. Each is an element that is keyed by
//! its text, and so is replaced whole, never patched.

use yew::prelude::*;
use yew::virtual_dom::VList;

use crate::model::BinId;

pub fn text(words: impl Into<AttrValue>) -> Html {
    let words = words.into();
    translatable(words.to_string(), words.into())
}

/// The list keeps the key from clashing with a sibling's.
fn translatable(key: String, content: Html) -> Html {
    VList::with_children(vec![html! { <span {key} translate="yes">{ content }</span> }], None)
        .into()
}

/// `words`, with the name of each of the first `bins` bins as a button that shows that bin.
pub fn prose(words: &str, bins: usize, on_show: &Callback<BinId>) -> Html {
    let is_separator = |letter: char| !letter.is_ascii_alphanumeric();
    let (mut parts, mut plain) = (Vec::new(), String::new());
    for word in words.split_inclusive(is_separator) {
        let name = word.trim_end_matches(is_separator);
        let number = name.strip_prefix('B').and_then(|digits| digits.parse().ok());
        let Some(bin) = number.and_then(BinId::new).filter(|bin| bin.index() < bins) else {
            plain.push_str(word);
            continue;
        };
        // A line may break after a button, but not before its comma.
        let (punctuation, space) = word[name.len()..].split_at(word.trim_end().len() - name.len());
        let link = html! {
            <button type="button" class="link" translate="no" aria-label={format!("Show {name}")}
                onclick={on_show.reform(move |_| bin)}>{ name }</button>
        };
        parts.push(std::mem::replace(&mut plain, space.into()).into());
        parts.push(html! { <span class="unbroken">{ link }{ punctuation }</span> });
    }
    let key = format!("{} {words}", parts.len());
    translatable(key, parts.into_iter().chain([plain.into()]).collect())
}
