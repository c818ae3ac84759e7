use cosmwasm_std::{
    ensure, entry_point, to_json_binary, Binary, Deps, DepsMut, Empty, Env, MessageInfo, Reply,
    Response,
};

use crate::account::NOTE;
use crate::error::{ContractError, Result};
use crate::execute::{create, end, manage, run};
use crate::msg::{
    ExecuteMsg, InstantiateMsg, JobResponse, MigrateMsg, QueryMsg, State, StateResponse,
};
use crate::program::Program;
use crate::query;
use crate::state::{self, Config, Underway, CONFIG, STATE, UNDERWAY};

const CONTRACT_NAME: &str = "orrery:jobs";
const CONTRACT_VERSION: &str = env!("CARGO_PKG_VERSION");

#[entry_point]
pub fn instantiate(
    deps: DepsMut,
    _env: Env,
    info: MessageInfo,
    msg: InstantiateMsg,
) -> Result<Response> {
    ensure!(info.funds.is_empty(), ContractError::WrongFunds("none"));
    msg.terms.check()?;
    let template = deps
        .querier
        .query_wasm_contract_info(msg.account_template)?;
    let config = Config {
        terms: msg.terms,
        fee_collector: deps.api.addr_validate(&msg.fee_collector)?,
        account_code_id: template.code_id.into(),
    };
    cw2::set_contract_version(deps.storage, CONTRACT_NAME, CONTRACT_VERSION)?;
    CONFIG.save(deps.storage, &config)?;
    STATE.save(deps.storage, &State::default())?;
    Ok(Response::new().add_attribute("action", "instantiate"))
}

#[entry_point]
pub fn execute(deps: DepsMut, env: Env, info: MessageInfo, msg: ExecuteMsg) -> Result<Response> {
    use ExecuteMsg::*;

    ensure!(!UNDERWAY.exists(deps.storage), ContractError::Running);
    let takes_funds = matches!(msg, CreateJob(_) | FundJob { .. } | CreateFundingAccount {});
    ensure!(
        takes_funds || info.funds.is_empty(),
        ContractError::WrongFunds("none")
    );
    match msg {
        CreateJob(msg) => create::job(deps, &env, info, *msg),
        CreateFundingAccount {} => create::funding_account(deps, info),
        UpdateJob {
            id,
            name,
            description,
            labels,
        } => manage::update(deps, &info.sender, id, name, description, labels),
        FundJob { id } => manage::fund(deps, &info, id),
        DeleteJob { id } => end::cancel(deps, &info.sender, id),
        EvictJob { id } => end::evict(deps, &env, &info.sender, id),
        ExecuteJob {
            id,
            external_inputs,
            only_if_due,
        } => {
            let inputs = external_inputs.unwrap_or_default();
            run::start(
                deps,
                &env,
                info.sender,
                id,
                &inputs,
                only_if_due == Some(true),
            )
        }
    }
}

#[entry_point]
pub fn reply(deps: DepsMut, env: Env, reply: Reply) -> Result<Response> {
    let result = reply.result.into_result();
    if reply.id == NOTE {
        return Ok(Response::new().add_attribute("withdrawal", "failed"));
    }
    let underway = UNDERWAY.load(deps.storage)?;
    UNDERWAY.remove(deps.storage);
    match underway {
        Underway::Creation {
            job,
            cw_funds,
            account_msgs,
        } => create::finish_job(deps, result, *job, cw_funds, account_msgs),
        Underway::FundingAccount { owner } => create::finish_funding_account(deps, result, &owner),
        Underway::Run { id, run, values } => run::finish(deps, &env, id, run, values, result.err()),
    }
}

#[entry_point]
pub fn query(deps: Deps, env: Env, msg: QueryMsg) -> Result<Binary> {
    use QueryMsg::*;

    let answer = match msg {
        QueryConfig {} => to_json_binary(&query::config(deps)?),
        QueryState {} => to_json_binary(&StateResponse {
            state: STATE.load(deps.storage)?,
        }),
        QueryJob { id } => to_json_binary(&JobResponse {
            job: state::load(deps.storage, id)?,
        }),
        QueryJobs {
            owner,
            job_status,
            start_after,
            limit,
        } => to_json_binary(&query::jobs(deps, owner, job_status, start_after, limit)?),
        QueryRuns {
            id,
            start_after,
            limit,
        } => to_json_binary(&query::runs(deps, id, start_after, limit)?),
        QueryValidateJobCreation {
            vars,
            executions,
            terminate_condition,
        } => {
            Program::checked(&vars, &executions, terminate_condition.as_deref(), true)?;
            to_json_binary(&Empty {})
        }
        QueryVerdict {
            vars,
            executions,
            terminate_condition,
            external_inputs,
        } => {
            let program =
                Program::checked(&vars, &executions, terminate_condition.as_deref(), true)?;
            let inputs = external_inputs.unwrap_or_default();
            to_json_binary(&program.verdict(deps.querier, &env.block, &inputs)?)
        }
        SimulateQuery { query } => to_json_binary(&query::simulate(deps, &query)?),
    };
    Ok(answer?)
}

#[entry_point]
pub fn migrate(deps: DepsMut, _env: Env, _msg: MigrateMsg) -> Result<Response> {
    let previous = cw2::ensure_from_older_version(deps.storage, CONTRACT_NAME, CONTRACT_VERSION)?;
    Ok(Response::new()
        .add_attribute("action", "migrate")
        .add_attribute("from_version", previous.to_string())
        .add_attribute("to_version", CONTRACT_VERSION))
}
