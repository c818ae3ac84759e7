//! The bodies of an activity's entry points.

use cosmwasm_std::{
    to_json_binary, Binary, Deps, DepsMut, Env, MessageInfo, Response, StdResult, Storage,
};
use cw_storage_plus::Item;

use crate::{
    check_listing, checks, manager, refuse_funds, start, ActivityError, ActivityExecute,
    ActivityExecuteMsg, ActivityQuery, ActivityQueryMsg, Settings,
};

const SETTINGS: Item<Settings> = Item::new("settings");

pub fn settings(storage: &dyn Storage) -> StdResult<Settings> {
    SETTINGS.load(storage)
}

/// `contract` is a cw2 name and version.
pub fn instantiate(
    deps: DepsMut,
    info: &MessageInfo,
    contract: (&str, &str),
    settings: &Settings,
) -> Result<Response, ActivityError> {
    deps.api.addr_validate(&settings.manager)?;
    check_listing(&settings.name, &settings.description, settings.score)?;
    SETTINGS.save(deps.storage, settings)?;
    start(deps.storage, info, contract)
}

/// A new check replaces the one before it, so only the DID's own addresses may start one.
pub fn execute<T, A>(
    activity: &A,
    deps: DepsMut,
    env: Env,
    info: &MessageInfo,
    msg: ActivityExecuteMsg<T>,
) -> Result<Response, A::Err>
where
    A: ActivityExecute<T>,
    A::Err: From<ActivityError>,
{
    let ActivityExecuteMsg::PerformActivity {
        did_id,
        activity_params,
    } = msg;
    admit(deps.as_ref(), &env, info, &did_id)?;
    activity.perform_activity(deps, env, did_id, activity_params)
}

fn admit(deps: Deps, env: &Env, info: &MessageInfo, did_id: &str) -> Result<(), ActivityError> {
    refuse_funds(info)?;
    let own = manager::addresses(deps, did_id, &env.block.chain_id)?;
    if !own.iter().any(|address| address == info.sender.as_str()) {
        return Err(ActivityError::NotYourDid);
    }
    if checks::is_done(deps.storage, did_id)? {
        return Err(ActivityError::AlreadyCompleted);
    }
    Ok(())
}

pub fn query(
    activity: &impl ActivityQuery,
    deps: Deps,
    msg: ActivityQueryMsg,
) -> StdResult<Binary> {
    match msg {
        ActivityQueryMsg::Name {} => to_json_binary(&activity.name(deps)?),
        ActivityQueryMsg::Score {} => to_json_binary(&activity.score(deps)?),
        ActivityQueryMsg::Description {} => to_json_binary(&activity.description(deps)?),
        ActivityQueryMsg::CheckActivityStatus { did_id } => {
            to_json_binary(&activity.check_activity_status(deps, did_id)?)
        }
        ActivityQueryMsg::LatestCheck { did_id } => {
            to_json_binary(&checks::latest(deps.storage, &did_id)?)
        }
    }
}
