use activity::ActivityError;
use cosmwasm_std::StdError;
use thiserror::Error;

pub type Result<T> = std::result::Result<T, ContractError>;

#[derive(Error, Debug, PartialEq)]
pub enum ContractError {
    #[error(transparent)]
    Std(#[from] StdError),

    #[error(transparent)]
    Activity(#[from] ActivityError),

    #[error("Only the manager's owner can do that")]
    NotOwner,

    #[error("This activity asks no other chain")]
    NotRemote,

    #[error("Activity not connected: it has no open channel to its proxy")]
    NotConnected,

    #[error("Unexpected channel: it is not the one that the manager's owner chose")]
    UnexpectedChannel,

    #[error("No linked address on {0}")]
    NoAddress(String),

    #[error("Check timeout out of range: it is from 10 seconds to 7 days")]
    TimeoutOutOfRange,
}
