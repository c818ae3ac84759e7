use cosmwasm_std::{Addr, Response, Storage};

use crate::error::ContractError;
use crate::limits::{check_id, check_options, check_question};
use crate::state::{
    find_poll, Ballot, Poll, BALLOTS, ID_BY_NUMBER, NUMBER_BY_ID, POLLS, POLL_COUNT,
};

pub fn create_poll(
    storage: &mut dyn Storage,
    creator: Addr,
    poll_id: String,
    question: String,
    options: Vec<String>,
) -> Result<Response, ContractError> {
    check_id(&poll_id)?;
    check_question(&question)?;
    check_options(&options)?;
    if POLLS.has(storage, &poll_id) {
        return Err(ContractError::IdTaken);
    }

    let poll = Poll {
        creator,
        question,
        options: options.into_iter().map(|text| (text, 0)).collect(),
    };
    POLLS.save(storage, &poll_id, &poll)?;

    let number = POLL_COUNT.load(storage)?;
    ID_BY_NUMBER.save(storage, number, &poll_id)?;
    NUMBER_BY_ID.save(storage, &poll_id, &number)?;
    POLL_COUNT.save(storage, &(number + 1))?;

    Ok(Response::new()
        .add_attribute("action", "create_poll")
        .add_attribute("poll_id", poll_id)
        .add_attribute("creator", poll.creator))
}

pub fn vote(
    storage: &mut dyn Storage,
    voter: Addr,
    poll_id: String,
    option: String,
) -> Result<Response, ContractError> {
    let mut poll = find_poll(storage, &poll_id)?.ok_or(ContractError::PollNotFound)?;
    let previous = BALLOTS.may_load(storage, (&voter, &poll_id))?;

    *votes_for(&mut poll, &option)? += 1;
    if let Some(previous) = &previous {
        *votes_for(&mut poll, &previous.option)? -= 1;
    }
    let ballot = Ballot { option };
    POLLS.save(storage, &poll_id, &poll)?;
    BALLOTS.save(storage, (&voter, &poll_id), &ballot)?;

    let moved_from = previous.filter(|previous| *previous != ballot);
    Ok(Response::new()
        .add_attribute("action", "vote")
        .add_attribute("poll_id", poll_id)
        .add_attribute("voter", voter)
        .add_attribute("option", ballot.option)
        .add_attributes(moved_from.map(|previous| ("previous_option", previous.option))))
}

fn votes_for<'a>(poll: &'a mut Poll, option: &str) -> Result<&'a mut u64, ContractError> {
    poll.options
        .iter_mut()
        .find_map(|(text, votes)| (text == option).then_some(votes))
        .ok_or(ContractError::OptionNotFound)
}
