use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{Addr, Binary, Uint64};

#[cw_serde]
pub struct InstantiateMsg {
    /// The sender, if left out.
    pub owner: Option<String>,
}

#[cw_serde]
pub struct MigrateMsg {}

#[cw_serde]
pub struct PacketCommitment {
    pub sequence: Uint64,
    /// As ICS-4 defines it.
    pub commitment: Binary,
}

/// Says that the chain had sent these packets on the client's channel by this block.
#[cw_serde]
pub struct AttestedData {
    pub chain_id: String,
    pub client_to_update: u32,
    pub height: Uint64,
    /// The block's time, in nanoseconds.
    pub timestamp: Uint64,
    pub packet_commitments: Vec<PacketCommitment>,
}

#[cw_serde]
pub struct Signature {
    pub attestator_id: String,
    pub signature: Binary,
}

#[cw_serde]
pub struct NewClient {
    pub chain_id: String,
    /// The sending end, on that chain.
    pub port_id: String,
    pub channel_id: String,
    pub first_sequence: Uint64,
    pub required_token_power: u32,
}

#[cw_serde]
pub enum ExecuteMsg {
    /// The sender becomes an attestator with no power. `proof` is the key's signature for it.
    RegisterAttestator {
        attestation_public_key: Binary,
        proof: Binary,
    },
    /// For the owner. 0 takes all power away, also from signatures that are waiting.
    SetPower { attestator_id: String, power: u32 },
    /// For the owner.
    CreateClient(NewClient),
    /// For the owner.
    SetOwner { owner: String },
    /// One signature, which is kept until those over the same data have enough power.
    Attest {
        attestator_id: String,
        signature: Binary,
        attested_data: AttestedData,
    },
    /// Signatures that have enough power by themselves.
    UpdateClient {
        attested_data: AttestedData,
        signatures: Vec<Signature>,
    },
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    /// The owner, and the attestators that have power.
    #[returns(Committee)]
    Committee {},
    #[returns(Option<Attestator>)]
    Attestator { attestator_id: String },
    #[returns(Option<Attestator>)]
    AttestatorByKey { public_key: Binary },
    #[returns(Vec<Attestator>)]
    Attestators {
        start_after: Option<String>,
        limit: Option<u32>,
    },
    #[returns(Client)]
    Client { client_id: u32 },
    #[returns(Vec<Client>)]
    Clients {
        start_after: Option<u32>,
        limit: Option<u32>,
    },
    /// Those accepted, newest first.
    #[returns(Vec<Update>)]
    Updates {
        client_id: u32,
        start_before: Option<Uint64>,
        limit: Option<u32>,
    },
    /// What is signed and not accepted, lowest first, with the power that it has now.
    #[returns(Vec<Tally>)]
    Pending { client_id: u32 },
    #[returns(Verification)]
    VerifyPacket {
        client_id: u32,
        sequence: Uint64,
        commitment: Binary,
    },
}

#[cw_serde]
pub struct Attestator {
    pub attestator_id: Addr,
    pub public_key: Binary,
    pub power: u32,
}

#[cw_serde]
pub struct Member {
    pub attestator_id: Addr,
    pub power: u32,
}

#[cw_serde]
pub struct Committee {
    pub owner: Addr,
    pub members: Vec<Member>,
}

#[cw_serde]
pub struct Client {
    pub client_id: u32,
    pub chain_id: String,
    pub port_id: String,
    pub channel_id: String,
    pub required_token_power: u32,
    pub first_sequence: Uint64,
    /// Every packet from the first up to this one, which is left out, is attested.
    pub next_sequence: Uint64,
    /// 0 before the first update.
    pub latest_height: Uint64,
    pub latest_timestamp: Uint64,
    pub frozen_height: Option<Uint64>,
}

#[cw_serde]
pub struct Update {
    pub height: Uint64,
    pub timestamp: Uint64,
    pub digest: Binary,
    /// The client's next sequence before it.
    pub first_sequence: Uint64,
    pub packets: u32,
    /// With those that signed after it was accepted, each at the power that it had then.
    pub signers: Vec<Member>,
}

#[cw_serde]
pub struct Tally {
    pub height: Uint64,
    pub digest: Binary,
    pub signers: Vec<Member>,
}

#[cw_serde]
pub enum Verdict {
    Attested,
    NotYet,
    /// Another commitment is attested for this sequence.
    Different,
    BeforeFirst,
    Frozen,
}

#[cw_serde]
pub struct Verification {
    pub verdict: Verdict,
    /// Of the update that has this sequence.
    pub height: Option<Uint64>,
}
