use cosmwasm_std::{ensure, Addr, DepsMut, MessageInfo, Response, Uint64};

use crate::error::{at_most, invalid, ContractError, Result};
use crate::state::{self, CONFIG};

pub fn check_wording(name: &str, description: &str, labels: &[String]) -> Result<()> {
    ensure!(!name.trim().is_empty(), invalid("it has no name"));
    ensure!(name.len() <= 280, ContractError::NameTooLong);
    at_most(description.len(), 1_000, "bytes in a description")?;
    at_most(labels.len(), 10, "labels")?;
    labels
        .iter()
        .try_for_each(|label| at_most(label.len(), 64, "bytes in a label"))
}

pub fn update(
    deps: DepsMut,
    sender: &Addr,
    id: Uint64,
    name: Option<String>,
    description: Option<String>,
    labels: Option<Vec<String>>,
) -> Result<Response> {
    let mut job = state::load_pending(deps.storage, id)?;
    ensure!(job.owner == sender, ContractError::NotTheOwner);
    job.name = name.unwrap_or(job.name);
    job.description = description.unwrap_or(job.description);
    job.labels = labels.unwrap_or(job.labels);
    check_wording(&job.name, &job.description, &job.labels)?;
    state::save(deps.storage, &job)?;
    Ok(Response::new()
        .add_attribute("action", "update_job")
        .add_attribute("job_id", id))
}

/// Only the owner may, because the rewards also limit how often a job runs.
pub fn fund(deps: DepsMut, info: &MessageInfo, id: Uint64) -> Result<Response> {
    let mut job = state::load_pending(deps.storage, id)?;
    ensure!(job.owner == info.sender, ContractError::NotTheOwner);
    let denom = CONFIG.load(deps.storage)?.terms.fee_denom;
    let amount = match info.funds.as_slice() {
        [coin] if coin.denom == denom => coin.amount,
        _ => return Err(ContractError::WrongFunds("only the fee coin")),
    };
    job.rewards_left += amount;
    state::save(deps.storage, &job)?;
    Ok(Response::new()
        .add_attribute("action", "fund_job")
        .add_attribute("job_id", id)
        .add_attribute("amount", amount))
}
