use cosmwasm_std::{ensure, Addr, Deps, DepsMut, Env, Response, SubMsg, Uint64};

use super::end::close;
use crate::account::{self, GO_ON};
use crate::error::{ContractError, Result};
use crate::msg::{ExternalInput, Job, JobStatus, Run};
use crate::program::Program;
use crate::state::{self, Config, Underway, CONFIG, RUNS, UNDERWAY};

const TERMINATED: &str = "Its stop condition holds";
const MAX_ERROR_CHARACTERS: usize = 300;

/// A contract could call from so deep that the job's messages fail, and still take the reward.
fn may_execute(deps: Deps, job: &Job, sender: &Addr) -> bool {
    if job.executors.is_empty() {
        deps.querier.query_wasm_contract_info(sender).is_err()
    } else {
        job.executors.contains(sender)
    }
}

fn program_of(job: &Job) -> Result<Program> {
    Program::read(
        &job.vars,
        &job.executions,
        job.terminate_condition.as_deref(),
    )
}

pub fn start(
    deps: DepsMut,
    env: &Env,
    executor: Addr,
    id: Uint64,
    inputs: &[ExternalInput],
    only_if_due: bool,
) -> Result<Response> {
    let config = CONFIG.load(deps.storage)?;
    let mut job = state::load_pending(deps.storage, id)?;
    ensure!(!job.has_expired(&env.block), ContractError::JobExpired);
    ensure!(
        may_execute(deps.as_ref(), &job, &executor),
        ContractError::NotAnExecutor
    );
    let last = RUNS.may_load(deps.storage, (id.u64(), job.runs))?;
    ensure!(
        last.is_none_or(|run| run.height.u64() < env.block.height),
        ContractError::AlreadyRan
    );

    let verdict = program_of(&job)?.verdict(deps.querier, &env.block, inputs)?;
    let acted = |response: Response, condition| {
        response
            .add_attribute("action", "execute_job")
            .add_attribute("job_condition", condition)
    };
    if verdict.terminates {
        job.ending = Some(TERMINATED.into());
        let response = acted(job.spend(&config, &executor, job.reward), "terminated");
        return close(deps.storage, &config, job, JobStatus::Cancelled, response);
    }
    let Some((execution, msgs)) = verdict.execution.zip(verdict.msgs) else {
        ensure!(!only_if_due, ContractError::JobNotDue);
        return Ok(acted(
            Response::new().add_attribute("job_id", id),
            "inactive",
        ));
    };

    let run = Run {
        number: job.runs + 1,
        height: env.block.height.into(),
        time: env.block.time.seconds().into(),
        executor,
        execution,
        error: None,
    };
    let values = verdict.values;
    UNDERWAY.save(deps.storage, &Underway::Run { id, run, values })?;
    // With no gas limit of its own, too little gas fails the transaction and not the job.
    let messages = SubMsg::reply_always(account::send(&job.account, &msgs), GO_ON);
    Ok(acted(Response::new().add_submessage(messages), "active"))
}

/// Updates a recurring job's variables, and says whether its stop condition now holds.
fn renew(
    deps: Deps,
    env: &Env,
    job: &mut Job,
    values: Vec<String>,
    succeeded: bool,
) -> Result<bool> {
    job.vars = program_of(job)?.next_vars(&job.vars, &env.block, values, succeeded)?;
    Ok(program_of(job)?.terminates_unaided(deps.querier, &env.block))
}

fn can_draw(deps: Deps, config: &Config, job: &Job) -> Option<Addr> {
    let funding = job.funding_account.clone()?;
    let held = deps
        .querier
        .query_balance(&funding, &config.terms.fee_denom);
    (held.ok()?.amount >= job.reward).then_some(funding)
}

/// The executor is paid whether or not the messages succeeded, having paid for their gas.
pub fn finish(
    deps: DepsMut,
    env: &Env,
    id: Uint64,
    mut run: Run,
    values: Vec<String>,
    error: Option<String>,
) -> Result<Response> {
    let config = CONFIG.load(deps.storage)?;
    let mut job = state::load_pending(deps.storage, id)?;
    let succeeded = error.is_none();
    run.error = error.map(|text| text.chars().take(MAX_ERROR_CHARACTERS).collect());
    job.runs = run.number;
    RUNS.save(deps.storage, (id.u64(), run.number), &run)?;
    let mut response = job
        .spend(&config, &run.executor, job.reward)
        .add_attribute("run_result", if succeeded { "success" } else { "error" });

    let mut status = if succeeded {
        JobStatus::Executed
    } else {
        JobStatus::Failed
    };
    if job.recurring {
        match renew(deps.as_ref(), env, &mut job, values, succeeded) {
            Err(error) => {
                status = JobStatus::Failed;
                job.ending = Some(format!("A variable could not be updated. {error}"));
            }
            Ok(true) => job.ending = Some(TERMINATED.into()),
            Ok(false) if job.rewards_left >= job.reward => status = JobStatus::Pending,
            Ok(false) => match can_draw(deps.as_ref(), &config, &job) {
                Some(funding) => {
                    let to = &env.contract.address;
                    response =
                        response.add_message(account::draw(&config, &funding, to, job.reward)?);
                    job.rewards_left += job.reward;
                    status = JobStatus::Pending;
                }
                None => job.ending = Some("Its rewards are used up".into()),
            },
        }
    }
    if status == JobStatus::Pending {
        state::save(deps.storage, &job)?;
        return Ok(response);
    }
    close(deps.storage, &config, job, status, response)
}
