use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Addr, StdResult, Storage};
use cw_storage_plus::{Item, Map};

use crate::limits::check_id;

#[cw_serde]
pub struct Config {
    pub admin: Addr,
}

#[cw_serde]
pub struct Poll {
    pub creator: Addr,
    pub question: String,
    /// Each option's text with its number of votes.
    pub options: Vec<(String, u64)>,
}

#[cw_serde]
pub struct Ballot {
    pub option: String,
}

// Clients read these three as raw state, so their keys and values stay as cw-starter has them.
pub const CONFIG: Item<Config> = Item::new("config");
pub const POLLS: Map<&str, Poll> = Map::new("polls");
pub const BALLOTS: Map<(&Addr, &str), Ballot> = Map::new("ballots");

// Polls are numbered from 0 in order of creation, with no gaps, since none is ever removed.
pub const POLL_COUNT: Item<u64> = Item::new("poll_count");
pub const ID_BY_NUMBER: Map<u64, String> = Map::new("id_by_number");
pub const NUMBER_BY_ID: Map<&str, u64> = Map::new("number_by_id");

/// An id that no poll can have never reaches storage, where an oversized key aborts the call.
pub fn find_poll(storage: &dyn Storage, poll_id: &str) -> StdResult<Option<Poll>> {
    match check_id(poll_id) {
        Ok(()) => POLLS.may_load(storage, poll_id),
        Err(_) => Ok(None),
    }
}
