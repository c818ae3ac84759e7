//! HIP-16's score engine: a score is the sum of the activities that a DID has completed.

use activity::manager::{self, ActivitiesResponse, DidIdResponse};
use activity::{ActivityError, MigrateMsg};
use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{
    entry_point, to_json_binary, Addr, Binary, Deps, DepsMut, Env, MessageInfo, Response, StdError,
    StdResult, Uint128,
};
use cw_storage_plus::Item;

const CONTRACT: (&str, &str) = ("orrery:reputation", env!("CARGO_PKG_VERSION"));

const MANAGER: Item<Addr> = Item::new("manager");

#[cw_serde]
pub struct InstantiateMsg {
    pub activity_manager: String,
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    #[returns(ScoreResponse)]
    QueryScoreByDidId { did_id: String },
    /// An address of this chain.
    #[returns(ScoreResponse)]
    QueryScoreByAddress { user_address: String },
}

#[cw_serde]
pub struct ScoreResponse {
    pub user_did: String,
    pub score: Uint128,
    pub score_breakdown: ActivitiesResponse,
}

#[entry_point]
pub fn instantiate(
    deps: DepsMut,
    _env: Env,
    info: MessageInfo,
    msg: InstantiateMsg,
) -> Result<Response, ActivityError> {
    let manager = deps.api.addr_validate(&msg.activity_manager)?;
    MANAGER.save(deps.storage, &manager)?;
    activity::start(deps.storage, &info, CONTRACT)
}

/// A chain hides the text of an error in a query between contracts, so absence is asked for apart.
fn known_did(deps: Deps, manager: &Addr, msg: QueryMsg) -> Result<String, ActivityError> {
    match msg {
        QueryMsg::QueryScoreByDidId { did_id } => {
            let question = manager::QueryMsg::Did {
                did_id: did_id.clone(),
            };
            let did: Option<manager::Did> = deps.querier.query_wasm_smart(manager, &question)?;
            did.map(|_| did_id).ok_or(ActivityError::UnknownDid)
        }
        QueryMsg::QueryScoreByAddress { user_address } => {
            let question = manager::QueryMsg::DidIdByAddress {
                address: user_address,
                chain_id: None,
            };
            let found = deps.querier.query_wasm_smart(manager, &question);
            let DidIdResponse { did_id } = found.map_err(|_| StdError::not_found("DID"))?;
            Ok(did_id)
        }
    }
}

#[entry_point]
pub fn query(deps: Deps, _env: Env, msg: QueryMsg) -> Result<Binary, ActivityError> {
    let manager = MANAGER.load(deps.storage)?;
    let user_did = known_did(deps, &manager, msg)?;
    let question = manager::QueryMsg::ActivitiesByDidId {
        did_id: user_did.clone(),
    };
    let completed: ActivitiesResponse = deps.querier.query_wasm_smart(&manager, &question)?;
    Ok(to_json_binary(&ScoreResponse {
        user_did,
        score: completed.activities.iter().map(|each| each.score).sum(),
        score_breakdown: completed,
    })?)
}

#[entry_point]
pub fn migrate(deps: DepsMut, _env: Env, _msg: MigrateMsg) -> StdResult<Response> {
    activity::migrate(deps.storage, CONTRACT)
}
