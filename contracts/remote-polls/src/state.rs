use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Addr, Empty, Timestamp};
use cw_storage_plus::{Item, Map};

#[cw_serde]
pub struct Config {
    pub client: Addr,
    pub polls: Addr,
    pub account_code_id: u64,
}

/// A poll as its own chain had it at one moment.
#[cw_serde]
pub struct Tally {
    pub question: String,
    pub options: Vec<(String, u64)>,
    pub time: Timestamp,
    /// Tells apart the readings of one block.
    pub reading: u64,
}

/// When a vote was sent, then its message's id. Packets can arrive in any order.
pub type Turn = (Timestamp, u64);

pub const CONFIG: Item<Config> = Item::new("config");

/// The ids, in the client, of what each address has sent.
pub const SENT: Map<(&Addr, u64), Empty> = Map::new("sent");
/// The latest that has come back, by host chain and poll.
pub const TALLIES: Map<(&str, &str), Tally> = Map::new("tallies");

/// By the voter's chain and their address there.
pub const ACCOUNTS: Map<(&str, &str), Addr> = Map::new("accounts");
/// By the voter's chain, their address there, and the poll.
pub const TURNS: Map<(&str, &str, &str), Turn> = Map::new("turns");
pub const READINGS: Item<u64> = Item::new("readings");
