use cosmwasm_schema::serde::de::DeserializeOwned;
use cosmwasm_std::{coins, Addr, Api, BankMsg, Binary, CosmosMsg, Uint64};
use cw_multi_test::{App, ContractWrapper, Executor};
use k256::ecdsa::{signature::Signer, Signature, SigningKey};
use ripemd::Ripemd160;
use serde_json::{json, Value};
use sha2::{Digest, Sha256};
use smart_account::contract::{execute, instantiate, query};
use smart_account::error::ContractError;
use smart_account::msg::{ExecuteMsg, InstantiateMsg, Signed};

pub struct Person {
    pub key: SigningKey,
    pub address: Addr,
}

impl Person {
    pub fn new(seed: u8) -> Self {
        let key = SigningKey::from_slice(&[seed; 32]).unwrap();
        let hash = Ripemd160::digest(Sha256::digest(key.verifying_key().to_encoded_point(true)));
        let address = App::default().api().addr_humanize(&hash.to_vec().into());
        let address = address.unwrap();
        Self { key, address }
    }

    pub fn sign_raw(&self, bytes: &[u8]) -> Binary {
        let signature: Signature = self.key.sign(bytes);
        signature.to_bytes().to_vec().into()
    }

    pub fn sign(&self, text: &str) -> Binary {
        let value = json!({ "data": Binary::from(text.as_bytes()), "signer": self.address });
        let document = json!({
            "account_number": "0", "chain_id": "", "fee": { "amount": [], "gas": "0" }, "memo": "",
            "msgs": [{ "type": "sign/MsgSignData", "value": value }], "sequence": "0",
        });
        self.sign_raw(document.to_string().as_bytes())
    }
}

#[derive(Clone)]
pub struct Action {
    pub msgs: Vec<CosmosMsg>,
    pub signed: Signed,
    pub nonce: Option<Uint64>,
}

impl Action {
    pub fn message(&self) -> ExecuteMsg {
        let Self {
            msgs,
            signed,
            nonce,
        } = self.clone();
        ExecuteMsg::ExecuteSigned {
            msgs,
            signed,
            nonce,
        }
    }

    pub fn fields(&self) -> Value {
        json!({ "msgs": self.msgs, "signed": self.signed, "nonce": self.nonce })
    }
}

pub struct World {
    pub app: App,
    pub account: Addr,
    pub owner: Person,
    pub other: Person,
}

impl World {
    pub fn new() -> Self {
        let mut world = Self {
            app: App::default(),
            account: Addr::unchecked(""),
            owner: Person::new(1),
            other: Person::new(2),
        };
        world.account = world.create();
        world
    }

    /// One more account of the same owner, with 100 coins.
    pub fn create(&mut self) -> Addr {
        let app = &mut self.app;
        let code = app.store_code(Box::new(ContractWrapper::new(execute, instantiate, query)));
        let (owner, msg) = (self.owner.address.clone(), InstantiateMsg { owner: None });
        let account = app
            .instantiate_contract(code, owner, &msg, &[], "account", None)
            .unwrap();
        app.init_modules(|router, _, storage| {
            router
                .bank
                .init_balance(storage, &account, coins(100, "coin"))
                .unwrap()
        });
        account
    }

    pub fn ask<Answer: DeserializeOwned>(&self, query: Value) -> Answer {
        self.app
            .wrap()
            .query_wasm_smart(&self.account, &query)
            .unwrap()
    }

    pub fn held(&self) -> u128 {
        self.app
            .wrap()
            .query_balance(&self.account, "coin")
            .unwrap()
            .amount
            .u128()
    }

    pub fn pay(&self, amount: u128) -> Vec<CosmosMsg> {
        let (to_address, amount) = (self.other.address.to_string(), coins(amount, "coin"));
        vec![BankMsg::Send { to_address, amount }.into()]
    }

    pub fn text(&self, msgs: &[CosmosMsg], nonce: u64, expires: u64) -> String {
        let fields = json!({ "msgs": msgs, "nonce": nonce.to_string(), "expires": expires });
        let answer: Value = self.ask(json!({ "action_text": fields }));
        answer["text"].as_str().unwrap().into()
    }

    /// It lasts a minute.
    pub fn sign(&self, signer: &Person, msgs: Vec<CosmosMsg>, nonce: u64) -> Action {
        let block = self.app.block_info();
        let expires = block.time.seconds() + 60;
        let state: smart_account::state::Account = self.ask(json!({ "account": {} }));
        let signed = Signed {
            chain_id: block.chain_id,
            account: self.account.to_string(),
            generation: state.generation,
            expires,
            signature: signer.sign(&self.text(&msgs, nonce, expires)),
        };
        Action {
            msgs,
            signed,
            nonce: Some(nonce.into()),
        }
    }

    pub fn payment(&self, amount: u128, nonce: u64) -> Action {
        self.sign(&self.owner, self.pay(amount), nonce)
    }

    fn run(&mut self, sender: Addr, msg: &ExecuteMsg) -> Result<(), String> {
        let result = self
            .app
            .execute_contract(sender, self.account.clone(), msg, &[]);
        result
            .map(drop)
            .map_err(|error| error.root_cause().to_string())
    }

    pub fn as_owner(&mut self, msg: ExecuteMsg) -> Result<(), String> {
        self.run(self.owner.address.clone(), &msg)
    }

    pub fn as_other(&mut self, msg: ExecuteMsg) -> Result<(), String> {
        self.run(self.other.address.clone(), &msg)
    }

    /// Both queries and the message itself must agree on it.
    #[track_caller]
    pub fn assert_refused(&mut self, action: &Action, error: ContractError) {
        let can: Value = self.ask(json!({ "can_execute_signed": action.fields() }));
        assert_eq!(
            can,
            json!({ "can_execute": vec![false; action.msgs.len()] })
        );
        let why: Value = self.ask(json!({ "refusal": action.fields() }));
        assert_eq!(why, json!({ "refusal": error.to_string() }));
        assert_eq!(self.as_other(action.message()), refused(error));
    }
}

pub fn refused(error: ContractError) -> Result<(), String> {
    Err(error.to_string())
}
