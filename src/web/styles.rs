//! The styles travel inside the module, so `mount` needs no stylesheet and no inline-style CSP.

use gloo::utils::document;
use js_sys::{Array, Reflect};
use web_sys::{CssStyleSheet, Element};

use super::browser::property;
use super::views::VIEWS;
use crate::figure::{STYLES, TOKENS};

/// These are nested in `.hs`, so that they touch nothing else in a host's page.
const PAGE_STYLES: [&str; 4] = [
    include_str!("../../www/styles/controls.css"),
    include_str!("../../www/styles/layout.css"),
    include_str!("../../www/styles/dialogs.css"),
    include_str!("../../www/styles/picture.css"),
];
const MOTION: &str = include_str!("../../www/styles/motion.css");

thread_local! {
    static SHEET: Option<CssStyleSheet> = {
        let views = VIEWS.iter().map(|view| view.styles);
        let nested: String = [STYLES].into_iter().chain(PAGE_STYLES).chain(views).collect();
        let css = format!("{TOKENS} .hs {{ {nested} }} {MOTION}");
        CssStyleSheet::new().ok().filter(|sheet| sheet.replace_sync(&css).is_ok())
    };
}

/// Adds the styles to the document or shadow root that holds `element`, once.
pub fn adopt_styles(element: &Element) {
    let root = if element.is_connected() { element.get_root_node() } else { document().into() };
    let sheets = Array::from(&property(&root, "adoptedStyleSheets"));
    if let Some(sheet) = SHEET.with(Clone::clone).filter(|sheet| !sheets.includes(sheet, 0)) {
        sheets.push(&sheet);
        _ = Reflect::set(&root, &"adoptedStyleSheets".into(), &sheets);
    }
}
