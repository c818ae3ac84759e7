use std::collections::BTreeMap;

use cosmwasm_schema::cw_serde;
use cosmwasm_std::Binary;

use crate::{CallbackInfo, ModuleInfo};

/// A `QueryRequest`, left as JSON so that the host chain decides which kinds there are.
pub type AnyQuery = BTreeMap<String, serde_json::Value>;

/// What a registered module executes on the client.
#[cw_serde]
pub enum ClientMsg {
    ModuleIbcAction(ModuleIbcAction),
    IbcQuery(IbcQuery),
}

#[cw_serde]
pub struct ModuleIbcAction {
    pub host_chain: String,
    pub target_module: ModuleInfo,
    pub msg: Binary,
    pub callback_info: Option<CallbackInfo>,
    /// From 10 seconds to 7 days, and one hour when left out.
    pub timeout_seconds: Option<u32>,
}

#[cw_serde]
pub struct IbcQuery {
    pub host_chain: String,
    #[schemars(with = "serde_json::Value")]
    pub query: AnyQuery,
    pub callback_info: CallbackInfo,
    /// From 10 seconds to 7 days, and one hour when left out.
    pub timeout_seconds: Option<u32>,
}

#[cw_serde]
pub enum ClientQuery {
    NextMessageId {},
}

#[cw_serde]
pub struct NextMessageId {
    pub id: u64,
}
