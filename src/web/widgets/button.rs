//! Buttons.

use yew::prelude::*;

use super::text::text;

/// An SVG path in a square of 16 units.
#[derive(Clone, Copy, PartialEq)]
pub struct Icon(&'static str);

impl Icon {
    pub const BACK: Self = Self("M10 3L5 8l5 5");
    pub const FORWARD: Self = Self("M6 3l5 5-5 5");
    pub const PLAY: Self = Self("M5 3l8 5-8 5z");
    pub const PAUSE: Self = Self("M5 3v10M11 3v10");
    pub const UNDO: Self = Self("M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7");
    pub const REDO: Self = Self("M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9");
    pub const CLOSE: Self = Self("M4 4l8 8M12 4l-8 8");
    pub const REMOVE: Self = Self("M3 4h10M6 4V2h4v2M4.5 4l.5 10h6l.5-10");
    pub const HELP: Self = Self("M5 5.5a3 3 0 114.5 2.6C8.5 8.7 8 9.2 8 10.5M8 13.5v.1");
}

#[derive(Properties, PartialEq)]
pub struct ButtonProps {
    pub label: AttrValue,
    pub on_click: Callback<()>,
    /// Drawn in place of the label.
    #[prop_or_default]
    pub icon: Option<Icon>,
    /// CSS classes, such as "primary", "quiet" or "link".
    #[prop_or_default]
    pub class: &'static str,
    /// A disabled button keeps the focus if it has it.
    #[prop_or_default]
    pub disabled: bool,
    /// For a button that opens and closes something.
    #[prop_or_default]
    pub expanded: Option<bool>,
}

#[component]
pub fn Button(props: &ButtonProps) -> Html {
    let ButtonProps { label, on_click, icon, class, disabled, expanded } = props;
    let tooltip = icon.map(|_| label.clone());
    html! {
        <button type="button" class={classes!(*class, icon.map(|_| "icon"))}
            aria-label={tooltip.clone()} title={tooltip} aria-disabled={disabled.then_some("true")}
            aria-expanded={expanded.map(|expanded| expanded.to_string())}
            onclick={(!disabled).then(|| on_click.reform(drop))}>
            if let Some(Icon(path)) = icon {
                <svg viewBox="0 0 16 16" aria-hidden="true"><path d={*path} /></svg>
            } else {
                { text(label) }
            }
        </button>
    }
}

#[derive(Properties, PartialEq)]
pub struct TileProps {
    pub title: AttrValue,
    pub description: AttrValue,
    pub on_click: Callback<()>,
    #[prop_or_default]
    pub children: Html,
}

/// A large button with a title and a description.
#[component]
pub fn Tile(TileProps { title, description, on_click, children }: &TileProps) -> Html {
    html! {
        <button type="button" class="tile" onclick={on_click.reform(drop)}>
            <strong>{ text(title) }</strong>
            { children.clone() }
            <small>{ text(description) }</small>
        </button>
    }
}
