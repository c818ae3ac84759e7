use cosmwasm_std::StdError;
use thiserror::Error;

use crate::limits::{MAX_COMMITTEE, MAX_ID, MAX_PACKETS};

/// None repeats a sender's text, which could pass for another error.
#[derive(Error, Debug, PartialEq)]
pub enum ContractError {
    #[error(transparent)]
    Std(#[from] StdError),

    #[error("This message does not accept funds")]
    FundsAttached,

    #[error("Not the owner: only the owner assigns power and creates clients")]
    NotOwner,

    #[error("Bad key: it must be a compressed secp256k1 key of 33 bytes")]
    BadKey,

    #[error("Bad proof: the key has not signed for this account, contract and chain")]
    BadProof,

    #[error("Key taken: another attestator has registered it")]
    KeyTaken,

    #[error("Already registered: an account has one key")]
    AlreadyRegistered,

    #[error("Unknown attestator: that account has registered no key")]
    UnknownAttestator,

    #[error("Committee full: at most {MAX_COMMITTEE} attestators have power")]
    CommitteeFull,

    #[error("Bad client: ids have 1 to {MAX_ID} visible ASCII characters, and the power and first sequence are at least 1")]
    BadClient,

    #[error("Unknown client")]
    UnknownClient,

    #[error("Client frozen: two conflicting updates had enough power")]
    Frozen,

    #[error("Wrong chain: the client follows another")]
    WrongChain,

    #[error("Bad packets: at most {MAX_PACKETS}, with consecutive sequences and commitments of 32 bytes")]
    BadPackets,

    #[error("Packets out of order: the client's next sequence is {next}")]
    OutOfOrder { next: u64 },

    #[error("Old height: the client is at {latest}")]
    OldHeight { latest: u64 },

    #[error("Old time: it is before that of the client's latest update")]
    OldTime,

    #[error("No power: the owner has given that attestator none")]
    NoPower,

    #[error("Bad signature: the attestator's key has not signed this data")]
    BadSignature,

    #[error("Counted twice: an attestator signs an update once")]
    CountedTwice,

    #[error("Too little power: {reached} of {required}")]
    TooLittlePower { reached: u64, required: u32 },
}
