//! Writes scenario JSON, version 1, with one event a line.

use std::fmt::Write;

use crate::job::{Pace, finish};
use crate::model::{BinId, ManualPacking};
use crate::placement::Algorithm;
use crate::scenario::{Event, Scenario};

impl Scenario {
    /// The scenario as a file, which [`Scenario::from_json`] reads back.
    pub fn to_json(&self) -> String {
        finish(async |pace| write_scenario(self, pace).await)
    }
}

pub async fn write_scenario(scenario: &Scenario, pace: &Pace) -> String {
    let mut out = String::from("{\n  \"version\": 1,\n");
    for (field, value) in header(scenario) {
        _ = writeln!(out, "  \"{field}\": {value},");
    }
    out.push_str("  \"events\": [");
    for (index, event) in scenario.events.iter().enumerate() {
        out.push_str(if index == 0 { "\n    " } else { ",\n    " });
        write_event(event, &mut out);
        pace.step(index, scenario.events.len()).await;
    }
    out + if scenario.events.is_empty() { "]\n}\n" } else { "\n  ]\n}\n" }
}

/// Each field but the version and the events, with its value as JSON on one line.
pub fn header(scenario: &Scenario) -> Vec<(&'static str, String)> {
    let Scenario { params, capacity, algorithm, .. } = *scenario;
    let mut fields = Vec::new();
    let mut put = |field, value: Option<String>| fields.extend(value.map(|value| (field, value)));
    put("title", scenario.title.as_deref().map(json_text));
    put("caption", scenario.caption.as_deref().map(json_text));
    put("eta", Some(format!("\"{}\"", params.eta())));
    put("f", Some(params.f().to_string()));
    put("capacity", Some(format!("\"{capacity}\"")));
    put("algorithm", Some(json_text(algorithm.name())));
    if let Algorithm::HarmonicStretch { classes } = algorithm {
        put("classes", (algorithm != Algorithm::default()).then(|| classes.to_string()));
    }
    put("beyondF", scenario.beyond_f.then(|| "true".into()));
    put("packing", scenario.packing.as_ref().map(packing_json));
    fields
}

pub fn write_event(event: &Event, out: &mut String) {
    _ = match event {
        Event::Add { size, name: None } => write!(out, r#"{{"add": "{size}"}}"#),
        Event::Add { size, name: Some(name) } => {
            write!(out, r#"{{"add": "{size}", "name": {}}}"#, json_text(name))
        }
        Event::Fail(bin) => write!(out, r#"{{"fail": {bin}}}"#),
        Event::Recover(bin) => write!(out, r#"{{"recover": {bin}}}"#),
    };
}

fn packing_json(packing: &ManualPacking) -> String {
    let bin = |bin: Option<BinId>| bin.map_or("null".into(), |bin| bin.number().to_string());
    let items = list(&mut packing.items.iter().map(|item| {
        let standbys = list(&mut item.standbys.iter().copied().map(bin));
        format!(r#"{{"primary": {}, "standbys": {standbys}}}"#, bin(item.primary))
    }));
    match packing.failed.bins() {
        [] => format!(r#"{{"items": {items}}}"#),
        failed => {
            let failed = list(&mut failed.iter().map(|&failed| bin(Some(failed))));
            format!(r#"{{"items": {items}, "failed": {failed}}}"#)
        }
    }
}

fn list(entries: &mut dyn Iterator<Item = String>) -> String {
    format!("[{}]", entries.collect::<Vec<_>>().join(", "))
}

/// `text` as a JSON string, with the escapes that saved files have.
fn json_text(text: &str) -> String {
    let mut out = String::from('"');
    for next in text.chars() {
        match next {
            '"' | '\\' => out.extend(['\\', next]),
            '\n' => out.push_str("\\n"),
            ..' ' => _ = write!(out, "\\u{:04x}", u32::from(next)),
            _ => out.push(next),
        }
    }
    out + "\""
}
