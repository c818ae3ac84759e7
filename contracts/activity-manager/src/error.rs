use activity::ActivityError;
use cosmwasm_std::StdError;
use thiserror::Error;

use crate::activities::MAX_ACTIVITIES;
use crate::dids::MAX_ACCOUNTS;

pub type Result<T> = std::result::Result<T, ContractError>;

#[derive(Error, Debug, PartialEq)]
pub enum ContractError {
    #[error(transparent)]
    Std(#[from] StdError),

    #[error(transparent)]
    Activity(#[from] ActivityError),

    #[error("Only the manager's owner can do that")]
    NotOwner,

    #[error("Only the proposed owner can accept")]
    NotProposed,

    #[error("Activity already registered")]
    AlreadyRegistered,

    #[error("Activity not found")]
    ActivityNotFound,

    #[error("Not an activity: it must answer name, score and description")]
    NotAnActivity,

    #[error("Too many activities: the limit is {MAX_ACTIVITIES}")]
    TooManyActivities,

    #[error("DID not found for this address")]
    NoDid,

    #[error("Address already linked to this DID")]
    AlreadyLinked,

    #[error("Address belongs to another DID, for good")]
    BoundElsewhere,

    #[error("Address is not linked to this DID")]
    NotLinked,

    #[error("The controller's address cannot be unlinked")]
    IsController,

    #[error("Too many addresses: the limit is {MAX_ACCOUNTS}")]
    TooManyAccounts,

    #[error("Invalid chain id: use 1 to 50 letters, digits, dots, dashes or underscores")]
    InvalidChainId,

    #[error("Invalid address: it must be an account's, in lower-case bech32")]
    InvalidAddress,

    #[error("No consent: the address did not sign this link")]
    NoConsent,
}
