use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::Addr;
use module_interface::{AnyQuery, IbcResponseMsg, ModuleIbcMsg, ModuleVersion};

use crate::state::{Tally, Turn};

#[cw_serde]
pub struct InstantiateMsg {
    pub client: String,
    pub polls: String,
    /// Any job account. Each remote voter gets a contract with its code.
    pub account_template: String,
}

/// `version` is that of the module on the host chain, and the latest when left out.
#[cw_serde]
pub enum ExecuteMsg {
    /// Casts the sender's ballot on the host chain, or moves it.
    Vote {
        host_chain: String,
        poll_id: String,
        /// The option's exact text.
        vote: String,
        version: Option<ModuleVersion>,
        timeout_seconds: Option<u32>,
    },
    ReadTally {
        host_chain: String,
        poll_id: String,
        version: Option<ModuleVersion>,
        timeout_seconds: Option<u32>,
    },
    /// Any query of the host chain. The client stores the answer.
    SendQuery {
        host_chain: String,
        #[schemars(with = "serde_json::Value")]
        query: AnyQuery,
        timeout_seconds: Option<u32>,
    },
    /// For the client.
    ModuleIbc(ModuleIbcMsg),
    /// For the client.
    IbcCallback(IbcResponseMsg),
}

/// From this module to its counterpart. Both are answered with a `Tally`.
#[cw_serde]
pub enum RemoteMsg {
    Vote {
        voter: String,
        poll_id: String,
        vote: String,
        turn: Turn,
    },
    ReadTally {
        poll_id: String,
    },
}

/// A callback's context.
#[cw_serde]
pub struct Context {
    pub sender: Addr,
    pub host_chain: String,
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    #[returns(crate::state::Config)]
    Config {},
    /// The latest tally that has come back from another chain.
    #[returns(TallyResponse)]
    Tally { host_chain: String, poll_id: String },
    /// The account that votes here for someone on another chain.
    #[returns(AccountResponse)]
    Account { client_chain: String, voter: String },
    /// Ids of the client's messages, newest first: 10 a page, and 30 at most.
    #[returns(ListSentResponse)]
    ListSent {
        sender: String,
        start_after: Option<u64>,
        limit: Option<u32>,
    },
}

#[cw_serde]
pub struct MigrateMsg {}

#[cw_serde]
pub struct TallyResponse {
    pub tally: Option<Tally>,
}

#[cw_serde]
pub struct AccountResponse {
    pub account: Option<Addr>,
}

#[cw_serde]
pub struct ListSentResponse {
    pub ids: Vec<u64>,
}
