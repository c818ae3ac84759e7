//! What an activity and its proxy say to each other.

use cosmwasm_schema::cw_serde;
use cosmwasm_std::{IbcChannel, IbcOrder, StdError, StdResult};

pub const VERSION: &str = "orrery-activity-1";

#[cw_serde]
pub enum Holding {
    /// Any NFT of a cw721 collection.
    Nft { collection: String },
    /// Any shares of one pool.
    Liquidity { pools: String, lp_denom: String },
}

#[cw_serde]
pub struct Question {
    pub did_id: String,
    /// The number of the check that asks.
    pub check: u64,
    /// The chain that is meant. A proxy on any other refuses.
    pub chain_id: String,
    pub addresses: Vec<String>,
    pub holding: Holding,
}

/// The `result` of an acknowledgement.
#[cw_serde]
pub struct Answer {
    /// The first of the addresses that has the holding.
    pub holder: Option<String>,
}

/// Unordered, so that one timeout does not close the channel for everyone.
pub fn check_channel(channel: &IbcChannel, their_version: Option<&str>) -> StdResult<()> {
    let versions = [channel.version.as_str(), their_version.unwrap_or(VERSION)];
    if channel.order == IbcOrder::Unordered && versions == [VERSION; 2] {
        return Ok(());
    }
    Err(StdError::generic_err(format!(
        "Unexpected channel: it must be unordered, with the version {VERSION}"
    )))
}
