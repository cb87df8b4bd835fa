//! The field that says what a bin holds, for sizes that are not fractions of a bin.

use yew::prelude::*;

use crate::io::{ItemOptions, with_unit};
use crate::model::Exact;
use crate::web::widgets::TextField;

pub struct CapacityField {
    /// The capacity and its unit. Neither is set if the field is empty or wrong.
    pub options: ItemOptions,
    pub is_valid: bool,
    pub field: Html,
    pub set_text: Callback<String>,
}

#[hook]
pub fn use_capacity_field(initial: Exact) -> CapacityField {
    let typed =
        use_state(|| if initial == Exact::ONE { String::new() } else { initial.to_string() });
    let parsed = Some(typed.trim()).filter(|text| !text.is_empty()).map(with_unit).transpose();
    let error = parsed.as_ref().err().map(ToString::to_string);
    let (capacity, unit) = parsed.unwrap_or_default().unzip();
    CapacityField {
        options: ItemOptions {
            capacity,
            unit: unit.unwrap_or_default().into(),
            ..Default::default()
        },
        is_valid: error.is_none(),
        field: html! {
            <TextField label="A bin holds" class="medium" placeholder="1" value={typed.to_string()}
                {error} on_input={typed.setter()} />
        },
        set_text: typed.setter().to_callback(),
    }
}
