use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{Addr, Uint128, Uint64};
use serde_json::Value;

#[cw_serde]
pub struct InstantiateMsg {
    /// Any account contract. Each job's account has its code.
    pub account_template: String,
    pub fee_collector: String,
    pub terms: Terms,
}

/// Amounts are in `fee_denom`, and rates in percent. None can change.
#[cw_serde]
pub struct Terms {
    pub fee_denom: String,
    pub minimum_reward: Uint128,
    pub cancellation_fee_rate: Uint64,
    pub creation_fee_min: Uint128,
    pub creation_fee_max: Uint128,
    pub queue_size_left: Uint64,
    pub queue_size_right: Uint64,
    pub maintenance_fee_min: Uint128,
    pub maintenance_fee_max: Uint128,
    pub duration_days_min: Uint64,
    pub duration_days_max: Uint64,
    pub duration_days_limit: Uint64,
    pub burn_fee_min: Uint128,
    pub burn_fee_rate: Uint64,
}

#[cw_serde]
pub struct MigrateMsg {}

#[cw_serde]
pub enum ExecuteMsg {
    CreateJob(Box<CreateJobMsg>),
    /// Refunds all but the cancellation fee.
    DeleteJob {
        id: Uint64,
    },
    UpdateJob {
        id: Uint64,
        name: Option<String>,
        description: Option<String>,
        labels: Option<Vec<String>>,
    },
    ExecuteJob {
        id: Uint64,
        external_inputs: Option<Vec<ExternalInput>>,
        /// Fails where the job is not due, instead of doing nothing.
        only_if_due: Option<bool>,
    },
    /// Ends a job whose days are over, for one reward.
    EvictJob {
        id: Uint64,
    },
    /// Adds the attached coins to the job's rewards.
    FundJob {
        id: Uint64,
    },
    /// An account that pays the fees and rewards of several jobs. It gets the attached coins.
    CreateFundingAccount {},
}

#[cw_serde]
pub struct CreateJobMsg {
    pub name: String,
    pub description: String,
    pub labels: Vec<String>,
    /// The first whose condition holds is run.
    pub executions: Vec<Execution>,
    /// JSON text.
    pub vars: String,
    /// JSON text.
    pub terminate_condition: Option<String>,
    pub recurring: bool,
    /// For each run.
    pub reward: Uint128,
    /// The part of the attached coins that pays fees and rewards. The rest goes to the job's account.
    pub operational_amount: Uint128,
    pub duration_days: Uint64,
    /// Returned when the job ends, besides what it was funded with.
    pub assets_to_withdraw: Option<Vec<AssetInfo>>,
    /// Sent by the job's account once it is funded.
    pub account_msgs: Option<Vec<Value>>,
    /// Taken from the sender, who must have allowed this contract to.
    pub cw_funds: Option<Vec<CwFund>>,
    pub funding_account: Option<String>,
    /// With none, any address that is not a contract may execute the job.
    pub executors: Option<Vec<String>>,
}

/// Both are JSON text.
#[cw_serde]
pub struct Execution {
    pub condition: String,
    pub msgs: String,
}

#[cw_serde]
pub enum AssetInfo {
    Native(String),
    Cw20(String),
    Cw721(String, String),
}

#[cw_serde]
pub enum CwFund {
    Cw20 {
        contract_addr: String,
        amount: Uint128,
    },
    Cw721 {
        contract_addr: String,
        token_id: String,
    },
}

#[cw_serde]
pub struct ExternalInput {
    pub name: String,
    pub input: String,
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    #[returns(ConfigResponse)]
    QueryConfig {},
    #[returns(StateResponse)]
    QueryState {},
    #[returns(JobResponse)]
    QueryJob { id: Uint64 },
    /// The highest reward first, then the newest. With no status, the pending ones.
    #[returns(JobsResponse)]
    QueryJobs {
        owner: Option<String>,
        job_status: Option<JobStatus>,
        start_after: Option<JobIndex>,
        limit: Option<u32>,
    },
    /// Newest first.
    #[returns(RunsResponse)]
    QueryRuns {
        id: Uint64,
        start_after: Option<u32>,
        limit: Option<u32>,
    },
    #[returns(cosmwasm_std::Empty)]
    QueryValidateJobCreation {
        vars: String,
        executions: Vec<Execution>,
        terminate_condition: Option<String>,
    },
    /// What a job with these parts would do now.
    #[returns(VerdictResponse)]
    QueryVerdict {
        vars: String,
        executions: Vec<Execution>,
        terminate_condition: Option<String>,
        external_inputs: Option<Vec<ExternalInput>>,
    },
    /// The answer that a query variable would select from.
    #[returns(SimulateResponse)]
    SimulateQuery { query: Value },
}

/// A job's reward and id.
#[cw_serde]
pub struct JobIndex {
    pub _0: Uint128,
    pub _1: Uint64,
}

#[cw_serde]
#[derive(Copy)]
pub enum JobStatus {
    Pending,
    Executed,
    Failed,
    Cancelled,
    Evicted,
}

#[cw_serde]
pub struct Job {
    pub id: Uint64,
    pub owner: Addr,
    pub account: Addr,
    pub funding_account: Option<Addr>,
    pub name: String,
    pub description: String,
    pub labels: Vec<String>,
    pub status: JobStatus,
    pub executions: Vec<Execution>,
    /// With the values that the next run starts from.
    pub vars: String,
    pub terminate_condition: Option<String>,
    pub recurring: bool,
    pub reward: Uint128,
    pub duration_days: Uint64,
    /// Seconds.
    pub created_at_time: Uint64,
    pub assets_to_withdraw: Vec<AssetInfo>,
    pub executors: Vec<Addr>,
    /// Held by this contract. A pending job has at least one reward.
    pub rewards_left: Uint128,
    pub runs: u32,
    /// Why a recurring or terminated job ended.
    pub ending: Option<String>,
}

#[cw_serde]
pub struct Run {
    /// From 1.
    pub number: u32,
    pub height: Uint64,
    /// Seconds.
    pub time: Uint64,
    pub executor: Addr,
    /// Its position in `executions`.
    pub execution: u32,
    /// A chain tells a contract only the codespace and code of most errors.
    pub error: Option<String>,
}

#[cw_serde]
pub struct ConfigResponse {
    /// The terms, `fee_collector` and `account_code_id`, side by side.
    pub config: Value,
}

#[cw_serde]
#[derive(Default)]
pub struct State {
    /// The last id that was given out.
    pub current_job_id: Uint64,
    /// How many jobs are pending.
    pub q: Uint64,
}

#[cw_serde]
pub struct StateResponse {
    pub state: State,
}

#[cw_serde]
pub struct JobResponse {
    pub job: Job,
}

#[cw_serde]
pub struct JobsResponse {
    pub jobs: Vec<Job>,
    /// Of this page.
    pub total_count: u32,
}

#[cw_serde]
pub struct RunsResponse {
    pub runs: Vec<Run>,
}

#[cw_serde]
pub struct VerdictResponse {
    /// Of the variables, in order.
    pub values: Vec<String>,
    pub terminates: bool,
    pub execution: Option<u32>,
    /// JSON text, with the values filled in.
    pub msgs: Option<String>,
}

#[cw_serde]
pub struct SimulateResponse {
    /// JSON text.
    pub response: String,
}
