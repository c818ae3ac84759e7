use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Addr, Binary, Storage, Uint64};
use cw_storage_plus::{Item, Map};

use crate::error::ContractError;
use crate::msg::{Client, Committee, Member, Update};

#[cw_serde]
pub struct Vote {
    pub height: Uint64,
    pub digest: Binary,
}

pub const COMMITTEE: Item<Committee> = Item::new("committee");
pub const KEYS: Map<&Addr, Binary> = Map::new("keys");
pub const KEY_HOLDERS: Map<&[u8], Addr> = Map::new("key_holders");
pub const CLIENTS: Map<u32, Client> = Map::new("clients");
/// By client and height. They are kept, so that a conflict at any of them can be shown.
pub const UPDATES: Map<(u32, u64), Update> = Map::new("updates");
/// By client and sequence: the commitment, and the height of its update.
pub const PACKETS: Map<(u32, u64), (Binary, Uint64)> = Map::new("packets");
/// By client and attestator, oldest first.
pub const VOTES: Map<(u32, &Addr), Vec<Vote>> = Map::new("votes");

pub fn load_client(storage: &dyn Storage, id: u32) -> Result<Client, ContractError> {
    CLIENTS
        .may_load(storage, id)?
        .ok_or(ContractError::UnknownClient)
}

impl Committee {
    pub(crate) fn member(&self, id: &Addr) -> Option<&Member> {
        self.members.iter().find(|each| each.attestator_id == id)
    }
}
