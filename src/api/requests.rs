//! The arguments of the JavaScript API's other functions, read from JSON.

use serde::Deserialize;

use crate::error::Result;
use crate::io::json::{Cursor, Value, required, to_struct, unknown_field};
use crate::io::{ItemOptions, ReplicasJson};
use crate::job::{Pace, finish};
use crate::limits::{MAX_ITEMS, PAPER_CLASSES, check_file_size};
use crate::model::{Exact, Params, Replicas, Scale, Size};
use crate::placement::check_classes;
use crate::scenario::rules::{at_item, check_count};

/// The fields of a scenario and of results. A request may have them, so that callers can spread one.
#[rustfmt::skip]
const IGNORED: &[&str] = &[
    "version", "eta", "f", "capacity", "algorithm", "classes", "beyondF", "events", "title",
    "caption", "packing", "binsOpened", "binsUsed", "failed", "weight", "lowerBound", "lower",
    "upper", "items",
];

/// Every field that some request has.
#[derive(Default, Deserialize)]
#[serde(default, bound(deserialize = "'de: 'a"))]
struct Arguments<'a> {
    eta: Value<'a>,
    f: Value<'a>,
    capacity: Value<'a>,
    classes: Value<'a>,
    #[serde(alias = "sizes")]
    items: Value<'a>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase", bound(deserialize = "'de: 'a"))]
struct ItemOptionsJson<'a> {
    column: Value<'a>,
    instance: Value<'a>,
    capacity: Value<'a>,
    decimal: Value<'a>,
    split: Value<'a>,
    count_first: Value<'a>,
    quantities: Value<'a>,
}

/// The items that `optimum` packs or `verify` judges. Their sizes have been checked.
#[derive(Debug, PartialEq, Eq)]
pub struct Request {
    pub scale: Scale,
    pub sizes: Vec<Size>,
    /// One entry an item for `verify`, as given, right or wrong. Empty for `optimum`.
    pub replicas: Vec<Replicas>,
}

/// `{eta, f, capacity?, items: [{size, primary, standbys}]}`
pub fn verify_request(text: &str) -> Result<Request> {
    let mut replicas = Vec::new();
    let request = read_request(text, "items", async |list, pace| {
        let fields = list.fields(pace).await?;
        // An item may have any other fields, such as those that `run` returns.
        let get = |name: &str| {
            let field = fields.iter().rfind(|(key, value)| key == name && !value.is_null());
            field.map(|(_, value)| *value).unwrap_or_default()
        };
        let json = ReplicasJson { primary: get("primary"), standbys: get("standbys") };
        replicas.push(json.validate(pace).await?);
        required(get("size").optional("size", Value::exact)?, "size")
    })?;
    Ok(Request { replicas, ..request })
}

/// `{eta, f, capacity?, sizes}`
pub fn optimum_request(text: &str) -> Result<Request> {
    read_request(text, "sizes", async |list, pace| list.value(pace).await?.exact())
}

pub struct RatioRequest {
    /// Its f is 1 if none was given.
    pub params: Params,
    pub has_f: bool,
    pub classes: u32,
}

/// `{eta, classes?, f?}`
pub fn ratio_request(text: &str) -> Result<RatioRequest> {
    let arguments = Arguments::read(text, &["eta", "classes", "f"])?;
    let classes = arguments.classes.optional("classes", Value::whole)?.unwrap_or(PAPER_CLASSES);
    check_classes(classes)?;
    let f = arguments.f.optional("f", Value::whole)?;
    let params = Params::new(arguments.eta()?, f.unwrap_or(1))?;
    Ok(RatioRequest { params, has_f: f.is_some(), classes })
}

/// The options of `parseItems`, or null.
pub fn item_options(text: &str) -> Result<ItemOptions> {
    let mut cursor = Cursor::new(if text.trim() == "null" { "{}" } else { text });
    let json: ItemOptionsJson = to_struct(&finish(async |pace| cursor.fields(pace).await)?)?;
    cursor.end()?;
    let decimal = json.decimal.optional("decimal", Value::text)?;
    Ok(ItemOptions {
        column: json.column.optional("column", Value::text)?.map(String::from),
        instance: json.instance.optional("instance", Value::whole)?,
        capacity: json.capacity.optional("capacity", Value::exact)?,
        // The reader refuses any mark but a point or a comma.
        decimal: decimal.map(|mark| mark.parse().unwrap_or_default()),
        split: json.split.optional("split", Value::flag)?,
        count_first: json.count_first.optional("countFirst", Value::flag)?,
        quantities: json.quantities.optional("quantities", Value::flag)?,
        ..ItemOptions::default()
    })
}

/// `read_item` reads one element of the list called `list_name`, and returns its size.
fn read_request(
    text: &str,
    list_name: &str,
    mut read_item: impl AsyncFnMut(&mut Cursor, &Pace) -> Result<Exact>,
) -> Result<Request> {
    let arguments = Arguments::read(text, &["eta", "f", "capacity", list_name])?;
    let mut list = required(arguments.items.optional(list_name, Value::list)?, list_name)?;
    let f = required(arguments.f.optional("f", Value::whole)?, "f")?;
    let capacity = arguments.capacity.optional("capacity", Value::exact)?.unwrap_or(Exact::ONE);
    let mut scale = Scale::new(Params::new(arguments.eta()?, f)?, capacity)?;
    let mut sizes = Vec::new();
    finish(async |pace| -> Result<()> {
        while list.has_element()? {
            let index = sizes.len();
            check_count(index + 1, MAX_ITEMS, "items")?;
            let size = read_item(&mut list, pace).await.map_err(|error| at_item(index, error))?;
            scale = scale.covering(size).map_err(|error| at_item(index, error))?;
            sizes.push(size);
        }
        Ok(())
    })?;
    let sizes = sizes.into_iter().filter_map(|size| scale.measure(size)).collect();
    Ok(Request { scale, sizes, replicas: Vec::new() })
}

impl<'a> Arguments<'a> {
    /// Reads the fields in `known`, and refuses any other that is not in `IGNORED`.
    fn read(text: &'a str, known: &[&str]) -> Result<Self> {
        check_file_size(text.len())?;
        let mut cursor = Cursor::new(text);
        let mut fields = finish(async |pace| cursor.fields(pace).await)?;
        cursor.end()?;
        fields.retain(|(key, _)| known.contains(&&**key) || !IGNORED.contains(&&**key));
        match fields.iter().find(|(key, _)| !known.contains(&&**key)) {
            Some((key, _)) => Err(unknown_field(key, known)),
            None => to_struct(&fields),
        }
    }

    fn eta(&self) -> Result<Exact> {
        required(self.eta.optional("eta", Value::exact)?, "eta")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::BinId;

    #[test]
    fn a_request_is_read_beside_the_fields_of_a_result() {
        let item = r#"{"size": "1/2", "name": null, "primary": 1, "standbys": [2], "serving": 1}"#;
        let text = format!(r#"{{"eta": 2, "f": 1, "failed": [], "items": [{item}]}}"#);
        let request = verify_request(&text).unwrap();
        let replicas = Replicas { primary: BinId::new(1), standbys: vec![BinId::new(2)] };
        assert_eq!(
            (request.scale.exact(request.sizes[0]), request.replicas),
            (Exact::new(1, 2), vec![replicas])
        );

        let request =
            optimum_request(r#"{"sizes": [5], "capacity": 9, "eta": 2, "f": 2}"#).unwrap();
        assert_eq!((request.scale.capacity(), request.sizes), (9, vec![5]));
        let RatioRequest { params, has_f, classes } = ratio_request(r#"{"eta": "3"}"#).unwrap();
        assert_eq!((params.eta(), has_f, classes), (3.into(), false, 7));
        let options = item_options(r#"{"column": "cpu", "instance": 2, "capacity": 0.5}"#);
        let (column, capacity) = (Some("cpu".into()), Some(Exact::new(1, 2)));
        assert_eq!(
            options,
            Ok(ItemOptions { column, instance: Some(2), capacity, ..Default::default() })
        );
        assert_eq!(item_options("null"), Ok(ItemOptions::default()));
    }

    #[test]
    fn a_refusal_names_its_cause_and_place() {
        let with = |field| format!(r#"{{"eta": 2, "f": 1, {field}}}"#);
        for (refusal, cause) in [
            (verify_request(&with(r#""items": null"#)).err(), "items is missing"),
            (verify_request(&with(r#""items": [{}]"#)).err(), "item 1: size is missing"),
            (verify_request(&with(r#""items": [{"primary": 0}]"#)).err(), "primary: there is no"),
            (optimum_request(&with(r#""sizes": [1, 2]"#)).err(), "item 2: size 2 is above"),
            (optimum_request(&with(r#""size": []"#)).err(), "\"size\" is not one of"),
            (ratio_request(&with(r#""classes": 6"#)).err(), "from 7 to 43"),
            (item_options(r#"{"instance": -1}"#).err(), "instance: \"-1\" is not a whole"),
        ] {
            let message = refusal.expect(cause).to_string();
            assert!(message.contains(cause), "{message}");
        }
    }
}
