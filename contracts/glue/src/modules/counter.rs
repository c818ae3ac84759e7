//! A u64, which JSON writes as a bare number that JavaScript would round.

use cosmwasm_schema::{cw_serde, QueryResponses};
use cosmwasm_std::{to_json_binary, Binary, Deps, DepsMut, MessageInfo, Response, Storage};
use cw_storage_plus::Item;

use crate::dispatch::{refuse_funds, Module, Outcome};
use crate::error::ContractError;

const VALUE: Item<u64> = Item::new("counter");

#[cw_serde]
pub struct CounterSetup {
    pub start: u64,
}

#[cw_serde]
pub enum CounterMsg {
    Add { amount: u64 },
    Set { value: u64 },
}

#[cw_serde]
#[derive(QueryResponses)]
pub enum CounterQuery {
    #[returns(Count)]
    Value {},
    /// What the counter would be after an addition.
    #[returns(Count)]
    Plus { amount: u64 },
}

#[cw_serde]
pub struct Count {
    pub value: u64,
}

fn plus(storage: &dyn Storage, amount: u64) -> Outcome<u64> {
    let sum = VALUE.load(storage)?.checked_add(amount);
    sum.ok_or(ContractError::CounterFull)
}

pub(crate) struct Counter;

impl Module for Counter {
    type Setup = CounterSetup;
    type Msg = CounterMsg;
    type Query = CounterQuery;

    fn instantiate(deps: DepsMut, _: &MessageInfo, setup: CounterSetup) -> Outcome<()> {
        Ok(VALUE.save(deps.storage, &setup.start)?)
    }

    fn execute(deps: DepsMut, info: MessageInfo, msg: CounterMsg) -> Outcome {
        refuse_funds(&info)?;
        let value = match msg {
            CounterMsg::Add { amount } => plus(deps.storage, amount)?,
            CounterMsg::Set { value } => value,
        };
        VALUE.save(deps.storage, &value)?;
        Ok(Response::new().add_attribute("counter", value.to_string()))
    }

    fn query(deps: Deps, query: CounterQuery) -> Outcome<Binary> {
        let value = match query {
            CounterQuery::Value {} => VALUE.load(deps.storage)?,
            CounterQuery::Plus { amount } => plus(deps.storage, amount)?,
        };
        Ok(to_json_binary(&Count { value })?)
    }
}
