use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Addr, Binary, Timestamp};
use cw_storage_plus::{Item, Map};
use module_interface::{AnyQuery, CallbackInfo, ModuleInfo, ModuleVersion};

#[cw_serde]
pub struct ModuleId {
    pub namespace: String,
    pub name: String,
    pub version: String,
}

impl From<ModuleId> for ModuleInfo {
    fn from(id: ModuleId) -> Self {
        Self {
            namespace: id.namespace,
            name: id.name,
            version: ModuleVersion::Version(id.version),
        }
    }
}

#[cw_serde]
pub struct Module {
    pub module: ModuleId,
    pub address: Addr,
}

#[cw_serde]
pub struct Host {
    pub chain: String,
    /// This contract's counterpart on that chain.
    pub address: String,
    pub connection_id: String,
    /// The channel that messages leave by: the last to have opened.
    pub channel_id: Option<String>,
    /// Whether one handshake may start on this chain.
    pub handshake_allowed: bool,
}

#[cw_serde]
pub enum Request {
    Action {
        target_module: ModuleInfo,
        msg: Binary,
    },
    Query(#[schemars(with = "serde_json::Value")] AnyQuery),
}

/// It does not name its chain: the receiver knows that from the channel.
#[cw_serde]
pub struct Packet {
    pub id: u64,
    pub source_module: ModuleId,
    pub request: Request,
}

#[cw_serde]
pub enum Outcome {
    Answered(Binary),
    Failed(String),
    TimedOut {},
    Unreadable {},
}

#[cw_serde]
pub struct Message {
    pub id: u64,
    /// Who sent it, and so who gets the callback.
    pub source: Module,
    pub host_chain: String,
    pub host: String,
    pub channel_id: String,
    pub request: Request,
    pub callback_info: Option<CallbackInfo>,
    pub sent_at: Timestamp,
    pub timeout: Timestamp,
    /// Nothing while the packet is in flight.
    pub outcome: Option<Outcome>,
    /// Set if the module failed to take its callback.
    pub callback_error: Option<String>,
}

/// By `namespace:name`, then by the version's numbers, so that the last is the latest.
pub const MODULES: Map<(String, Vec<u8>), Module> = Map::new("modules");
pub const MODULE_AT: Map<&Addr, ModuleId> = Map::new("module_at");

pub const HOSTS: Map<&str, Host> = Map::new("hosts");
/// The chain's name, by connection and port.
pub const CHAIN_AT: Map<(&str, &str), String> = Map::new("chain_at");
/// The connection of each open channel.
pub const CHANNELS: Map<&str, String> = Map::new("channels");

pub const MESSAGES: Map<u64, Message> = Map::new("messages");
pub const NEXT_MESSAGE_ID: Item<u64> = Item::new("next_message_id");
