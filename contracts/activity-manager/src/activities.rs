use activity::manager::Activity;
use activity::{
    check_listing, ActivityQueryMsg, CheckActivityStatusResponse, DescriptionResponse,
    NameResponse, ScoreResponse,
};
use cosmwasm_std::{Addr, Deps, DepsMut, Event, QuerierWrapper, StdResult, Storage};
use cw_storage_plus::Item;

use crate::error::{ContractError, Result};

/// A score asks every one of them within one query's gas.
pub const MAX_ACTIVITIES: usize = 20;

/// As each described itself when it was registered, so that none can raise its own score later.
const ACTIVITIES: Item<Vec<Activity>> = Item::new("activities");

pub fn all(storage: &dyn Storage) -> StdResult<Vec<Activity>> {
    Ok(ACTIVITIES.may_load(storage)?.unwrap_or_default())
}

pub fn find(storage: &dyn Storage, id: &str) -> Result<Activity> {
    let found = all(storage)?
        .into_iter()
        .find(|each| each.id.as_str() == id);
    found.ok_or(ContractError::ActivityNotFound)
}

fn listing(querier: QuerierWrapper, id: Addr) -> StdResult<Activity> {
    let name: NameResponse = querier.query_wasm_smart(&id, &ActivityQueryMsg::Name {})?;
    let score: ScoreResponse = querier.query_wasm_smart(&id, &ActivityQueryMsg::Score {})?;
    let description: DescriptionResponse =
        querier.query_wasm_smart(&id, &ActivityQueryMsg::Description {})?;
    Ok(Activity {
        id,
        name: name.activity_name,
        score: score.activity_score,
        description: description.activity_description,
    })
}

pub fn register(deps: DepsMut, address: &str) -> Result<Event> {
    let id = deps.api.addr_validate(address)?;
    let mut activities = all(deps.storage)?;
    if activities.iter().any(|each| each.id == id) {
        return Err(ContractError::AlreadyRegistered);
    }
    if activities.len() >= MAX_ACTIVITIES {
        return Err(ContractError::TooManyActivities);
    }
    let activity = listing(deps.querier, id).map_err(|_| ContractError::NotAnActivity)?;
    check_listing(&activity.name, &activity.description, activity.score)?;
    activities.push(activity);
    ACTIVITIES.save(deps.storage, &activities)?;
    Ok(Event::new("activity_registered").add_attribute("activity_id", address))
}

/// It asks the activity nothing, so that a broken one can always be removed.
pub fn remove(storage: &mut dyn Storage, address: &str) -> Result<Event> {
    let removed = find(storage, address)?;
    let mut activities = all(storage)?;
    activities.retain(|each| each.id != removed.id);
    ACTIVITIES.save(storage, &activities)?;
    Ok(Event::new("activity_removed").add_attribute("activity_id", address))
}

pub fn completed(deps: Deps, did_id: String) -> StdResult<Vec<Activity>> {
    let question = ActivityQueryMsg::CheckActivityStatus { did_id };
    let mut activities = all(deps.storage)?;
    activities.retain(|activity| {
        deps.querier
            .query_wasm_smart::<CheckActivityStatusResponse>(&activity.id, &question)
            .is_ok_and(|status| status.is_activity_completed)
    });
    Ok(activities)
}
