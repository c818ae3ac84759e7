use cosmwasm_std::{
    ensure, Addr, Coin, Coins, Deps, DepsMut, Env, MessageInfo, Response, StdError, SubMsgResponse,
    Uint64,
};

use super::assets::{assets_of, collect};
use super::manage::check_wording;
use crate::account;
use crate::error::{at_most, invalid, ContractError, Result};
use crate::msg::{CreateJobMsg, CwFund, Job, JobStatus};
use crate::program::Program;
use crate::state::{self, Underway, CONFIG, FUNDING_ACCOUNTS, STATE, UNDERWAY};

const MAX_EXECUTORS: usize = 10;

type Created = std::result::Result<SubMsgResponse, String>;

fn executors_of(deps: Deps, msg: &CreateJobMsg, program: &Program) -> Result<Vec<Addr>> {
    let named = msg.executors.as_deref().unwrap_or_default();
    at_most(named.len(), MAX_EXECUTORS, "executors")?;
    ensure!(
        !named.is_empty() || !program.has_external(),
        ContractError::ExecutorsRequired
    );
    named
        .iter()
        .map(|text| Ok(deps.api.addr_validate(text)?))
        .collect()
}

pub fn job(deps: DepsMut, env: &Env, info: MessageInfo, msg: CreateJobMsg) -> Result<Response> {
    let config = CONFIG.load(deps.storage)?;
    let state = STATE.load(deps.storage)?;
    let terms = &config.terms;
    check_wording(&msg.name, &msg.description, &msg.labels)?;
    ensure!(
        msg.reward >= terms.minimum_reward,
        ContractError::RewardTooSmall
    );
    ensure!(!msg.duration_days.is_zero(), invalid("it lasts no days"));
    ensure!(
        msg.duration_days <= terms.duration_days_limit,
        ContractError::DurationTooLong
    );
    let terminate = msg.terminate_condition.as_deref();
    let program = Program::checked(&msg.vars, &msg.executions, terminate, msg.recurring)?;
    let executors = executors_of(deps.as_ref(), &msg, &program)?;

    let fees = terms.fees(state.q, msg.duration_days, msg.reward);
    let needed = fees.saturating_add(msg.reward);
    let mut coins = Coins::try_from(info.funds).map_err(StdError::from)?;
    let mut response = Response::new();
    let funding_account = msg.funding_account.as_ref().map(Addr::unchecked);
    let paid = if let Some(funding) = &funding_account {
        let owner = FUNDING_ACCOUNTS.may_load(deps.storage, funding)?;
        ensure!(
            owner.as_ref() == Some(&info.sender),
            ContractError::NotTheOwner
        );
        let held = deps.querier.query_balance(funding, &terms.fee_denom)?;
        ensure!(
            held.amount >= needed,
            ContractError::InsufficientFunds(needed)
        );
        let to = &env.contract.address;
        response = response.add_message(account::draw(&config, funding, to, needed)?);
        needed
    } else {
        let paid = msg.operational_amount;
        let is_covered = paid >= needed && coins.sub(Coin::new(paid, &terms.fee_denom)).is_ok();
        ensure!(
            is_covered,
            ContractError::InsufficientFunds(needed.max(paid))
        );
        paid
    };

    let id = state.current_job_id + Uint64::one();
    let job = Job {
        id,
        assets_to_withdraw: assets_of(&msg, &coins)?,
        // The reply fills this in.
        account: Addr::unchecked(""),
        owner: info.sender,
        funding_account,
        name: msg.name,
        description: msg.description,
        labels: msg.labels,
        status: JobStatus::Pending,
        executions: msg.executions,
        vars: msg.vars,
        terminate_condition: msg.terminate_condition,
        recurring: msg.recurring,
        reward: msg.reward,
        duration_days: msg.duration_days,
        created_at_time: env.block.time.seconds().into(),
        executors,
        rewards_left: paid - fees,
        runs: 0,
        ending: None,
    };
    let creation = account::create(&config, &job.owner, format!("Job {id}"), coins.into_vec())?;
    let underway = Underway::Creation {
        job: Box::new(job),
        cw_funds: msg.cw_funds.unwrap_or_default(),
        account_msgs: msg
            .account_msgs
            .map(|msgs| serde_json::Value::Array(msgs).to_string()),
    };
    UNDERWAY.save(deps.storage, &underway)?;
    Ok(response
        .add_messages(account::pay(&config, &config.fee_collector, fees))
        .add_submessage(creation)
        .add_attribute("action", "create_job")
        .add_attribute("job_id", id)
        .add_attribute("fees", fees))
}

fn address_in(created: Created) -> Result<Addr> {
    let events = created.map_err(StdError::generic_err)?.events;
    let attribute = events
        .into_iter()
        .filter(|event| event.ty == "instantiate")
        .flat_map(|event| event.attributes)
        .find(|attribute| attribute.key == "_contract_address")
        .ok_or_else(|| StdError::not_found("The new account"))?;
    Ok(Addr::unchecked(attribute.value))
}

pub fn finish_job(
    deps: DepsMut,
    created: Created,
    mut job: Job,
    cw_funds: Vec<CwFund>,
    account_msgs: Option<String>,
) -> Result<Response> {
    job.account = address_in(created)?;
    state::file(deps.storage, &job)?;
    let transfers = cw_funds
        .into_iter()
        .map(|fund| collect(deps.as_ref(), &job, fund))
        .collect::<Result<Vec<_>>>()?;
    Ok(Response::new()
        .add_messages(transfers)
        .add_messages(account_msgs.map(|msgs| account::send(&job.account, &msgs)))
        .add_attribute("account", job.account))
}

pub fn funding_account(deps: DepsMut, info: MessageInfo) -> Result<Response> {
    let config = CONFIG.load(deps.storage)?;
    let creation = account::create(&config, &info.sender, "Job funding".into(), info.funds)?;
    UNDERWAY.save(
        deps.storage,
        &Underway::FundingAccount { owner: info.sender },
    )?;
    Ok(Response::new()
        .add_submessage(creation)
        .add_attribute("action", "create_funding_account"))
}

pub fn finish_funding_account(deps: DepsMut, created: Created, owner: &Addr) -> Result<Response> {
    let address = address_in(created)?;
    FUNDING_ACCOUNTS.save(deps.storage, &address, owner)?;
    Ok(Response::new().add_attribute("funding_account", address))
}
