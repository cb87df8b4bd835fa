//! The JavaScript API. Arguments go through JSON, so they meet the same readers as files do.

mod requests;
mod results;

use js_sys::{ArrayBuffer, JSON, Uint8Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::Element;

use self::requests::RatioRequest;
use self::results::{Best, Items, Ratio, Run, Verification};
use crate::analysis;
use crate::error::{Error, Result};
use crate::io;
use crate::job::finish;
use crate::lesson::opening_example;
use crate::limits::MAX_FILE_BYTES;
use crate::scenario::Scenario;
use crate::timeline::Timeline;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

type Thrown<T> = std::result::Result<T, JsError>;

/// Starts the playground in `element`, on `scenario` or else on the opening example.
#[wasm_bindgen]
pub fn mount(
    #[wasm_bindgen(unchecked_param_type = "Element")] element: JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ScenarioInput | null")] scenario: JsValue,
) -> Thrown<()> {
    let element = element.dyn_into::<Element>();
    let element =
        element.map_err(|_| Error::invalid("mount needs an element as its first argument"))?;
    let scenario = if scenario.is_null_or_undefined() {
        opening_example()
    } else {
        Scenario::from_json(&json(&scenario)?)?
    };
    crate::web::mount(element, Timeline::of(scenario)?);
    Ok(())
}

/// Plays a scenario to its end.
#[wasm_bindgen(unchecked_return_type = "RunResult")]
pub fn run(
    #[wasm_bindgen(unchecked_param_type = "ScenarioInput")] scenario: &JsValue,
) -> Thrown<JsValue> {
    let scenario = Scenario::from_json(&json(scenario)?)?;
    plain(&Run::new(&scenario, &scenario.run()?.state))
}

/// Reads a list, a table, a JSON array or a benchmark instance. Any bad row refuses the whole.
#[wasm_bindgen(js_name = parseItems, unchecked_return_type = "ItemList")]
pub fn parse_items(
    #[wasm_bindgen(unchecked_param_type = "string | Uint8Array | ArrayBuffer")] input: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ItemOptions | null")] options: JsValue,
) -> Thrown<JsValue> {
    let options = requests::item_options(&json(&options)?)?;
    plain(&Items::new(&io::parse_items(&bytes(input)?, &options)?))
}

/// The URL fragment, without `#`, that opens `scenario`.
#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(
    #[wasm_bindgen(unchecked_param_type = "ScenarioInput")] scenario: &JsValue,
) -> Thrown<String> {
    Ok(io::encode_link(&Scenario::from_json(&json(scenario)?)?)?)
}

/// The scenario in a fragment or a whole link.
#[wasm_bindgen(js_name = decodeLink, unchecked_return_type = "DecodedScenario")]
pub fn decode_link(
    #[wasm_bindgen(unchecked_param_type = "string")] fragment: &JsValue,
) -> Thrown<JsValue> {
    let fragment =
        fragment.as_string().ok_or_else(|| Error::invalid("the link must be a string"))?;
    Ok(JSON::parse(&io::decode_link(&fragment)?.to_json()).unwrap_or_default())
}

/// Decides whether a packing survives every set of up to f failures.
#[wasm_bindgen(unchecked_return_type = "Verification")]
pub fn verify(
    #[wasm_bindgen(unchecked_param_type = "PackingInput")] packing: &JsValue,
) -> Thrown<JsValue> {
    let request = requests::verify_request(&json(packing)?)?;
    let (scale, sizes, replicas) = (&request.scale, &request.sizes, &request.replicas);
    plain(&Verification::new(&finish(async |pace| {
        analysis::verify(scale, sizes, replicas, pace).await
    })))
}

/// Bounds on the fewest bins of any valid packing, with a packing that reaches the upper one.
#[wasm_bindgen(unchecked_return_type = "Optimum")]
pub fn optimum(
    #[wasm_bindgen(unchecked_param_type = "Instance")] instance: &JsValue,
) -> Thrown<JsValue> {
    let request = requests::optimum_request(&json(instance)?)?;
    let best = finish(async |pace| analysis::optimum(&request.scale, &request.sizes, pace).await)?;
    plain(&Best::new(&best, &request))
}

/// The exact bound on Harmonic-Stretch's asymptotic ratio, for this η and number of classes.
/// With `f` it is the smaller bound that holds for that f alone.
#[wasm_bindgen(js_name = provenRatio, unchecked_return_type = "ProvenRatio")]
pub fn proven_ratio(
    #[wasm_bindgen(
        unchecked_param_type = "{ eta: Exact, classes?: number | null, f?: number | null }"
    )]
    parameters: &JsValue,
) -> Thrown<JsValue> {
    let RatioRequest { params, has_f, classes } = requests::ratio_request(&json(parameters)?)?;
    let proven = if has_f {
        finish(async |pace| analysis::split_ratio(params, classes, pace).await)
    } else {
        analysis::proven_ratio(params, classes)
    };
    plain(&Ratio::new(&proven, has_f))
}

/// A string is taken to be JSON already.
fn json(value: &JsValue) -> Result<String> {
    let text = value.as_string().map(Ok).unwrap_or_else(|| {
        JSON::stringify(value).map(|text| text.as_string().unwrap_or_else(|| "null".into()))
    });
    text.map_err(|_| {
        Error::invalid("the argument is not plain data: it has a cycle or a BigInt, or is too deep")
    })
}

fn bytes(input: &JsValue) -> Result<Vec<u8>> {
    if let Some(text) = input.as_string() {
        return Ok(text.into_bytes());
    }
    let bytes = match input.dyn_ref::<Uint8Array>() {
        Some(bytes) => bytes.clone(),
        None if input.is_instance_of::<ArrayBuffer>() => Uint8Array::new(input),
        None => {
            return Err(Error::invalid(
                "the input must be a string, a Uint8Array or an ArrayBuffer",
            ));
        }
    };
    // One byte past the limit is enough for the reader to refuse it.
    Ok(bytes.subarray(0, bytes.length().min(MAX_FILE_BYTES as u32 + 1)).to_vec())
}

fn plain(result: &impl Serialize) -> Thrown<JsValue> {
    Ok(result.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}
