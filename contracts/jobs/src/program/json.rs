//! JSON is handled as raw text, so that no number loses a digit.

use std::collections::BTreeMap;

use cosmwasm_std::Binary;
use serde_json::value::RawValue;

use crate::error::{at_most, invalid, ContractError, Result};

pub const REFERENCE: &str = "$warp.variable.";

const MAX_JSON_DEPTH: usize = 32;
const MAX_FILLED_BYTES: usize = 100_000;

pub type Object<'a> = BTreeMap<String, &'a RawValue>;

/// The JSON that takes the place of a reference.
type Replace<'a> = Option<&'a dyn Fn(&str) -> Result<String>>;

pub fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

pub fn raw(text: &str) -> Result<&RawValue> {
    serde_json::from_str(text).map_err(invalid)
}

/// The JSON text in a contract's base64 `msg`, if that has references.
fn inner_message(base64: &str) -> Option<String> {
    let text = String::from_utf8(Binary::from_base64(base64).ok()?.into()).ok()?;
    text.contains(REFERENCE).then_some(text)
}

fn rewrite_text(text: &str, key: &str, depth: usize, replace: Replace) -> Result<String> {
    let Some(replacement) = replace else {
        return Ok(quoted(text));
    };
    if text.starts_with(REFERENCE) {
        return replacement(text);
    }
    if text.contains(REFERENCE) {
        return Err(ContractError::PartialReference);
    }
    match (key == "msg").then(|| inner_message(text)).flatten() {
        Some(inner) => {
            let filled = rewrite(raw(&inner)?, "", depth + 1, replace)?;
            Ok(quoted(&Binary::from(filled.into_bytes()).to_base64()))
        }
        None => Ok(quoted(text)),
    }
}

fn joined(parts: impl Iterator<Item = Result<String>>) -> Result<String> {
    let mut text = String::new();
    for part in parts {
        if !text.is_empty() {
            text.push(',');
        }
        text.push_str(&part?);
        at_most(
            text.len(),
            MAX_FILLED_BYTES,
            "bytes once values are filled in",
        )?;
    }
    Ok(text)
}

fn rewrite(value: &RawValue, key: &str, depth: usize, replace: Replace) -> Result<String> {
    if depth > MAX_JSON_DEPTH {
        return Err(ContractError::TooDeep(MAX_JSON_DEPTH));
    }
    let text = value.get();
    match text.as_bytes().first() {
        Some(b'"') => {
            let text: String = serde_json::from_str(text).map_err(invalid)?;
            rewrite_text(&text, key, depth, replace)
        }
        Some(b'[') => {
            let items: Vec<&RawValue> = serde_json::from_str(text).map_err(invalid)?;
            let parts = items
                .iter()
                .map(|item| rewrite(item, "", depth + 1, replace));
            Ok(format!("[{}]", joined(parts)?))
        }
        Some(b'{') => {
            let entries: Object = serde_json::from_str(text).map_err(invalid)?;
            let parts = entries.iter().map(|(key, item)| {
                if replace.is_some() && key.contains(REFERENCE) {
                    return Err(ContractError::PartialReference);
                }
                let item = rewrite(item, key, depth + 1, replace)?;
                Ok(format!("{}:{item}", quoted(key)))
            });
            Ok(format!("{{{}}}", joined(parts)?))
        }
        _ => Ok(text.into()),
    }
}

/// Replaces each string that is a reference. What replaces it is never searched for more.
pub fn fill(template: &RawValue, replace: &dyn Fn(&str) -> Result<String>) -> Result<String> {
    rewrite(template, "", 0, Some(replace))
}

/// With no white space, and keys in order. Nothing unless it is exactly one JSON value.
pub fn compact(text: &str) -> Option<String> {
    rewrite(raw(text).ok()?, "", 0, None).ok()
}

/// A job's `vars` with each variable's `value` set.
pub fn with_values(vars: &str, values: Vec<Option<String>>) -> Result<String> {
    let mut list: Vec<BTreeMap<String, BTreeMap<String, Box<RawValue>>>> =
        serde_json::from_str(vars).map_err(invalid)?;
    for (fields, value) in list.iter_mut().flat_map(BTreeMap::values_mut).zip(values) {
        if let Some(value) = value {
            fields.insert("value".into(), raw(&quoted(&value))?.to_owned());
        }
    }
    serde_json::to_string(&list).map_err(invalid)
}
