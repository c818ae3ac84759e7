use bech32::{Bech32, Hrp};
use cosmwasm_std::{coins, Addr, Binary, Empty};
use cw_multi_test::{App, BankSudo, Contract, ContractWrapper, Executor};
use k256::ecdsa::{signature::Signer, Signature, SigningKey};
use ripemd::Ripemd160;
use serde_json::{json, Value};
use sha2::{Digest, Sha256};

pub const FAR: &str = "halley-1";

#[track_caller]
pub fn refused<T: std::fmt::Debug, E: ToString>(result: Result<T, E>, reason: &str) {
    let error = result.unwrap_err().to_string();
    assert!(error.contains(reason), "{error}");
}

pub fn did_of(controller: &Addr) -> String {
    format!("did:orrery:{controller}")
}

/// An account with a key, on a chain of any prefix.
pub struct Holder {
    key: SigningKey,
    pub address: String,
}

impl Holder {
    pub fn new(seed: u8, prefix: &str) -> Self {
        let key = SigningKey::from_slice(&[seed; 32]).unwrap();
        let public = key.verifying_key().to_encoded_point(true);
        let bytes = Ripemd160::digest(Sha256::digest(public.as_bytes()));
        let address = bech32::encode::<Bech32>(Hrp::parse(prefix).unwrap(), &bytes).unwrap();
        Self { key, address }
    }

    pub fn sign(&self, text: &str) -> Binary {
        let value = json!({ "data": Binary::from(text.as_bytes()), "signer": self.address });
        let document = json!({
            "account_number": "0", "chain_id": "", "fee": { "amount": [], "gas": "0" }, "memo": "",
            "msgs": [{ "type": "sign/MsgSignData", "value": value }], "sequence": "0",
        });
        let signature: Signature = self.key.sign(document.to_string().as_bytes());
        signature.to_bytes().to_vec().into()
    }
}

pub struct World {
    pub app: App,
    pub owner: Addr,
    pub manager: Addr,
    pub engine: Addr,
}

impl World {
    pub fn new() -> Self {
        use activity_manager::contract::{execute, instantiate, query};
        let app = App::default();
        let owner = app.api().addr_make("owner");
        let mut world = Self {
            app,
            manager: owner.clone(),
            engine: owner.clone(),
            owner,
        };
        let code = ContractWrapper::new(execute, instantiate, query);
        world.manager = world.create(code, json!({})).unwrap();
        // The engine has no execute entry point, and the wrapper wants one.
        let code = ContractWrapper::new(execute, reputation::instantiate, reputation::query);
        let msg = json!({ "activity_manager": world.manager });
        world.engine = world.create(code, msg).unwrap();
        world
    }

    pub fn create(
        &mut self,
        code: impl Contract<Empty> + 'static,
        msg: Value,
    ) -> Result<Addr, String> {
        let id = self.app.store_code(Box::new(code));
        self.app
            .instantiate_contract(id, self.owner.clone(), &msg, &[], "test", None)
            .map_err(|error| error.root_cause().to_string())
    }

    pub fn run(&mut self, sender: &Addr, contract: &Addr, msg: Value) -> Result<(), String> {
        self.app
            .execute_contract(sender.clone(), contract.clone(), &msg, &[])
            .map(drop)
            .map_err(|error| error.root_cause().to_string())
    }

    pub fn manage(&mut self, sender: &Addr, msg: Value) -> Result<(), String> {
        self.run(sender, &self.manager.clone(), msg)
    }

    pub fn ask(&self, contract: &Addr, msg: Value) -> cosmwasm_std::StdResult<Value> {
        self.app.wrap().query_wasm_smart(contract, &msg)
    }

    pub fn fund(&mut self, address: &str, amount: u128) {
        let (to_address, amount) = (address.into(), coins(amount, "uorr"));
        self.app
            .sudo(BankSudo::Mint { to_address, amount }.into())
            .unwrap();
    }

    /// A new account that has a DID.
    pub fn member(&mut self, name: &str) -> Addr {
        let member = self.app.api().addr_make(name);
        self.manage(&member, json!({ "create_did": {} })).unwrap();
        member
    }

    pub fn consent(&self, member: &Addr, chain_id: &str, address: &str, nonce: u32) -> String {
        [
            "Link my address to a DID. It can never be linked to another.\n".into(),
            format!("DID: {}", did_of(member)),
            format!("Address: {address}"),
            format!("Address's chain: {chain_id}"),
            format!("Registry: {}", self.manager),
            format!("Registry's chain: {}", self.app.block_info().chain_id),
            format!("Nonce: {nonce}"),
        ]
        .join("\n")
    }

    pub fn submit(
        &mut self,
        member: &Addr,
        chain_id: &str,
        address: &str,
        signature: Binary,
    ) -> Result<(), String> {
        let link = json!({ "chain_id": chain_id, "address": address, "signature": signature });
        self.manage(member, json!({ "link_address": link }))
    }

    pub fn link(
        &mut self,
        member: &Addr,
        chain_id: &str,
        holder: &Holder,
        nonce: u32,
    ) -> Result<(), String> {
        let signature = holder.sign(&self.consent(member, chain_id, &holder.address, nonce));
        self.submit(member, chain_id, &holder.address, signature)
    }

    pub fn unlink(&mut self, member: &Addr, chain_id: &str, address: &str) -> Result<(), String> {
        let account = json!({ "chain_id": chain_id, "address": address });
        self.manage(member, json!({ "unlink_address": account }))
    }
}
