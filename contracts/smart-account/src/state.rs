use cosmwasm_schema::cw_serde;
use cosmwasm_std::Addr;
use cw_storage_plus::{Item, Map};

#[cw_serde]
pub struct Account {
    pub owner: Addr,
    pub offered_to: Option<Addr>,
    /// Only actions that were signed for this one count. It rises with each new owner too, so that
    /// an account which comes back to someone does not revive what they once signed.
    pub generation: u32,
}

#[cw_serde]
pub enum Spent {
    Used,
    Cancelled,
}

pub const ACCOUNT: Item<Account> = Item::new("account");

/// A set and not a counter, so that several actions can be open and be used in any order.
pub const NONCES: Map<u64, Spent> = Map::new("nonces");

/// cw22's map from the name of a standard to its version.
pub const INTERFACES: Map<&str, String> = Map::new("supported_interfaces");
