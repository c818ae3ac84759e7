use cosmwasm_std::{coins, Addr, Coin, StdResult};
use cw_multi_test::{App, AppResponse, ContractWrapper, Executor, IntoAddr};
use polls::contract::{execute, instantiate, migrate, query};
use serde_json::{json, Value};

pub const DENOM: &str = "ucoin";

/// A chain with the contract on it, spoken to in JSON as a client would.
pub struct World {
    pub app: App,
    pub code_id: u64,
    pub polls: Addr,
}

pub fn address(name: &str) -> Addr {
    name.into_addr()
}

impl World {
    /// `admin` holds coins and can migrate the contract.
    pub fn new() -> Self {
        let admin = address("admin");
        let mut app = App::new(|router, _, storage| {
            router
                .bank
                .init_balance(storage, &admin, coins(100, DENOM))
                .unwrap();
        });
        let code = ContractWrapper::new(execute, instantiate, query).with_migrate(migrate);
        let code_id = app.store_code(Box::new(code));
        let migrator = Some(admin.to_string());
        let polls = app
            .instantiate_contract(code_id, admin, &json!({}), &[], "polls", migrator)
            .unwrap();
        World {
            app,
            code_id,
            polls,
        }
    }

    /// An error is the text that the contract gave.
    pub fn send(
        &mut self,
        sender: &str,
        msg: &Value,
        funds: &[Coin],
    ) -> Result<AppResponse, String> {
        self.app
            .execute_contract(address(sender), self.polls.clone(), msg, funds)
            .map_err(|error| error.root_cause().to_string())
    }

    pub fn create(
        &mut self,
        id: &str,
        question: &str,
        options: &[&str],
    ) -> Result<AppResponse, String> {
        let msg = json!({"create_poll": {"poll_id": id, "question": question, "options": options}});
        self.send("creator", &msg, &[])
    }

    pub fn vote(&mut self, voter: &str, id: &str, option: &str) -> Result<AppResponse, String> {
        self.send(
            voter,
            &json!({"vote": {"poll_id": id, "vote": option}}),
            &[],
        )
    }

    pub fn query(&self, msg: Value) -> StdResult<Value> {
        self.app.wrap().query_wasm_smart(&self.polls, &msg)
    }

    pub fn poll(&self, id: &str) -> Value {
        self.query(json!({"poll": {"poll_id": id}})).unwrap()["poll"].take()
    }

    pub fn ballot(&self, voter: &str, id: &str) -> Value {
        let msg = json!({"vote": {"poll_id": id, "address": address(voter)}});
        self.query(msg).unwrap()["vote"].take()
    }

    pub fn raw(&self, contract: &Addr, key: &[u8]) -> Value {
        let stored = self.app.wrap().query_wasm_raw(contract, key).unwrap();
        serde_json::from_slice(&stored.expect("nothing is stored under this key")).unwrap()
    }
}

/// The contract's own attributes, in order.
pub fn attributes(response: &AppResponse) -> Vec<(&str, &str)> {
    let event = response
        .events
        .iter()
        .find(|event| event.ty == "wasm")
        .unwrap();
    event
        .attributes
        .iter()
        .filter(|attribute| attribute.key != "_contract_address")
        .map(|attribute| (attribute.key.as_str(), attribute.value.as_str()))
        .collect()
}

#[track_caller]
pub fn assert_refused(result: Result<AppResponse, String>, first_words: &str) {
    let error = result.expect_err(first_words);
    assert!(
        error.starts_with(first_words),
        "expected `{first_words}`, got `{error}`"
    );
}
