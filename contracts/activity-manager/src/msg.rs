use cosmwasm_schema::cw_serde;
use cosmwasm_std::Binary;

pub use activity::manager::QueryMsg;

#[cw_serde]
pub struct InstantiateMsg {
    /// The sender, if none is given.
    pub owner: Option<String>,
    /// Activities to register at once.
    pub activities: Option<Vec<String>>,
}

#[cw_serde]
pub enum ExecuteMsg {
    /// Creates `did:orrery:<sender>`, with the sender as its first address.
    CreateDid {},
    /// Adds an address to the sender's DID. `signature` is that address's ADR-36 consent.
    LinkAddress {
        chain_id: String,
        address: String,
        signature: Binary,
    },
    /// The address can be linked again, but only to the same DID.
    UnlinkAddress { chain_id: String, address: String },
    /// By the owner.
    RegisterActivity { contract_address: String },
    /// By the owner. Its points leave every score.
    RemoveActivity { contract_address: String },
    /// By the owner. With no address, it withdraws the proposal.
    ProposeOwner { owner: Option<String> },
    /// By the proposed owner.
    AcceptOwnership {},
}
