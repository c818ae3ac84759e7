//! Answers activities on other chains. It keeps nothing and tells only what is public, so it has no
//! owner and takes a channel from anyone.

mod holdings;
pub mod port;

use activity::{ActivityError, MigrateMsg};
use cosmwasm_schema::cw_serde;
use cosmwasm_std::{entry_point, DepsMut, Env, MessageInfo, Response, StdResult};

const CONTRACT: (&str, &str) = ("orrery:activity-proxy", env!("CARGO_PKG_VERSION"));

#[cw_serde]
pub struct InstantiateMsg {}

#[entry_point]
pub fn instantiate(
    deps: DepsMut,
    _env: Env,
    info: MessageInfo,
    _msg: InstantiateMsg,
) -> Result<Response, ActivityError> {
    activity::start(deps.storage, &info, CONTRACT)
}

#[entry_point]
pub fn migrate(deps: DepsMut, _env: Env, _msg: MigrateMsg) -> StdResult<Response> {
    activity::migrate(deps.storage, CONTRACT)
}
