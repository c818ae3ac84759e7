//! Each DID's latest check.

use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Env, Event, Response, StdResult, Storage, Timestamp};
use cw_storage_plus::{Item, Map};

#[cw_serde]
pub enum Outcome {
    /// Another chain has been asked.
    Checking {
        timeout: Timestamp,
    },
    Done {
        address: String,
    },
    NotMet {
        reason: String,
    },
    TimedOut {},
    /// The other chain gave no usable answer.
    Failed {
        reason: String,
    },
}

#[cw_serde]
pub struct Check {
    /// Counts this activity's checks, of all DIDs, from 1.
    pub number: u64,
    /// When the outcome was recorded.
    pub time: Timestamp,
    pub outcome: Outcome,
}

const COUNT: Item<u64> = Item::new("check_count");
const CHECKS: Map<&str, Check> = Map::new("checks");

pub fn latest(storage: &dyn Storage, did_id: &str) -> StdResult<Option<Check>> {
    CHECKS.may_load(storage, did_id)
}

pub fn is_done(storage: &dyn Storage, did_id: &str) -> StdResult<bool> {
    let outcome = latest(storage, did_id)?.map(|check| check.outcome);
    Ok(matches!(outcome, Some(Outcome::Done { .. })))
}

/// The number that [`record`] will give next.
pub fn next_number(storage: &dyn Storage) -> StdResult<u64> {
    Ok(COUNT.may_load(storage)?.unwrap_or_default() + 1)
}

/// Starts a new check, which replaces the DID's earlier one.
pub fn record(
    storage: &mut dyn Storage,
    env: &Env,
    did_id: &str,
    outcome: Outcome,
) -> StdResult<Response> {
    let number = next_number(storage)?;
    COUNT.save(storage, &number)?;
    let event = save(storage, env, did_id, number, outcome)?;
    Ok(Response::new()
        .add_attribute("action", "perform_activity")
        .add_event(event))
}

/// Ends a check, unless it has ended or been replaced.
pub fn settle(
    storage: &mut dyn Storage,
    env: &Env,
    did_id: &str,
    number: u64,
    outcome: Outcome,
) -> StdResult<Option<Event>> {
    let is_awaited = latest(storage, did_id)?.is_some_and(|check| {
        check.number == number && matches!(check.outcome, Outcome::Checking { .. })
    });
    is_awaited
        .then(|| save(storage, env, did_id, number, outcome))
        .transpose()
}

fn save(
    storage: &mut dyn Storage,
    env: &Env,
    did_id: &str,
    number: u64,
    outcome: Outcome,
) -> StdResult<Event> {
    let state = match outcome {
        Outcome::Checking { .. } => "checking",
        Outcome::Done { .. } => "done",
        Outcome::NotMet { .. } => "not_met",
        Outcome::TimedOut {} => "timed_out",
        Outcome::Failed { .. } => "failed",
    };
    let check = Check {
        number,
        time: env.block.time,
        outcome,
    };
    CHECKS.save(storage, did_id, &check)?;
    Ok(Event::new("activity_check")
        .add_attribute("did_id", did_id)
        .add_attribute("number", number.to_string())
        .add_attribute("outcome", state))
}
