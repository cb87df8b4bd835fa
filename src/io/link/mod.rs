//! Scenarios in a URL's fragment: `key=value` pairs, packed by the page or typed by people.

mod frame;
mod packed;
mod typed;

pub use packed::write_link;

use percent_encoding::percent_decode_str;

use super::read::newer;
use crate::error::{Error, Result};
use crate::job::{Pace, finish};
use crate::limits::MAX_LINK_CHARS;
use crate::scenario::{Scenario, rules};

/// Keys that belong to the page and say nothing of the scenario.
#[rustfmt::skip]
const PAGE_OPTIONS: &[&str] = &[
    "step", "view", "embed", "theme", "controls", "lock", "exercise", "seed", "chapter", "present",
    "questions", "student", "answers",
];

/// This is more than the number of valid keys, so later pairs need not be read to find an error.
const PAIRS_READ: usize = 64;

/// The URL fragment, without `#`, that holds `scenario`.
pub fn encode_link(scenario: &Scenario) -> Result<String> {
    finish(async |pace| write_link(scenario, pace).await)
}

/// The scenario in a fragment or a whole URL, packed or typed as in `eta=2&items=0.4,1/3&fail=1`.
pub fn decode_link(link: &str) -> Result<Scenario> {
    let scenario = finish(async |pace| Fragment::parse(link).scenario(pace).await)?;
    scenario.ok_or_else(|| Error::invalid("the link holds no scenario; it may be cut off"))
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Fragment {
    /// A key with no `=` has no value.
    pairs: Vec<(String, Option<String>)>,
    is_oversized: bool,
}

impl Fragment {
    /// Undoes what mail and web pages do to links: percent-encoding, `&amp;` and line wrapping.
    pub fn parse(link: &str) -> Self {
        // Twice the limit leaves room for the address, the page's options and line breaks.
        if link.len() > 2 * MAX_LINK_CHARS {
            return Self { is_oversized: true, ..Self::default() };
        }
        // Only where `#` itself was encoded does an encoded one start the fragment.
        let link = link.find('#').map_or(link, |start| &link[start..]);
        let link: String =
            percent_decode_str(link).decode_utf8_lossy().lines().map(str::trim).collect();
        let fragment = match link.split_once('#') {
            Some((_, fragment)) => fragment,
            None if link.contains("://") => "",
            None => &link,
        };
        let pairs = fragment.split('&').filter_map(|pair| {
            let pair = pair.trim_start_matches("amp;").trim();
            let (key, value) = pair.split_once('=').unzip();
            let key = key.unwrap_or(pair).replace(' ', "");
            (!pair.is_empty()).then(|| (key, value.map(|value| value.trim().into())))
        });
        Self { pairs: pairs.take(PAIRS_READ).collect(), is_oversized: false }
    }

    /// The value of `key`, which is empty if the key stands alone.
    pub fn option(&self, key: &str) -> Option<&str> {
        let (_, value) = self.pairs.iter().find(|(known, _)| known == key)?;
        Some(value.as_deref().unwrap_or_default())
    }

    /// `None` if there is nothing but the page's options, or an ordinary anchor such as `#top`.
    pub async fn scenario(&self, pace: &Pace) -> Result<Option<Scenario>> {
        if self.is_oversized {
            return Err(packed::too_long());
        }
        let mut keys = Vec::new();
        for (key, value) in &self.pairs {
            match key.strip_prefix('v').and_then(|version| version.parse().ok()) {
                Some(version @ 2..) => return Err(newer("link", version)),
                _ if PAGE_OPTIONS.contains(&key.as_str()) => {}
                _ => keys.push((key.as_str(), value.as_deref())),
            }
        }
        let scenario = match (self.option("v1"), &keys[..]) {
            // Other keys may be a later release's options, or what is left of one that was cut off.
            (Some(payload), _) => {
                let is_scenario = |key| key == "v1" || typed::KEYS.contains(&key);
                if keys.iter().filter(|(key, _)| is_scenario(key)).count() > 1 {
                    return Err(Error::invalid("the link has a second scenario beside its v1"));
                }
                packed::read(payload, pace).await?
            }
            (None, [(key, _), ..]) if key.starts_with("v1") => return Err(frame::damaged()),
            (None, [] | [(_, None)]) => return Ok(None),
            (None, _) => typed::read(&keys, pace).await?,
        };
        rules::check(&scenario, pace).await?;
        Ok(Some(scenario))
    }
}
