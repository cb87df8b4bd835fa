//! The arguments of the JavaScript API's other functions, read from JSON.

use super::encoding::check_file_size;
use super::json::{Json, required};
use super::read::{FIELDS, read_replica_field};
use super::rules::{at_item, check_count};
use super::setup::Setup;
use super::{ItemOptions, Scenario};
use crate::error::{Error, Result};
use crate::job::finish;
use crate::limits::{MAX_ITEMS, PAPER_CLASSES};
use crate::model::{Exact, Params, Replicas, Scale};
use crate::placement::check_classes;

/// What `run` and `optimum` return. With a scenario's fields, these may ride along unread.
const RESULT_FIELDS: &[&str] =
    &["binsOpened", "binsUsed", "failed", "weight", "lowerBound", "lower", "upper", "items"];

/// The items that `optimum` packs or `verify` judges. Their sizes have been checked.
#[derive(Debug, PartialEq, Eq)]
pub struct Request {
    pub params: Params,
    pub capacity: Exact,
    pub sizes: Vec<Exact>,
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
        Ok(Self { params, capacity, sizes, replicas })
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
