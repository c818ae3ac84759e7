use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Binary, Event, Uint64};

use crate::AnyQuery;

#[cw_serde]
pub struct CallbackInfo {
    pub id: String,
    /// Context, which stays on this chain and comes back with the callback.
    pub msg: Option<Binary>,
}

#[cw_serde]
pub struct IbcResponseMsg {
    pub id: String,
    pub msg: Option<Binary>,
    pub result: CallbackResult,
}

/// A timeout is the error `timeout`.
#[cw_serde]
pub enum CallbackResult {
    Query {
        #[schemars(with = "serde_json::Value")]
        query: AnyQuery,
        result: Result<Vec<Binary>, ErrorResponse>,
    },
    Execute {
        initiator_msg: Binary,
        result: Result<ExecutionResponse, String>,
    },
    /// The acknowledgement could not be read, so the result is unknown.
    FatalError(String),
}

#[cw_serde]
pub struct ErrorResponse {
    pub message_index: Uint64,
    pub error: String,
}

#[cw_serde]
pub struct ExecutionResponse {
    /// The host.
    pub executed_by: String,
    pub result: Vec<ModuleResponse>,
}

#[cw_serde]
pub struct ModuleResponse {
    /// Always empty: events are not carried back.
    pub events: Vec<Event>,
    /// What the module set as its data.
    pub data: Option<Binary>,
}
