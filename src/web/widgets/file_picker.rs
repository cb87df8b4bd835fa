//! A button that chooses files.

use web_sys::{File, FileList, HtmlInputElement};
use yew::prelude::*;

use super::text::text;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub on_files: Callback<Vec<File>>,
    #[prop_or_default]
    pub multiple: bool,
}

#[component]
pub fn FilePicker(Props { label, on_files, multiple }: &Props) -> Html {
    let onchange = on_files
        .reform(|event: Event| files_in(event.target_unchecked_into::<HtmlInputElement>().files()));
    // This lets the same file be chosen again once it has been corrected.
    let onclick =
        |event: MouseEvent| event.target_unchecked_into::<HtmlInputElement>().set_value("");
    html! {
        <label class="picker">{ text(*label) }<input type="file" multiple={*multiple} {onchange} {onclick} /></label>
    }
}

pub fn files_in(list: Option<FileList>) -> Vec<File> {
    (0..).map_while(|index| list.as_ref()?.get(index)).collect()
}
