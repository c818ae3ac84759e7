//! Signatures over attested data, and what enough of them do to a client.

use cosmwasm_std::{Deps, DepsMut, Env, Response, Storage, Uint64};

use crate::error::ContractError;
use crate::limits::MAX_PACKETS;
use crate::msg::{AttestedData, Client, Committee, Member, Signature, Update};
use crate::state::{load_client, Vote, CLIENTS, COMMITTEE, KEYS, PACKETS, UPDATES};
use crate::{digest, votes};

type Outcome = Result<Response, ContractError>;

/// Data that is well formed, and either new or at the height of an accepted update.
struct Proposal<'a> {
    data: &'a AttestedData,
    vote: Vote,
    client: Client,
    committee: Committee,
    accepted: Option<Update>,
}

fn power_of(signers: &[Member]) -> u64 {
    signers.iter().map(|signer| u64::from(signer.power)).sum()
}

fn includes(signers: &[Member], signer: &Member) -> bool {
    signers
        .iter()
        .any(|each| each.attestator_id == signer.attestator_id)
}

fn is_well_formed(data: &AttestedData) -> bool {
    let packets = &data.packet_commitments;
    packets.len() <= MAX_PACKETS
        && packets
            .iter()
            .all(|packet| packet.commitment.len() == 32 && packet.sequence < Uint64::MAX)
        && packets
            .windows(2)
            .all(|pair| pair[0].sequence + Uint64::one() == pair[1].sequence)
}

impl<'a> Proposal<'a> {
    fn read(deps: Deps, env: &Env, data: &'a AttestedData) -> Result<Self, ContractError> {
        let client = load_client(deps.storage, data.client_to_update)?;
        if client.frozen_height.is_some() {
            return Err(ContractError::Frozen);
        }
        if data.chain_id != client.chain_id {
            return Err(ContractError::WrongChain);
        }
        if !is_well_formed(data) {
            return Err(ContractError::BadPackets);
        }
        let accepted = UPDATES.may_load(deps.storage, (client.client_id, data.height.u64()))?;
        if accepted.is_none() {
            if data.height <= client.latest_height {
                return Err(old_height(&client));
            }
            if data.timestamp < client.latest_timestamp {
                return Err(ContractError::OldTime);
            }
        }
        Ok(Self {
            data,
            vote: Vote {
                height: data.height,
                digest: digest::of_update(env, data).into(),
            },
            client,
            committee: COMMITTEE.load(deps.storage)?,
            accepted,
        })
    }

    fn signer(&self, deps: Deps, signed: &Signature) -> Result<Member, ContractError> {
        let id = deps.api.addr_validate(&signed.attestator_id)?;
        let key = KEYS
            .may_load(deps.storage, &id)?
            .ok_or(ContractError::UnknownAttestator)?;
        let member = self.committee.member(&id).ok_or(ContractError::NoPower)?;
        if !digest::is_signed(deps.api, &self.vote.digest, &signed.signature, &key) {
            return Err(ContractError::BadSignature);
        }
        Ok(member.clone())
    }

    /// The accepted update, if it is this very data.
    fn repeats(&self) -> Option<&Update> {
        self.accepted
            .as_ref()
            .filter(|update| update.digest == self.vote.digest)
    }

    fn is_enough(&self, signers: &[Member]) -> bool {
        power_of(signers) >= u64::from(self.client.required_token_power)
    }

    /// No packet is passed over, so none is left behind an accepted height. A conflict needs no order.
    fn is_in_turn(&self) -> bool {
        let first = self.data.packet_commitments.first();
        self.accepted.is_some()
            || first.is_none_or(|packet| packet.sequence == self.client.next_sequence)
    }

    fn response(&self, result: &str, signers: &[Member]) -> Response {
        Response::new()
            .add_attribute("action", "attest")
            .add_attribute("client_id", self.client.client_id.to_string())
            .add_attribute("height", self.data.height)
            .add_attribute("result", result)
            .add_attribute("power", power_of(signers).to_string())
    }

    fn carry_out(mut self, storage: &mut dyn Storage, signers: Vec<Member>) -> Outcome {
        let (id, data) = (self.client.client_id, self.data);
        if self.accepted.is_some() {
            self.client.frozen_height = Some(data.height);
            CLIENTS.save(storage, id, &self.client)?;
            return Ok(self.response("frozen", &signers));
        }
        for packet in &data.packet_commitments {
            let attested = (packet.commitment.clone(), data.height);
            PACKETS.save(storage, (id, packet.sequence.u64()), &attested)?;
        }
        votes::clear(storage, id, &signers, &self.vote)?;
        let response = self.response("accepted", &signers);
        let update = Update {
            height: data.height,
            timestamp: data.timestamp,
            digest: self.vote.digest,
            first_sequence: self.client.next_sequence,
            packets: data.packet_commitments.len() as u32,
            signers,
        };
        UPDATES.save(storage, (id, data.height.u64()), &update)?;
        self.client.next_sequence += Uint64::from(update.packets);
        self.client.latest_height = data.height;
        self.client.latest_timestamp = data.timestamp;
        CLIENTS.save(storage, id, &self.client)?;
        Ok(response)
    }
}

fn old_height(client: &Client) -> ContractError {
    ContractError::OldHeight {
        latest: client.latest_height.u64(),
    }
}

pub fn attest(deps: DepsMut, env: &Env, data: &AttestedData, signed: &Signature) -> Outcome {
    let proposal = Proposal::read(deps.as_ref(), env, data)?;
    let signer = proposal.signer(deps.as_ref(), signed)?;
    let id = proposal.client.client_id;

    // Sidecars race each other, and the slowest has done nothing wrong.
    if let Some(mut update) = proposal.repeats().cloned() {
        if includes(&update.signers, &signer) {
            return Err(ContractError::CountedTwice);
        }
        update.signers.push(signer);
        UPDATES.save(deps.storage, (id, data.height.u64()), &update)?;
        return Ok(proposal.response("confirmed", &update.signers));
    }

    let is_new = votes::cast(deps.storage, id, &signer.attestator_id, &proposal.vote)?;
    let signers = votes::voters(deps.storage, id, &proposal.committee, &proposal.vote)?;
    // A repeated signature adds nothing, but it settles votes whose power or turn has come since.
    if proposal.is_enough(&signers) && proposal.is_in_turn() {
        proposal.carry_out(deps.storage, signers)
    } else if is_new {
        Ok(proposal.response("waiting", &signers))
    } else {
        Err(ContractError::CountedTwice)
    }
}

pub fn update_client(deps: DepsMut, env: &Env, data: &AttestedData, all: &[Signature]) -> Outcome {
    let proposal = Proposal::read(deps.as_ref(), env, data)?;
    if proposal.repeats().is_some() {
        return Err(old_height(&proposal.client));
    }
    let mut signers = vec![];
    for signed in all {
        let signer = proposal.signer(deps.as_ref(), signed)?;
        if includes(&signers, &signer) {
            return Err(ContractError::CountedTwice);
        }
        signers.push(signer);
    }
    if !proposal.is_enough(&signers) {
        return Err(ContractError::TooLittlePower {
            reached: power_of(&signers),
            required: proposal.client.required_token_power,
        });
    }
    if !proposal.is_in_turn() {
        return Err(ContractError::OutOfOrder {
            next: proposal.client.next_sequence.u64(),
        });
    }
    proposal.carry_out(deps.storage, signers)
}
