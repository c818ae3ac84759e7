//! Single signatures that wait for others. They hold no power of their own: a tally looks it up.

use cosmwasm_std::{Addr, StdResult, Storage};

use crate::limits::MAX_VOTES;
use crate::msg::{Committee, Member, Tally};
use crate::state::{Vote, UPDATES, VOTES};

fn votes_of(storage: &dyn Storage, client: u32, attestator: &Addr) -> StdResult<Vec<Vote>> {
    Ok(VOTES
        .may_load(storage, (client, attestator))?
        .unwrap_or_default())
}

/// False if it was there already.
pub fn cast(storage: &mut dyn Storage, client: u32, voter: &Addr, vote: &Vote) -> StdResult<bool> {
    let mut votes = votes_of(storage, client, voter)?;
    if votes.contains(vote) {
        return Ok(false);
    }
    if votes.len() == MAX_VOTES {
        votes.remove(0);
    }
    votes.push(vote.clone());
    VOTES.save(storage, (client, voter), &votes)?;
    Ok(true)
}

pub fn voters(
    storage: &dyn Storage,
    client: u32,
    committee: &Committee,
    vote: &Vote,
) -> StdResult<Vec<Member>> {
    let mut voters = vec![];
    for member in &committee.members {
        if votes_of(storage, client, &member.attestator_id)?.contains(vote) {
            voters.push(member.clone());
        }
    }
    Ok(voters)
}

pub fn clear(storage: &mut dyn Storage, client: u32, of: &[Member], vote: &Vote) -> StdResult<()> {
    for Member { attestator_id, .. } in of {
        let mut votes = votes_of(storage, client, attestator_id)?;
        votes.retain(|other| other != vote);
        VOTES.save(storage, (client, attestator_id), &votes)?;
    }
    Ok(())
}

/// Those that can still move the client on, or freeze it.
pub fn tallies(
    storage: &dyn Storage,
    client: u32,
    latest: u64,
    committee: &Committee,
) -> StdResult<Vec<Tally>> {
    let mut tallies: Vec<Tally> = vec![];
    for member in &committee.members {
        for Vote { height, digest } in votes_of(storage, client, &member.attestator_id)? {
            if let Some(tally) = tallies.iter_mut().find(|tally| tally.digest == digest) {
                tally.signers.push(member.clone());
                continue;
            }
            let counts = height.u64() > latest
                || UPDATES
                    .may_load(storage, (client, height.u64()))?
                    .is_some_and(|update| update.digest != digest);
            if counts {
                let tally = Tally {
                    height,
                    digest,
                    signers: vec![member.clone()],
                };
                tallies.insert(tallies.partition_point(|t| t.height <= height), tally);
            }
        }
    }
    Ok(tallies)
}
