//! A chain with a client, polls and the module, and the relaying between two of them.

use cosmwasm_std::{
    from_json, Addr, Binary, Empty, IbcAcknowledgement, IbcChannel, IbcChannelConnectMsg,
    IbcEndpoint, IbcMsg, IbcOrder, IbcPacket, IbcPacketAckMsg, IbcPacketReceiveMsg,
    IbcPacketTimeoutMsg,
};
use cw_multi_test::{App, AppResponse, Contract, ContractWrapper, Executor, IntoAddr};
use ibc_client::handshake::VERSION;
use serde_json::{json, Value};

use crate::recorder;
use crate::wire::{client_code, Ibc};

pub type Attempt = Result<AppResponse, String>;

pub fn owner() -> Addr {
    "owner".into_addr()
}

pub fn endpoint(contract: &str, channel_id: &str) -> IbcEndpoint {
    IbcEndpoint {
        port_id: format!("wasm.{contract}"),
        channel_id: channel_id.into(),
    }
}

#[track_caller]
pub fn assert_refused(attempt: Attempt, start: &str) {
    let error = attempt.unwrap_err();
    assert!(error.starts_with(start), "{error}");
}

pub fn module_id(name: &str, version: &str) -> Value {
    json!({"namespace": "test", "name": name, "version": version})
}

/// For a test module on Halley. Its `msg` is "ping".
pub fn action(name: &str, version: Value, callback_id: &str) -> Value {
    json!({"module_ibc_action": {
        "host_chain": "halley",
        "target_module": {"namespace": "test", "name": name, "version": version},
        "msg": Binary::from(b"ping"),
        "callback_info": {"id": callback_id, "msg": Binary::from(b"context")},
    }})
}

pub struct Chain {
    pub app: App,
    pub client: Addr,
    pub polls: Addr,
    pub module: Addr,
    pub channel: IbcChannel,
}

fn create(app: &mut App, code: Box<dyn Contract<Empty>>, msg: Value) -> Addr {
    let code_id = app.store_code(code);
    app.instantiate_contract(code_id, owner(), &msg, &[], "test", None)
        .unwrap()
}

macro_rules! code_of {
    ($name:ident) => {{
        use $name::contract::{execute, instantiate, query};
        ContractWrapper::new(execute, instantiate, query)
    }};
}

impl Chain {
    /// It knows of the chain `other`, whose client is at the port `wasm.<other>`, but has no channel.
    pub fn unconnected(other: &str, channels: [&str; 2]) -> Self {
        let mut app = App::default();
        let settings = json!({"owner": owner(), "modules": []});
        let client = create(&mut app, client_code(), settings);
        let polls = create(&mut app, Box::new(code_of!(polls)), json!({}));
        let account = Box::new(code_of!(job_account));
        let template = create(&mut app, account, json!({"owner": owner()}));
        let module = create(
            &mut app,
            Box::new(code_of!(remote_polls).with_reply(remote_polls::contract::reply)),
            json!({"client": client, "polls": polls, "account_template": template}),
        );
        let channel = IbcChannel::new(
            endpoint(client.as_str(), channels[0]),
            endpoint(other, channels[1]),
            IbcOrder::Unordered,
            VERSION,
            "connection-0",
        );
        let mut chain = Self {
            app,
            client,
            polls,
            module: module.clone(),
            channel,
        };
        let id = json!({"namespace": "orrery", "name": "remote-polls", "version": "1.0.0"});
        chain.register(id, &module).unwrap();
        let host = json!({"host_chain": other, "host": other, "connection_id": "connection-0"});
        chain.manage(json!({"connect_host": host})).unwrap();
        chain
    }

    pub fn connected(other: &str, channels: [&str; 2]) -> Self {
        let mut chain = Self::unconnected(other, channels);
        let confirm = IbcChannelConnectMsg::new_confirm(chain.channel.clone());
        chain.ibc(Ibc::Connect(confirm)).unwrap();
        chain
    }

    /// Orrery and Halley.
    pub fn pair() -> (Self, Self) {
        (
            Self::connected("halley", ["channel-1", "channel-7"]),
            Self::connected("orrery", ["channel-7", "channel-1"]),
        )
    }

    pub fn execute(&mut self, sender: &Addr, contract: &Addr, msg: Value) -> Attempt {
        self.app
            .execute_contract(sender.clone(), contract.clone(), &msg, &[])
            .map_err(|error| error.root_cause().to_string())
    }

    pub fn tell_client(&mut self, sender: &Addr, msg: Value) -> Attempt {
        self.execute(sender, &self.client.clone(), msg)
    }

    pub fn tell_module(&mut self, sender: &str, msg: Value) -> Attempt {
        self.execute(&sender.into_addr(), &self.module.clone(), msg)
    }

    pub fn manage(&mut self, msg: Value) -> Attempt {
        self.tell_client(&owner(), msg)
    }

    pub fn register(&mut self, module: Value, address: &Addr) -> Attempt {
        self.manage(json!({"register_module": {"module": module, "address": address}}))
    }

    pub fn recorder(&mut self, name: &str, version: &str) -> Addr {
        let address = create(&mut self.app, recorder::code(), json!({}));
        self.register(module_id(name, version), &address).unwrap();
        address
    }

    pub fn ask(&self, contract: &Addr, query: Value) -> Value {
        self.app.wrap().query_wasm_smart(contract, &query).unwrap()
    }

    pub fn calls(&self, recorder: &Addr) -> Value {
        self.ask(recorder, json!({}))
    }

    pub fn message(&self, id: u64) -> Value {
        self.ask(&self.client, json!({"message": {"id": id}}))["message"].take()
    }

    pub fn ibc(&mut self, msg: Ibc) -> Attempt {
        self.app
            .wasm_sudo(self.client.clone(), &msg)
            .map_err(|error| error.root_cause().to_string())
    }

    pub fn packet_in(&self, sent: Attempt) -> IbcPacket {
        let events = sent.unwrap().events;
        let event = events.iter().find(|one| one.ty == "wasm-packet").unwrap();
        let IbcMsg::SendPacket {
            channel_id,
            data,
            timeout,
        } = from_json(&event.attributes[1].value).unwrap()
        else {
            unreachable!()
        };
        let source = endpoint(self.client.as_str(), &channel_id);
        let destination = self.channel.counterparty_endpoint.clone();
        IbcPacket::new(data, source, destination, 1, timeout)
    }

    /// The acknowledgement of a packet that comes from this chain's own counterparty.
    pub fn receive(&mut self, packet: &IbcPacket) -> Binary {
        let mut packet = packet.clone();
        packet.src = self.channel.counterparty_endpoint.clone();
        let msg = IbcPacketReceiveMsg::new(packet, owner());
        self.ibc(Ibc::Receive(msg)).unwrap().data.unwrap()
    }

    pub fn acknowledge(&mut self, packet: &IbcPacket, ack: Binary) -> Attempt {
        let ack = IbcAcknowledgement::new(ack);
        self.ibc(Ibc::Ack(IbcPacketAckMsg::new(ack, packet.clone(), owner())))
    }

    pub fn time_out(&mut self, packet: &IbcPacket) -> Attempt {
        let msg = IbcPacketTimeoutMsg::new(packet.clone(), owner());
        self.ibc(Ibc::Timeout(msg))
    }

    /// There and back. It gives the acknowledgement.
    pub fn relay(&mut self, sent: Attempt, to: &mut Chain) -> Value {
        let packet = self.packet_in(sent);
        let ack = to.receive(&packet);
        self.acknowledge(&packet, ack.clone()).unwrap();
        from_json(ack).unwrap()
    }
}
