use cosmwasm_schema::{cw_serde, QueryResponses};
use cw_ownable::Action;
use module_interface::{AnyQuery, IbcQuery, ModuleIbcAction, ModuleInfo};

use crate::state::{Host, Message, Module, ModuleId};

#[cw_serde]
pub struct InstantiateMsg {
    pub owner: String,
    pub modules: Vec<Registration>,
}

#[cw_serde]
pub struct Registration {
    pub module: ModuleId,
    pub address: String,
}

#[cw_serde]
pub enum ExecuteMsg {
    /// For a registered module.
    ModuleIbcAction(ModuleIbcAction),
    /// For a registered module.
    IbcQuery(IbcQuery),
    RegisterModule(Registration),
    RemoveModule {
        module: ModuleId,
    },
    /// Trusts the contract `host` at the other end of a connection to speak for a chain.
    ConnectHost {
        host_chain: String,
        host: String,
        connection_id: String,
    },
    /// Lets one handshake with that host start here. Send it with the `MsgChannelOpenInit`.
    AllowHandshake {
        host_chain: String,
    },
    RemoveHost {
        host_chain: String,
    },
    UpdateOwnership(Action),
    /// For the contract itself, which runs another chain's query this way to limit its gas.
    AnswerQuery {
        #[schemars(with = "serde_json::Value")]
        query: AnyQuery,
    },
}

/// A list has 10 entries a page unless `limit` says otherwise, and 30 at most.
#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    #[returns(cw_ownable::Ownership<cosmwasm_std::Addr>)]
    Ownership {},
    #[returns(HostResponse)]
    Host { chain_name: String },
    #[returns(ListRemoteHostsResponse)]
    ListRemoteHosts {},
    #[returns(ListHostsResponse)]
    ListHosts {
        start_after: Option<String>,
        limit: Option<u32>,
    },
    #[returns(Module)]
    Module { module: ModuleInfo },
    #[returns(ListModulesResponse)]
    ListModules {
        start_after: Option<ModuleId>,
        limit: Option<u32>,
    },
    #[returns(MessageResponse)]
    Message { id: u64 },
    /// Newest first.
    #[returns(ListMessagesResponse)]
    ListMessages {
        start_after: Option<u64>,
        limit: Option<u32>,
    },
    #[returns(module_interface::NextMessageId)]
    NextMessageId {},
}

#[cw_serde]
pub struct MigrateMsg {}

#[cw_serde]
pub struct HostResponse {
    pub remote_host: String,
    /// Always null.
    pub remote_polytone_proxy: Option<String>,
}

#[cw_serde]
pub struct ListRemoteHostsResponse {
    pub hosts: Vec<(String, String)>,
}

#[cw_serde]
pub struct ListHostsResponse {
    pub hosts: Vec<Host>,
}

#[cw_serde]
pub struct ListModulesResponse {
    pub modules: Vec<Module>,
}

#[cw_serde]
pub struct MessageResponse {
    pub message: Option<Message>,
}

#[cw_serde]
pub struct ListMessagesResponse {
    pub messages: Vec<Message>,
}
