use cosmwasm_std::{StdError, Uint128};
use thiserror::Error;

pub type Result<T> = std::result::Result<T, ContractError>;

/// The words before the colon are stable. Clients match on them.
#[derive(Error, Debug, PartialEq)]
pub enum ContractError {
    #[error(transparent)]
    Std(#[from] StdError),

    #[error("Invalid job: {0}")]
    Invalid(String),

    #[error("Over the limit: at most {0} {1}")]
    OverLimit(usize, &'static str),

    #[error("Nested too deep: at most {0} levels")]
    TooDeep(usize),

    #[error("Unknown variable: {0}")]
    UnknownVariable(String),

    #[error("Later variable: {0} can be used only by the variables after it")]
    LaterVariable(String),

    #[error("Duplicate variable: {0}")]
    DuplicateVariable(String),

    #[error("Reference inside text: a reference must be a whole JSON string")]
    PartialReference,

    #[error("Update with reinitialize: {0} can have only one of them")]
    UpdateAndReinitialize(String),

    #[error("Update without recurring: {0} has an update function")]
    UpdateWithoutRecurring(String),

    #[error("Invalid selector: {0}")]
    InvalidSelector(String),

    #[error("Selector matches nothing: {0}")]
    NoMatch(String),

    #[error("Wrong kind: {0} is not {1}")]
    WrongKind(String, &'static str),

    #[error("Division by zero")]
    DivisionByZero,

    #[error("Number out of range")]
    OutOfRange,

    #[error("Query not supported: this chain does not answer the query of {0}")]
    QueryNotSupported(String),

    #[error("Query failed: {0}: {1}")]
    QueryFailed(String, String),

    #[error("Missing external input: {0}")]
    MissingInput(String),

    #[error("Unexpected external input: {0}")]
    UnexpectedInput(String),

    #[error("Executors required: a job with an external variable must name who may execute it")]
    ExecutorsRequired,

    #[error("Not a permitted executor")]
    NotAnExecutor,

    #[error("Not the owner")]
    NotTheOwner,

    #[error("Job not found")]
    JobNotFound,

    #[error("Job not active")]
    JobNotActive,

    #[error("Job not due")]
    JobNotDue,

    #[error("Job already ran in this block")]
    AlreadyRan,

    #[error("Job has expired")]
    JobExpired,

    #[error("Job has not expired")]
    JobNotExpired,

    #[error("A job is running")]
    Running,

    #[error("Reward provided is smaller than minimum")]
    RewardTooSmall,

    #[error("Insufficient operational funds. It needs {0}")]
    InsufficientFunds(Uint128),

    #[error("Duration days exceeds limit.")]
    DurationTooLong,

    #[error("Name cannot exceed 280 characters")]
    NameTooLong,

    #[error("Invalid config: {0}")]
    InvalidConfig(&'static str),

    #[error("Wrong funds: this message takes {0}")]
    WrongFunds(&'static str),
}

pub fn at_most(count: usize, limit: usize, what: &'static str) -> Result<()> {
    if count > limit {
        return Err(ContractError::OverLimit(limit, what));
    }
    Ok(())
}

pub fn invalid(what: impl ToString) -> ContractError {
    ContractError::Invalid(what.to_string())
}
