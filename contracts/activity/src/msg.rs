use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::Uint128;

use crate::checks::Check;
use crate::ActivityError;

#[cw_serde]
pub struct Settings {
    /// The activity manager, which keeps the DIDs. It need not exist yet.
    pub manager: String,
    pub name: String,
    pub description: String,
    pub score: Uint128,
}

/// What a manager asks of any activity. The bound on a score keeps every sum in range.
pub fn check_listing(name: &str, description: &str, score: Uint128) -> Result<(), ActivityError> {
    let fault = if name.trim().is_empty() || name.chars().count() > 64 {
        "a name has 1 to 64 characters"
    } else if description.chars().count() > 280 {
        "a description has at most 280 characters"
    } else if !(1..=1_000_000).contains(&score.u128()) {
        "a score is from 1 to 1000000"
    } else {
        return Ok(());
    };
    Err(ActivityError::Invalid(fault))
}

#[cw_serde]
pub enum ActivityExecuteMsg<T> {
    PerformActivity { did_id: String, activity_params: T },
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum ActivityQueryMsg {
    #[returns(NameResponse)]
    Name {},
    #[returns(ScoreResponse)]
    Score {},
    #[returns(DescriptionResponse)]
    Description {},
    #[returns(CheckActivityStatusResponse)]
    CheckActivityStatus { did_id: String },
    #[returns(Option<Check>)]
    LatestCheck { did_id: String },
}

#[cw_serde]
pub struct NameResponse {
    pub activity_name: String,
}

#[cw_serde]
pub struct ScoreResponse {
    pub activity_score: Uint128,
}

#[cw_serde]
pub struct DescriptionResponse {
    pub activity_description: String,
}

#[cw_serde]
pub struct CheckActivityStatusResponse {
    pub is_activity_completed: bool,
}
