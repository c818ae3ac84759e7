use serde_json::value::RawValue;

use super::json::Object;
use crate::error::{ContractError, Result};

const MAX_STEPS: usize = 16;

pub enum Step<'a> {
    Key(&'a str),
    Index(u32),
}

fn first_step(rest: &str) -> Option<(Step<'_>, &str)> {
    if let Some(rest) = rest.strip_prefix('.') {
        let is_plain = |each: char| each.is_ascii_alphanumeric() || "_-".contains(each);
        let end = rest.find(|each| !is_plain(each)).unwrap_or(rest.len());
        return (end > 0).then(|| (Step::Key(&rest[..end]), &rest[end..]));
    }
    if let Some(rest) = rest.strip_prefix("['") {
        return rest
            .split_once("']")
            .map(|(key, rest)| (Step::Key(key), rest));
    }
    let (digits, rest) = rest.strip_prefix('[')?.split_once(']')?;
    let is_plain = digits.len() <= 9 && digits.bytes().all(|byte| byte.is_ascii_digit());
    Some((Step::Index(digits.parse().ok().filter(|_| is_plain)?), rest))
}

/// `$`, then any of `.key`, `['key']` and `[0]`. Anything else is refused, never passed over.
pub fn steps(selector: &str) -> Result<Vec<Step<'_>>> {
    let refusal = || ContractError::InvalidSelector(selector.into());
    let mut rest = selector.strip_prefix('$').ok_or_else(refusal)?;
    let mut steps = vec![];
    while !rest.is_empty() {
        let (step, after) = first_step(rest)
            .filter(|_| steps.len() < MAX_STEPS)
            .ok_or_else(refusal)?;
        steps.push(step);
        rest = after;
    }
    Ok(steps)
}

pub fn select<'a>(answer: &'a str, selector: &str) -> Result<&'a RawValue> {
    let mut part: Option<&RawValue> = serde_json::from_str::<&RawValue>(answer).ok();
    for step in steps(selector)? {
        part = part.and_then(|part| match step {
            Step::Key(key) => serde_json::from_str::<Object>(part.get()).ok()?.remove(key),
            Step::Index(index) => {
                let items: Vec<&RawValue> = serde_json::from_str(part.get()).ok()?;
                items.get(index as usize).copied()
            }
        });
    }
    part.ok_or_else(|| ContractError::NoMatch(selector.into()))
}
