use cosmwasm_std::{ensure, Addr, BlockInfo, DepsMut, Env, Response, Storage, Uint128, Uint64};

use crate::account;
use crate::error::{ContractError, Result};
use crate::msg::{Job, JobStatus};
use crate::state::{self, Config, CONFIG};

const DAY_SECONDS: u64 = 86_400;

impl Job {
    pub fn has_expired(&self, block: &BlockInfo) -> bool {
        block.time.seconds() >= self.created_at_time.u64() + self.duration_days.u64() * DAY_SECONDS
    }

    /// A response that pays `amount` out of the job's rewards.
    pub fn spend(&mut self, config: &Config, to: &Addr, amount: Uint128) -> Response {
        self.rewards_left -= amount;
        Response::new()
            .add_messages(account::pay(config, to, amount))
            .add_attribute("job_id", self.id)
    }
}

/// Returns the rewards that are left to whoever paid them, and the account's assets to the owner.
pub fn close(
    storage: &mut dyn Storage,
    config: &Config,
    mut job: Job,
    status: JobStatus,
    response: Response,
) -> Result<Response> {
    let left = std::mem::take(&mut job.rewards_left);
    job.status = status;
    state::file(storage, &job)?;
    let payer = job.funding_account.as_ref().unwrap_or(&job.owner);
    let withdrawals = job
        .assets_to_withdraw
        .iter()
        .map(|asset| account::withdraw(&job.account, asset))
        .collect::<Result<Vec<_>>>()?;
    Ok(response
        .add_messages(account::pay(config, payer, left))
        .add_submessages(withdrawals)
        .add_attribute("job_status", format!("{status:?}").to_lowercase()))
}

pub fn cancel(deps: DepsMut, sender: &Addr, id: Uint64) -> Result<Response> {
    let config = CONFIG.load(deps.storage)?;
    let mut job = state::load_pending(deps.storage, id)?;
    ensure!(job.owner == sender, ContractError::NotTheOwner);
    let fee = config.terms.cancellation_fee(job.reward);
    let response = job
        .spend(&config, &config.fee_collector, fee)
        .add_attribute("action", "delete_job");
    close(deps.storage, &config, job, JobStatus::Cancelled, response)
}

pub fn evict(deps: DepsMut, env: &Env, sender: &Addr, id: Uint64) -> Result<Response> {
    let config = CONFIG.load(deps.storage)?;
    let mut job = state::load_pending(deps.storage, id)?;
    ensure!(job.has_expired(&env.block), ContractError::JobNotExpired);
    let response = job
        .spend(&config, sender, job.reward)
        .add_attribute("action", "evict_job");
    close(deps.storage, &config, job, JobStatus::Evicted, response)
}
