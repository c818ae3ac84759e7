use activity::checks::Check;
use activity::packet::Holding;
use activity::{
    CheckActivityStatusResponse, DescriptionResponse, NameResponse, ScoreResponse, Settings,
};
use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::Coin;

#[cw_serde]
pub enum Criterion {
    /// One address holds at least this much on this chain.
    Coins { minimum: Coin },
    /// A proxy on that chain says that an address has the holding.
    Remote { chain_id: String, holding: Holding },
}

#[cw_serde]
pub struct InstantiateMsg {
    pub settings: Settings,
    pub criterion: Criterion,
}

#[cw_serde]
pub struct ActivityParams {
    /// If given, it must be the activity's channel.
    pub ibc_channel: Option<String>,
    /// From 10 to 604,800, and 600 if not given.
    pub timeout_seconds: Option<u64>,
}

#[cw_serde]
pub enum ExecuteMsg {
    PerformActivity {
        did_id: String,
        activity_params: ActivityParams,
    },
    /// By the manager's owner. It drops the channel and lets one handshake start, which should
    /// follow in the same transaction.
    ConnectProxy {
        connection_id: String,
        proxy: String,
    },
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum QueryMsg {
    #[returns(ConfigResponse)]
    Config {},
    #[returns(Option<Check>)]
    LatestCheck { did_id: String },
    #[returns(CheckActivityStatusResponse)]
    CheckActivityStatus { did_id: String },
    #[returns(NameResponse)]
    Name {},
    #[returns(DescriptionResponse)]
    Description {},
    #[returns(ScoreResponse)]
    Score {},
}

#[cw_serde]
pub struct Link {
    pub connection_id: String,
    pub proxy: String,
    /// Known once the handshake has started.
    pub channel_id: Option<String>,
    pub is_open: bool,
}

#[cw_serde]
pub struct ConfigResponse {
    pub manager: String,
    pub criterion: Criterion,
    pub link: Option<Link>,
}
