use cosmwasm_std::{Deps, Order, StdResult, Uint64};
use cw_storage_plus::Bound;
use serde_json::Value;

use crate::error::{at_most, invalid, Result};
use crate::msg::{
    ConfigResponse, JobIndex, JobStatus, JobsResponse, RunsResponse, SimulateResponse,
};
use crate::program::ask;
use crate::state::{self, list_name, CONFIG, LISTS, RUNS};

const MAX_PAGE: u32 = 50;

fn page_size(limit: Option<u32>) -> Result<usize> {
    let size = limit.unwrap_or(MAX_PAGE) as usize;
    at_most(size, MAX_PAGE as usize, "entries in a page")?;
    Ok(size)
}

pub fn config(deps: Deps) -> Result<ConfigResponse> {
    let stored = CONFIG.load(deps.storage)?;
    let mut config = serde_json::to_value(stored.terms).map_err(invalid)?;
    config["fee_collector"] = stored.fee_collector.as_str().into();
    config["account_code_id"] = stored.account_code_id.to_string().into();
    Ok(ConfigResponse { config })
}

pub fn jobs(
    deps: Deps,
    owner: Option<String>,
    status: Option<JobStatus>,
    after: Option<JobIndex>,
    limit: Option<u32>,
) -> Result<JobsResponse> {
    let owner = owner
        .map(|text| deps.api.addr_validate(&text))
        .transpose()?;
    let list = list_name(status.unwrap_or(JobStatus::Pending), owner.as_ref());
    let below = after.map(|index| Bound::exclusive((index._0.u128(), index._1.u64())));
    let jobs = LISTS
        .sub_prefix(&list)
        .keys(deps.storage, None, below, Order::Descending)
        .take(page_size(limit)?)
        .map(|key| state::load(deps.storage, key?.1.into()))
        .collect::<Result<Vec<_>>>()?;
    Ok(JobsResponse {
        total_count: jobs.len() as u32,
        jobs,
    })
}

pub fn runs(
    deps: Deps,
    id: Uint64,
    after: Option<u32>,
    limit: Option<u32>,
) -> Result<RunsResponse> {
    let runs = RUNS
        .prefix(id.u64())
        .range(
            deps.storage,
            None,
            after.map(Bound::exclusive),
            Order::Descending,
        )
        .take(page_size(limit)?)
        .map(|entry| Ok(entry?.1))
        .collect::<StdResult<_>>()?;
    Ok(RunsResponse { runs })
}

pub fn simulate(deps: Deps, query: &Value) -> Result<SimulateResponse> {
    Ok(SimulateResponse {
        response: ask(deps.querier, "this variable", &query.to_string())?,
    })
}
