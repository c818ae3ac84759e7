use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::Addr;

use crate::state::{Ballot, Poll};

#[cw_serde]
pub struct InstantiateMsg {
    /// Recorded, but has no powers. The sender when left out.
    pub admin: Option<String>,
}

#[cw_serde]
pub enum ExecuteMsg {
    CreatePoll {
        poll_id: String,
        question: String,
        options: Vec<String>,
    },
    /// Casts the sender's ballot, or moves it.
    Vote {
        poll_id: String,
        /// The option's exact text.
        vote: String,
    },
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    /// Every poll in id order, without ids. Runs out of gas once there are many.
    #[returns(AllPollsResponse)]
    AllPolls {},
    #[returns(PollResponse)]
    Poll { poll_id: String },
    #[returns(VoteResponse)]
    Vote { poll_id: String, address: String },
    /// A page of polls, newest first.
    #[returns(ListPollsResponse)]
    ListPolls {
        /// The id of the last poll on the previous page.
        start_after: Option<String>,
        /// 10 when left out, and 50 at most.
        limit: Option<u32>,
    },
}

#[cw_serde]
pub struct MigrateMsg {}

#[cw_serde]
pub struct AllPollsResponse {
    pub polls: Vec<Poll>,
}

#[cw_serde]
pub struct PollResponse {
    pub poll: Option<Poll>,
}

#[cw_serde]
pub struct VoteResponse {
    pub vote: Option<Ballot>,
}

#[cw_serde]
pub struct ListPollsResponse {
    pub polls: Vec<ListedPoll>,
    /// The number of polls in the contract.
    pub total: u64,
}

#[cw_serde]
pub struct ListedPoll {
    pub poll_id: String,
    pub creator: Addr,
    pub question: String,
    pub options: Vec<(String, u64)>,
}
