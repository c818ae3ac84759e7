use cosmwasm_schema::cw_serde;
use cosmwasm_std::{to_json_binary, Binary, Response, StdResult};

use crate::IbcResponseMsg;

#[cw_serde]
pub struct ModuleInfo {
    pub namespace: String,
    pub name: String,
    pub version: ModuleVersion,
}

#[cw_serde]
pub enum ModuleVersion {
    Latest,
    Version(String),
}

/// What the client executes on a module, which must refuse both from any other sender.
#[cw_serde]
pub enum ModuleMsg {
    ModuleIbc(ModuleIbcMsg),
    IbcCallback(IbcResponseMsg),
}

#[cw_serde]
pub struct ModuleIbcMsg {
    /// The name that this chain's client has for the channel's other end.
    pub client_chain: String,
    /// As that chain's client has it registered, so never `latest`.
    pub source_module: ModuleInfo,
    pub msg: Binary,
}

/// A chain may cut a module's error down to a code. A module that has changed nothing can answer
/// with this instead, and the sender gets these words as the error.
#[cw_serde]
#[serde(deny_unknown_fields)]
pub struct Refusal {
    pub refused: String,
}

impl Refusal {
    pub fn response(reason: impl ToString) -> StdResult<Response> {
        let refused = reason.to_string();
        Ok(Response::new().set_data(to_json_binary(&Self { refused })?))
    }
}
