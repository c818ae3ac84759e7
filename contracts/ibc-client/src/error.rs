use cosmwasm_std::StdError;
use cw_ownable::OwnershipError;
use thiserror::Error;

use crate::limits::{
    MAX_ANSWER_BYTES, MAX_CALLBACK_ID_BYTES, MAX_CONTEXT_BYTES, MAX_QUERY_DEPTH, MAX_REQUEST_BYTES,
};

pub type Result<T> = std::result::Result<T, ContractError>;

/// The app recognises these by their first words, so they never repeat a sender's text.
#[derive(Error, Debug, PartialEq)]
pub enum ContractError {
    #[error(transparent)]
    Std(#[from] StdError),

    #[error(transparent)]
    Ownership(#[from] OwnershipError),

    #[error("This message does not accept funds")]
    FundsAttached,

    #[error("Only the client itself can send this message")]
    NotItself,

    #[error("Sender is not a registered module")]
    NotAModule,

    #[error("Module not found: no such name and version is registered")]
    ModuleNotFound,

    #[error("Invalid module name: a namespace and a name each have 1 to 64 of a-z, 0-9 and -")]
    ModuleName,

    #[error("Invalid version: it is three numbers, such as 1.0.0")]
    Version,

    #[error("Version is already registered")]
    VersionTaken,

    #[error("Address is already registered as a module")]
    AddressTaken,

    #[error("A module must be another contract on this chain")]
    NotAContract,

    #[error("Invalid chain name: it has 3 to 20 of a-z and -")]
    ChainName,

    #[error("Invalid host: it needs an address and a connection such as connection-0")]
    Host,

    #[error("Host is already connected")]
    HostTaken,

    #[error("Unknown host chain")]
    UnknownHost,

    #[error("Host has no open channel")]
    NoChannel,

    #[error("Unexpected channel: it does not lead to a host that the owner has connected")]
    UnexpectedChannel,

    #[error("Wrong kind of channel: it must be unordered, with the version orrery-modules-1")]
    ChannelKind,

    #[error("The owner has not allowed a handshake")]
    HandshakeNotAllowed,

    #[error("This channel cannot be closed")]
    CannotClose,

    #[error("Timeout is out of range: it is from 10 seconds to 7 days")]
    Timeout,

    #[error("Request is too large: the limit is {MAX_REQUEST_BYTES} bytes")]
    RequestTooLarge,

    #[error("Invalid query: it has one key, and at most {MAX_QUERY_DEPTH} levels")]
    Query,

    #[error("Callback is too large: the limits are {MAX_CALLBACK_ID_BYTES} bytes of id and {MAX_CONTEXT_BYTES} of context")]
    CallbackTooLarge,

    #[error("Answer is too large: the limit is {MAX_ANSWER_BYTES} bytes")]
    AnswerTooLarge,

    #[error("Unreadable packet")]
    UnreadablePacket,

    #[error("No message is waiting for this packet")]
    NotWaiting,
}
