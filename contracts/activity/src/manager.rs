//! The activity manager's queries, which activities and the score engine ask.

use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{Addr, Deps, StdResult, Uint128};

use crate::{settings, ActivityError};

#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    /// In the order of their registration.
    #[returns(ActivitiesResponse)]
    Activities {},
    /// Those that the DID has completed. One that fails to answer is left out.
    #[returns(ActivitiesResponse)]
    ActivitiesByDidId { did_id: String },
    #[returns(ActivityResponse)]
    Activity { id: String },
    /// With no `chain_id`, the address is one of this chain.
    #[returns(DidIdResponse)]
    DidIdByAddress {
        address: String,
        chain_id: Option<String>,
    },
    #[returns(Option<Did>)]
    Did { did_id: String },
    /// The DID that an address has ever been linked to.
    #[returns(Option<Binding>)]
    Binding { chain_id: String, address: String },
    #[returns(Ownership)]
    Ownership {},
}

#[cw_serde]
pub struct Activity {
    /// Its address.
    pub id: Addr,
    pub name: String,
    pub score: Uint128,
    pub description: String,
}

#[cw_serde]
pub struct ActivitiesResponse {
    pub activities: Vec<Activity>,
}

#[cw_serde]
pub struct ActivityResponse {
    pub activity: Activity,
}

#[cw_serde]
pub struct DidIdResponse {
    pub did_id: String,
}

#[cw_serde]
pub struct Account {
    pub chain_id: String,
    pub address: String,
}

#[cw_serde]
pub struct Did {
    pub controller: Addr,
    /// The controller's is the first.
    pub accounts: Vec<Account>,
}

#[cw_serde]
pub struct Binding {
    pub did_id: String,
    /// How often the address has been linked, which its next consent must state.
    pub nonce: u32,
}

#[cw_serde]
pub struct Ownership {
    pub owner: Addr,
    pub proposed: Option<Addr>,
}

/// The addresses that a DID has on one chain.
pub fn addresses(deps: Deps, did_id: &str, chain_id: &str) -> Result<Vec<String>, ActivityError> {
    let question = QueryMsg::Did {
        did_id: did_id.into(),
    };
    let did: Option<Did> = deps
        .querier
        .query_wasm_smart(settings(deps.storage)?.manager, &question)?;
    let accounts = did.ok_or(ActivityError::UnknownDid)?.accounts.into_iter();
    Ok(accounts
        .filter(|account| account.chain_id == chain_id)
        .map(|account| account.address)
        .collect())
}

pub fn owner(deps: Deps) -> StdResult<Addr> {
    let ownership: Ownership = deps
        .querier
        .query_wasm_smart(settings(deps.storage)?.manager, &QueryMsg::Ownership {})?;
    Ok(ownership.owner)
}
