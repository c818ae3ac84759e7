use activity::manager::{Account, ActivitiesResponse, ActivityResponse, DidIdResponse};
use activity::{refuse_funds, ActivityError, MigrateMsg};
use cosmwasm_std::{
    entry_point, to_json_binary, Binary, Deps, DepsMut, Env, MessageInfo, Response, StdResult,
};

use crate::error::Result;
use crate::msg::{ExecuteMsg, InstantiateMsg, QueryMsg};
use crate::{activities, dids, owner};

const CONTRACT: (&str, &str) = ("orrery:activity-manager", env!("CARGO_PKG_VERSION"));

#[entry_point]
pub fn instantiate(
    mut deps: DepsMut,
    _env: Env,
    info: MessageInfo,
    msg: InstantiateMsg,
) -> Result<Response> {
    let mut response = activity::start(deps.storage, &info, CONTRACT)?;
    let first_owner = msg.owner.unwrap_or(info.sender.into_string());
    owner::set(deps.storage, deps.api.addr_validate(&first_owner)?)?;
    for address in msg.activities.unwrap_or_default() {
        response = response.add_event(activities::register(deps.branch(), &address)?);
    }
    Ok(response)
}

#[entry_point]
pub fn execute(deps: DepsMut, env: Env, info: MessageInfo, msg: ExecuteMsg) -> Result<Response> {
    refuse_funds(&info)?;
    let sender = info.sender;
    match msg {
        ExecuteMsg::CreateDid {} => dids::create(deps.storage, env, sender),
        ExecuteMsg::LinkAddress {
            chain_id,
            address,
            signature,
        } => dids::link(
            deps,
            &env,
            &sender,
            Account { chain_id, address },
            &signature,
        ),
        ExecuteMsg::UnlinkAddress { chain_id, address } => {
            dids::unlink(deps.storage, &sender, &Account { chain_id, address })
        }
        ExecuteMsg::RegisterActivity { contract_address } => {
            owner::require(deps.storage, &sender)?;
            Ok(Response::new().add_event(activities::register(deps, &contract_address)?))
        }
        ExecuteMsg::RemoveActivity { contract_address } => {
            owner::require(deps.storage, &sender)?;
            Ok(Response::new().add_event(activities::remove(deps.storage, &contract_address)?))
        }
        ExecuteMsg::ProposeOwner { owner } => owner::propose(deps, sender, owner),
        ExecuteMsg::AcceptOwnership {} => owner::accept(deps.storage, sender),
    }
}

#[entry_point]
pub fn query(deps: Deps, env: Env, msg: QueryMsg) -> Result<Binary> {
    let storage = deps.storage;
    let answer = match msg {
        QueryMsg::Activities {} => to_json_binary(&ActivitiesResponse {
            activities: activities::all(storage)?,
        }),
        QueryMsg::ActivitiesByDidId { did_id } => {
            if !dids::DIDS.has(storage, &did_id) {
                return Err(ActivityError::UnknownDid.into());
            }
            let activities = activities::completed(deps, did_id)?;
            to_json_binary(&ActivitiesResponse { activities })
        }
        QueryMsg::Activity { id } => to_json_binary(&ActivityResponse {
            activity: activities::find(storage, &id)?,
        }),
        QueryMsg::DidIdByAddress { address, chain_id } => {
            let chain_id = chain_id.unwrap_or(env.block.chain_id);
            let did_id = dids::did_id_of(storage, &Account { chain_id, address })?;
            to_json_binary(&DidIdResponse { did_id })
        }
        QueryMsg::Did { did_id } => to_json_binary(&dids::DIDS.may_load(storage, &did_id)?),
        QueryMsg::Binding { chain_id, address } => {
            to_json_binary(&dids::binding(storage, &Account { chain_id, address })?)
        }
        QueryMsg::Ownership {} => to_json_binary(&owner::OWNERSHIP.load(storage)?),
    };
    Ok(answer?)
}

#[entry_point]
pub fn migrate(deps: DepsMut, _env: Env, _msg: MigrateMsg) -> StdResult<Response> {
    activity::migrate(deps.storage, CONTRACT)
}
