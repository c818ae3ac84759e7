use cosmwasm_std::{Deps, Order, StdResult};

use crate::error::ContractError;
use crate::limits::check_id;
use crate::msg::{AllPollsResponse, ListPollsResponse, ListedPoll, PollResponse, VoteResponse};
use crate::state::{find_poll, BALLOTS, ID_BY_NUMBER, NUMBER_BY_ID, POLLS, POLL_COUNT};

const DEFAULT_PAGE_SIZE: u32 = 10;
const MAX_PAGE_SIZE: u32 = 50;

pub fn all_polls(deps: Deps) -> StdResult<AllPollsResponse> {
    let polls = POLLS
        .range_raw(deps.storage, None, None, Order::Ascending)
        .map(|entry| entry.map(|(_, poll)| poll))
        .collect::<StdResult<_>>()?;
    Ok(AllPollsResponse { polls })
}

pub fn poll(deps: Deps, poll_id: &str) -> StdResult<PollResponse> {
    let poll = find_poll(deps.storage, poll_id)?;
    Ok(PollResponse { poll })
}

pub fn vote(deps: Deps, poll_id: &str, address: &str) -> StdResult<VoteResponse> {
    let voter = deps.api.addr_validate(address)?;
    let vote = match check_id(poll_id) {
        Ok(()) => BALLOTS.may_load(deps.storage, (&voter, poll_id))?,
        Err(_) => None,
    };
    Ok(VoteResponse { vote })
}

pub fn list_polls(
    deps: Deps,
    start_after: Option<&str>,
    limit: Option<u32>,
) -> Result<ListPollsResponse, ContractError> {
    let total = POLL_COUNT.load(deps.storage)?;
    let end = start_after.map_or(Ok(total), |poll_id| number_of(deps, poll_id))?;
    let page_size = limit.unwrap_or(DEFAULT_PAGE_SIZE).min(MAX_PAGE_SIZE);

    let polls = (end.saturating_sub(page_size.into())..end)
        .rev()
        .map(|number| listed_poll(deps, number))
        .collect::<StdResult<_>>()?;
    Ok(ListPollsResponse { polls, total })
}

fn number_of(deps: Deps, poll_id: &str) -> Result<u64, ContractError> {
    check_id(poll_id).map_err(|_| ContractError::PollNotFound)?;
    NUMBER_BY_ID
        .may_load(deps.storage, poll_id)?
        .ok_or(ContractError::PollNotFound)
}

fn listed_poll(deps: Deps, number: u64) -> StdResult<ListedPoll> {
    let poll_id = ID_BY_NUMBER.load(deps.storage, number)?;
    let poll = POLLS.load(deps.storage, &poll_id)?;
    Ok(ListedPoll {
        poll_id,
        creator: poll.creator,
        question: poll.question,
        options: poll.options,
    })
}
