//! The arguments of the JavaScript API's other functions, read from JSON.

use super::encoding::check_file_size;
use super::json::{Json, required};
use super::read::{FIELDS, read_replica_field};
use super::setup::Setup;
use crate::error::{Error, Result};
use crate::io::ItemOptions;
use crate::job::finish;
use crate::limits::{MAX_ITEMS, PAPER_CLASSES};
use crate::model::{Exact, Params, Replicas, Scale, Size};
use crate::placement::check_classes;
use crate::scenario::Scenario;
use crate::scenario::rules::{at_item, check_count};

/// What `run` and `optimum` return. With a scenario's fields, these may ride along unread.
const RESULT_FIELDS: &[&str] =
    &["binsOpened", "binsUsed", "failed", "weight", "lowerBound", "lower", "upper", "items"];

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
    let (mut sizes, mut replicas) = (Vec::new(), Vec::new());
    let setup = read_request(text, &["eta", "f", "capacity", "items"], &mut |json| {
        let (mut size, mut placed) = (None, Replicas::default());
        json.object(&[])?;
        while let Some(key) = json.key()? {
            match &*key {
                _ if json.null()? => {}
                "size" => size = Some(json.exact().map_err(|error| error.at("size"))?),
                "primary" | "standbys" => read_replica_field(&key, json, &mut placed)?,
                _ => skip(json)?,
            }
        }
        sizes.push(required(size, "size")?);
        replicas.push(placed);
        Ok(())
    })?;
    Request::new(&setup, sizes, replicas)
}

/// `{eta, f, capacity?, sizes}`
pub fn optimum_request(text: &str) -> Result<Request> {
    let mut sizes = Vec::new();
    let setup = read_request(text, &["eta", "f", "capacity", "sizes"], &mut |json| {
        json.exact().map(|size| sizes.push(size))
    })?;
    Request::new(&setup, sizes, Vec::new())
}

/// `{eta, classes?}`: η in parameters whose f does not matter, and k.
pub fn ratio_request(text: &str) -> Result<(Params, u32)> {
    let setup = read_request(text, &["eta", "classes"], &mut |_| Ok(()))?;
    let classes = setup.classes.unwrap_or(PAPER_CLASSES);
    check_classes(classes)?;
    Ok((Params::new(required(setup.eta, "eta")?, 1)?, classes))
}

/// `{column?, instance?, capacity?}`, or null.
pub fn item_options(text: &str) -> Result<ItemOptions> {
    let (mut json, mut options) = (Json::new(text), ItemOptions::default());
    if !json.null()? {
        let mut fields = json.object(&["column", "instance", "capacity"])?;
        while let Some(field) = json.field(&mut fields)? {
            match field {
                "column" => json.text().map(|column| options.column = Some(column.into())),
                "instance" => json.whole().map(|instance| options.instance = Some(instance)),
                _ => json.exact().map(|capacity| options.capacity = Some(capacity)),
            }
            .map_err(|error| error.at(field))?;
        }
    }
    json.end().map(|()| options)
}

impl Request {
    fn new(setup: &Setup, sizes: Vec<Exact>, replicas: Vec<Replicas>) -> Result<Self> {
        let Scenario { params, capacity, .. } = setup.scenario()?;
        let mut scale = Scale::new(params, capacity)?;
        for (index, &size) in sizes.iter().enumerate() {
            scale = scale.covering(size).map_err(|error| at_item(index, error))?;
        }
        let sizes = sizes.into_iter().filter_map(|size| scale.measure(size)).collect();
        Ok(Self { scale, sizes, replicas })
    }
}

/// The one field of `known` that is not a parameter, if any, is a list that must be there.
fn read_request(
    text: &str,
    known: &'static [&'static str],
    read_item: &mut dyn FnMut(&mut Json) -> Result<()>,
) -> Result<Setup> {
    check_file_size(text.len())?;
    let (json, mut setup) = (&mut Json::new(text), Setup::default());
    let mut missing = known.iter().find(|field| !FIELDS.contains(field));
    let mut fields = json.object(known)?;
    while let Some(key) = json.key()? {
        let among = |fields: &[&str]| fields.contains(&&*key);
        if !among(known) && (among(FIELDS) || among(RESULT_FIELDS)) {
            skip(json)?;
            continue;
        }
        let field = fields.admit(&key)?;
        if json.null()? || setup.read(field, json)? {
            continue;
        }
        json.list().map_err(|error| error.at(field))?;
        let mut index = 0;
        while json.entry()? {
            check_count(index + 1, MAX_ITEMS, "items")?;
            read_item(json).map_err(|error| at_item(index, error))?;
            index += 1;
        }
        missing = None;
    }
    json.end()?;
    missing.map_or(Ok(setup), |field| Err(Error::invalid(format!("{field} is missing"))))
}

fn skip(json: &mut Json) -> Result<()> {
    finish(async |pace| json.skip(pace).await)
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
        let (params, classes) = ratio_request(r#"{"eta": "3"}"#).unwrap();
        assert_eq!((params.eta(), classes), (3.into(), 7));
        let options = item_options(r#"{"column": "cpu", "instance": 2, "capacity": 0.5}"#);
        let (column, capacity) = (Some("cpu".into()), Some(Exact::new(1, 2)));
        assert_eq!(options, Ok(ItemOptions { column, instance: Some(2), capacity }));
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
