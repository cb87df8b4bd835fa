//! The browser's side of SCORM: finding the course system, and getting the page to package.

use gloo::utils::window;
use js_sys::{Array, Function, JSON, Object};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Response, Url};

use super::{Site, property};
use crate::error::{Error, Result};
use crate::lesson::homework::{CourseSystem, PACKAGED_LINK_ATTRIBUTE, ScormApi};

const STANDALONE: &str = "standalone.html";

/// The fragment of the homework, if this page came in a SCORM package.
pub fn packaged_link(site: &Site) -> Option<String> {
    site.root.get_attribute(PACKAGED_LINK_ATTRIBUTE)
}

/// Starts a session with the first `API` object in this window's parents, or else its opener's.
pub fn connect() -> Result<CourseSystem> {
    let opener = property(&property(&window(), "top"), "opener");
    let windows = with_parents(window().into()).chain(with_parents(opener));
    let api = windows
        .map(|window| property(&window, "API"))
        .find(|api| property(api, "LMSInitialize").is_function());
    let api = api.ok_or_else(|| Error::invalid("no course system was found"))?;
    CourseSystem::connect(Box::new(Api(api)))
}

fn with_parents(window: JsValue) -> impl Iterator<Item = JsValue> {
    std::iter::successors(Some(window), |window| {
        Some(property(window, "parent")).filter(|parent| !Object::is(parent, window))
    })
}

struct Api(JsValue);

impl ScormApi for Api {
    fn call(&self, function: &str, arguments: &[&str]) -> Option<String> {
        // A function from another window is not an instance of this window's `Function`.
        let function: Function = property(&self.0, function).unchecked_into();
        let arguments: Array = arguments.iter().copied().map(JsValue::from).collect();
        let result = js_sys::Reflect::apply(&function, &self.0, &arguments).ok()?;
        // Some systems answer with a boolean or a number in place of text.
        let result = Some(result).filter(|result| !result.is_null())?;
        result.as_string().or_else(|| JSON::stringify(&result).ok()?.as_string())
    }
}

/// The text of the one-file playground. That page keeps its own, so it also works from a disk.
pub async fn standalone_page(site: &Site) -> Result<String> {
    if let Some(page) = property(&window(), "standalonePage").as_string() {
        return Ok(page);
    }
    let page = fetch_standalone(&site.link("").unwrap_or_default()).await.ok();
    // A host may answer with its own page in place of a missing file.
    page.filter(|page| page.contains("standalonePage")).ok_or_else(|| {
        Error::invalid(format!("{STANDALONE} could not be loaded from the folder of this page"))
    })
}

async fn fetch_standalone(home: &str) -> std::result::Result<String, JsValue> {
    let url = Url::new_with_base(STANDALONE, home)?.href();
    let response: Response = JsFuture::from(window().fetch_with_str(&url)).await?.unchecked_into();
    Ok(JsFuture::from(response.text()?).await?.as_string().unwrap_or_default())
}
