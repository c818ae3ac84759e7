use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{Addr, Coin, CosmosMsg};

#[cw_serde]
pub struct InstantiateMsg {
    pub owner: String,
}

#[cw_serde]
pub enum ExecuteMsg {
    /// For the owner, and for the contract that created the account.
    WarpMsgs { msgs: Vec<WarpMsg> },
}

#[cw_serde]
pub enum WarpMsg {
    Generic(CosmosMsg),
    /// Its timeout counts from when it is sent, which a job cannot know beforehand.
    IbcTransfer {
        channel_id: String,
        to_address: String,
        amount: Coin,
        timeout_seconds: u32,
    },
    /// Sends the owner all that the account holds of each, as it stood before the first message.
    WithdrawAssets {
        asset_infos: Vec<AssetInfo>,
    },
}

#[cw_serde]
pub enum AssetInfo {
    Native(String),
    Cw20(String),
    /// The collection, and the token's id.
    Cw721(String, String),
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    #[returns(Config)]
    Config {},
}

#[cw_serde]
pub struct Config {
    pub owner: Addr,
    pub controller: Addr,
}
