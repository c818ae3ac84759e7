use cosmwasm_schema::cw_serde;
use cosmwasm_std::{Addr, Coin, Empty, Storage, Uint64};
use cw_storage_plus::{Item, Map};

use crate::error::{ContractError, Result};
use crate::msg::{CwFund, Job, JobStatus, Run, State, Terms};

#[cw_serde]
pub struct Config {
    pub terms: Terms,
    pub fee_collector: Addr,
    pub account_code_id: Uint64,
}

/// What a reply needs. While one is stored, the contract takes no other message.
#[cw_serde]
pub enum Underway {
    Creation {
        job: Box<Job>,
        cw_funds: Vec<CwFund>,
        account_msgs: Option<String>,
    },
    FundingAccount {
        owner: Addr,
    },
    Run {
        id: Uint64,
        run: Run,
        values: Vec<String>,
    },
}

pub const CONFIG: Item<Config> = Item::new("config");
pub const STATE: Item<State> = Item::new("state");
pub const UNDERWAY: Item<Underway> = Item::new("underway");
pub const JOBS: Map<u64, Job> = Map::new("jobs");
pub const RUNS: Map<(u64, u32), Run> = Map::new("runs");
/// Their owners.
pub const FUNDING_ACCOUNTS: Map<&Addr, Addr> = Map::new("funding_accounts");
/// By `list_name`, reward and id.
pub const LISTS: Map<(&str, u128, u64), Empty> = Map::new("lists");

impl Config {
    pub fn coins(&self, amount: impl Into<u128>) -> Vec<Coin> {
        vec![Coin::new(amount.into(), &self.terms.fee_denom)]
    }
}

pub fn list_name(status: JobStatus, owner: Option<&Addr>) -> String {
    format!("{}{}", status as u8, owner.map_or("", Addr::as_str))
}

pub fn load(storage: &dyn Storage, id: Uint64) -> Result<Job> {
    JOBS.may_load(storage, id.u64())?
        .ok_or(ContractError::JobNotFound)
}

pub fn load_pending(storage: &dyn Storage, id: Uint64) -> Result<Job> {
    Some(load(storage, id)?)
        .filter(|job| job.status == JobStatus::Pending)
        .ok_or(ContractError::JobNotActive)
}

pub fn save(storage: &mut dyn Storage, job: &Job) -> Result<()> {
    Ok(JOBS.save(storage, job.id.u64(), job)?)
}

/// Saves a job that is new or has just ended, and moves it to the lists of its status.
pub fn file(storage: &mut dyn Storage, job: &Job) -> Result<()> {
    let (reward, id) = (job.reward.u128(), job.id.u64());
    for owner in [None, Some(&job.owner)] {
        LISTS.remove(storage, (&list_name(JobStatus::Pending, owner), reward, id));
        let key = (&*list_name(job.status, owner), reward, id);
        LISTS.save(storage, key, &Empty {})?;
    }
    let mut state = STATE.load(storage)?;
    if job.status == JobStatus::Pending {
        state.current_job_id = job.id;
        state.q += Uint64::one();
    } else {
        state.q -= Uint64::one();
    }
    STATE.save(storage, &state)?;
    save(storage, job)
}
