use cosmwasm_std::StdError;
use thiserror::Error;

/// The first three are worded as burnt-glue words them.
#[derive(Error, Debug, PartialEq)]
pub enum ContractError {
    #[error("too many module payloads")]
    NotOneModule,
    #[error("NotFoundError {{ module: {0:?} }}")]
    NoModuleToExecute(String),
    #[error("module {0:?} not found")]
    NoModuleToQuery(String),
    #[error("Module was left out at instantiation: {0}")]
    LeftOut(String),
    #[error("This message does not accept funds")]
    FundsAttached,
    #[error("The counter would pass its largest value")]
    CounterFull,
    #[error("A topic has 1 to 64 characters, and a note 1 to 280")]
    NoteLength,
    #[error("Note not found")]
    NoNote,
    #[error("A tip needs coins")]
    EmptyTip,
    #[error("Only the jar's owner can withdraw")]
    NotJarOwner,
    #[error(transparent)]
    Std(#[from] StdError),
}
