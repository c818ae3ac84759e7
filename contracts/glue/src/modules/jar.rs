//! The one module that takes coins.

use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{
    to_json_binary, Addr, BankMsg, Binary, Coin, Deps, DepsMut, MessageInfo, Response,
};
use cw_storage_plus::{Item, Map};

use crate::dispatch::{refuse_funds, Module, Outcome};
use crate::error::ContractError;

const STATUS: Item<JarStatus> = Item::new("jar");
const TIPS: Map<u64, Tip> = Map::new("tips");

#[cw_serde]
pub struct JarSetup {
    /// Who can withdraw. The sender, if left out.
    pub owner: Option<String>,
}

#[cw_serde]
pub enum JarMsg {
    /// Gives the attached coins to the jar's owner.
    Tip {},
    /// For the owner.
    Withdraw { coin: Coin },
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum JarQuery {
    #[returns(JarStatus)]
    Status {},
    /// Tips are numbered from 1.
    #[returns(Option<Tip>)]
    Tip { number: u64 },
}

#[cw_serde]
pub struct JarStatus {
    pub owner: Addr,
    pub tips: u64,
}

#[cw_serde]
pub struct Tip {
    pub from: Addr,
    pub coins: Vec<Coin>,
}

pub(crate) struct Jar;

impl Module for Jar {
    type Setup = JarSetup;
    type Msg = JarMsg;
    type Query = JarQuery;

    fn instantiate(deps: DepsMut, info: &MessageInfo, setup: JarSetup) -> Outcome<()> {
        let owner = match setup.owner {
            Some(owner) => deps.api.addr_validate(&owner)?,
            None => info.sender.clone(),
        };
        Ok(STATUS.save(deps.storage, &JarStatus { owner, tips: 0 })?)
    }

    fn execute(deps: DepsMut, info: MessageInfo, msg: JarMsg) -> Outcome {
        let mut status = STATUS.load(deps.storage)?;
        match msg {
            JarMsg::Tip {} if info.funds.is_empty() => Err(ContractError::EmptyTip),
            JarMsg::Tip {} => {
                status.tips += 1;
                let (from, coins) = (info.sender, info.funds);
                TIPS.save(deps.storage, status.tips, &Tip { from, coins })?;
                STATUS.save(deps.storage, &status)?;
                Ok(Response::new().add_attribute("tip", status.tips.to_string()))
            }
            JarMsg::Withdraw { .. } if info.sender != status.owner => {
                Err(ContractError::NotJarOwner)
            }
            JarMsg::Withdraw { coin } => {
                refuse_funds(&info)?;
                Ok(Response::new().add_message(BankMsg::Send {
                    to_address: status.owner.into(),
                    amount: vec![coin],
                }))
            }
        }
    }

    fn query(deps: Deps, query: JarQuery) -> Outcome<Binary> {
        Ok(match query {
            JarQuery::Status {} => to_json_binary(&STATUS.load(deps.storage)?),
            JarQuery::Tip { number } => to_json_binary(&TIPS.may_load(deps.storage, number)?),
        }?)
    }
}
