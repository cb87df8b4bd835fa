//! The styles travel inside the module, so `mount` needs no stylesheet and no inline-style CSP.

use js_sys::{Array, Reflect};
use web_sys::{CssStyleSheet, Element};

use super::property;
use crate::figure::{STYLES, TOKENS};

/// These are nested in `.hs`, so that they touch nothing else in a host's page.
const PAGE_STYLES: [&str; 5] = [
    include_str!("../../../www/styles/controls.css"),
    include_str!("../../../www/styles/layout.css"),
    include_str!("../../../www/styles/picture.css"),
    include_str!("../../../www/styles/views.css"),
    include_str!("../../../www/styles/dialogs.css"),
];
const MOTION: &str = include_str!("../../../www/styles/motion.css");

thread_local! {
    static SHEET: Option<CssStyleSheet> = CssStyleSheet::new().ok().inspect(|sheet| {
        _ = sheet.replace_sync(&format!("{TOKENS} .hs {{ {STYLES} {} }} {MOTION}", PAGE_STYLES.concat()));
    });
}

/// Adds the styles to the document or shadow root that holds `element`, once.
pub fn adopt_styles(element: &Element) {
    let root = match element.is_connected() {
        true => element.get_root_node(),
        false => gloo::utils::document().into(),
    };
    let sheets = Array::from(&property(&root, "adoptedStyleSheets"));
    if let Some(sheet) = SHEET.with(Clone::clone).filter(|sheet| !sheets.includes(sheet, 0)) {
        sheets.push(&sheet);
        _ = Reflect::set(&root, &"adoptedStyleSheets".into(), &sheets);
    }
}
