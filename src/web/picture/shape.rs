//! Turns a figure's SVG tree into Yew's.

use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::figure::Svg;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub svg: Rc<Svg>,
}

/// Like [`shape`], but it is not rendered again while the tree stays the same.
#[component]
pub fn Shape(Props { svg }: &Props) -> Html {
    shape(svg)
}

pub fn shape(svg: &Svg) -> Html {
    element(svg, None).into()
}

pub(super) fn element(svg: &Svg, key: Option<u64>) -> VTag {
    let mut tag = VTag::new(svg.tag);
    tag.key = key.map(Into::into);
    for (name, value) in &svg.attributes {
        tag.add_attribute(name, value.clone());
    }
    if !svg.text.is_empty() {
        tag.add_child(svg.text.as_str().into());
    }
    // Yew matches children by key only if every child has one.
    let has_keys = svg.children.iter().any(|child| child.key.is_some());
    let mut spare_keys = (0..u64::MAX).rev();
    for child in &svg.children {
        let key = child.key.or_else(|| spare_keys.next()).filter(|_| has_keys);
        tag.add_child(element(child, key).into());
    }
    tag
}
