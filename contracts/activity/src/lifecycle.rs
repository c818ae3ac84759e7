use cosmwasm_schema::cw_serde;
use cosmwasm_std::{MessageInfo, Response, StdResult, Storage};

use crate::ActivityError;

#[cw_serde]
pub struct MigrateMsg {}

/// No reputation contract pays anything out, so coins sent to one would be lost.
pub fn refuse_funds(info: &MessageInfo) -> Result<(), ActivityError> {
    match info.funds.as_slice() {
        [] => Ok(()),
        _ => Err(ActivityError::FundsAttached),
    }
}

/// What every instantiation does. `contract` is a cw2 name and version.
pub fn start(
    storage: &mut dyn Storage,
    info: &MessageInfo,
    (name, version): (&str, &str),
) -> Result<Response, ActivityError> {
    refuse_funds(info)?;
    cw2::set_contract_version(storage, name, version)?;
    Ok(Response::new().add_attribute("action", "instantiate"))
}

/// Accepts only the same contract, at this version or an earlier one.
pub fn migrate(storage: &mut dyn Storage, (name, version): (&str, &str)) -> StdResult<Response> {
    let from = cw2::ensure_from_older_version(storage, name, version)?.to_string();
    Ok(Response::new().add_attributes([
        ("action", "migrate"),
        ("from_version", &from),
        ("to_version", version),
    ]))
}
