use attestation::error::ContractError;
use attestation::msg::*;
use attestation::{contract, digest};
use cosmwasm_schema::serde::de::DeserializeOwned;
use cosmwasm_std::testing::mock_env;
use cosmwasm_std::{Addr, Binary, Env};
use cw_multi_test::{App, ContractWrapper, Executor};
use k256::ecdsa::signature::hazmat::PrehashSigner;
use k256::ecdsa::SigningKey;

pub type Outcome = Result<(), ContractError>;

/// People are numbers. 0 is the owner, 1 to 3 have a power of 1, and client 1 requires 2.
pub struct World {
    pub app: App,
    pub env: Env,
}

fn key(person: u8) -> SigningKey {
    SigningKey::from_slice(&[person + 1; 32]).unwrap()
}

pub fn public_key(person: u8) -> Binary {
    let point = key(person).verifying_key().to_encoded_point(true);
    point.as_bytes().into()
}

pub fn sign(person: u8, digest: &[u8]) -> Binary {
    let signature: k256::ecdsa::Signature = key(person).sign_prehash(digest).unwrap();
    signature.to_bytes()[..].into()
}

pub fn new_client() -> NewClient {
    NewClient {
        chain_id: "far-1".into(),
        port_id: "transfer".into(),
        channel_id: "channel-7".into(),
        first_sequence: 5u64.into(),
        required_token_power: 2,
    }
}

/// Each packet is its sequence, and the byte that its commitment is made of.
pub fn data(height: u64, packets: &[(u64, u8)]) -> AttestedData {
    let commit = |&(sequence, byte): &(u64, u8)| PacketCommitment {
        sequence: sequence.into(),
        commitment: [byte; 32].into(),
    };
    AttestedData {
        chain_id: "far-1".into(),
        client_to_update: 1,
        height: height.into(),
        timestamp: (height * 1_000).into(),
        packet_commitments: packets.iter().map(commit).collect(),
    }
}

impl World {
    pub fn new() -> Self {
        let mut app = App::default();
        let code = ContractWrapper::new(contract::execute, contract::instantiate, contract::query);
        let code = app.store_code(Box::new(code));
        let (owner, msg) = (app.api().addr_make("0"), InstantiateMsg { owner: None });
        let mut env = mock_env();
        env.block = app.block_info();
        env.contract.address = app
            .instantiate_contract(code, owner, &msg, &[], "attestation", None)
            .unwrap();
        let mut world = Self { app, env };
        for person in 1..=3 {
            world.register(person, person).unwrap();
            world.set_power(person, 1).unwrap();
        }
        let create = ExecuteMsg::CreateClient(new_client());
        world.run(0, create).unwrap();
        world
    }

    pub fn address(&self, person: u8) -> Addr {
        self.app.api().addr_make(&person.to_string())
    }

    pub fn run(&mut self, person: u8, msg: ExecuteMsg) -> Outcome {
        let (sender, contract) = (self.address(person), self.env.contract.address.clone());
        let result = self.app.execute_contract(sender, contract, &msg, &[]);
        result.map(drop).map_err(|error| error.downcast().unwrap())
    }

    pub fn ask<Answer: DeserializeOwned>(&self, query: QueryMsg) -> Answer {
        let contract = &self.env.contract.address;
        self.app.wrap().query_wasm_smart(contract, &query).unwrap()
    }

    pub fn registration(&self, person: u8, key: u8) -> ExecuteMsg {
        let (address, public) = (self.address(person), public_key(key));
        let signed = digest::of_registration(&self.env, address.as_str(), &public);
        ExecuteMsg::RegisterAttestator {
            attestation_public_key: public,
            proof: sign(key, &signed),
        }
    }

    pub fn register(&mut self, person: u8, key: u8) -> Outcome {
        self.run(person, self.registration(person, key))
    }

    pub fn set_power(&mut self, person: u8, power: u32) -> Outcome {
        let attestator_id = self.address(person).into();
        let msg = ExecuteMsg::SetPower {
            attestator_id,
            power,
        };
        self.run(0, msg)
    }

    pub fn signature(&self, person: u8, data: &AttestedData) -> Signature {
        Signature {
            attestator_id: self.address(person).into(),
            signature: sign(person, &digest::of_update(&self.env, data)),
        }
    }

    pub fn submit(&mut self, signed: Signature, data: &AttestedData) -> Outcome {
        let msg = ExecuteMsg::Attest {
            attestator_id: signed.attestator_id,
            signature: signed.signature,
            attested_data: data.clone(),
        };
        self.run(99, msg)
    }

    pub fn attest(&mut self, person: u8, data: &AttestedData) -> Outcome {
        self.submit(self.signature(person, data), data)
    }

    pub fn update(&mut self, people: &[u8], data: &AttestedData) -> Outcome {
        let msg = ExecuteMsg::UpdateClient {
            attested_data: data.clone(),
            signatures: people.iter().map(|&p| self.signature(p, data)).collect(),
        };
        self.run(99, msg)
    }

    pub fn client(&self) -> Client {
        self.ask(QueryMsg::Client { client_id: 1 })
    }

    pub fn pending(&self) -> Vec<Tally> {
        self.ask(QueryMsg::Pending { client_id: 1 })
    }

    pub fn verdict(&self, sequence: u64, byte: u8) -> Verdict {
        let query = QueryMsg::VerifyPacket {
            client_id: 1,
            sequence: sequence.into(),
            commitment: [byte; 32].into(),
        };
        self.ask::<Verification>(query).verdict
    }
}
