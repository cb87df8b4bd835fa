//! Choosing among a few things.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::text::text;
use crate::web::hooks::use_id;

#[derive(Properties, PartialEq)]
pub struct ChoiceProps<T: PartialEq> {
    pub label: &'static str,
    /// Each value with its title.
    pub choices: Vec<(T, AttrValue)>,
    pub value: Option<T>,
    pub on_change: Callback<T>,
    #[prop_or_default]
    pub class: &'static str,
    #[prop_or_default]
    pub disabled: bool,
}

/// A row of buttons, one of which is pressed. The label is for screen readers only.
#[component]
pub fn Tabs<T: Clone + PartialEq + 'static>(props: &ChoiceProps<T>) -> Html {
    let button = |(value, title): &(T, AttrValue)| {
        let (is_pressed, value) = (props.value.as_ref() == Some(value), value.clone());
        html! {
            <button type="button" aria-pressed={is_pressed.to_string()} disabled={props.disabled}
                onclick={props.on_change.reform(move |_| value.clone())}>{ text(title) }</button>
        }
    };
    html! {
        <div class={props.class} role="group" aria-label={props.label}>
            { for props.choices.iter().map(button) }
        </div>
    }
}

#[component]
pub fn Select<T: Clone + PartialEq + 'static>(props: &ChoiceProps<T>) -> Html {
    let (id, node, redraw) = (use_id(), use_node_ref(), use_force_update());
    let chosen = props.choices.iter().position(|(value, _)| props.value.as_ref() == Some(value));
    // A menu that has been used ignores `selected`, so its index is set after every render.
    use_effect({
        let node = node.clone();
        move || {
            if let Some(menu) = node.cast::<HtmlSelectElement>() {
                menu.set_selected_index(chosen.map_or(-1, |index| index as i32));
            }
        }
    });
    let (choices, on_change) = (props.choices.clone(), props.on_change.clone());
    let onchange = move |event: Event| {
        let index = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        if let Some((value, _)) = choices.get(index as usize) {
            on_change.emit(value.clone());
        }
        // The menu must go back if the choice is refused.
        redraw.force_update();
    };
    let option = |(index, (_, title)): (usize, &(T, AttrValue))| {
        html! { <option key={format!("{index} {title}")} translate="yes">{ title }</option> }
    };
    html! {
        <div class={classes!("field", props.class)}>
            <label for={&id}>{ text(props.label) }</label>
            <select {id} ref={node} {onchange} disabled={props.disabled}>
                { for props.choices.iter().enumerate().map(option) }
            </select>
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct CheckboxProps {
    pub label: AttrValue,
    pub checked: bool,
    pub on_toggle: Callback<()>,
}

#[component]
pub fn Checkbox(CheckboxProps { label, checked, on_toggle }: &CheckboxProps) -> Html {
    html! {
        <label class="check">
            <input type="checkbox" checked={*checked} onchange={on_toggle.reform(drop)} />
            { text(label) }
        </label>
    }
}
