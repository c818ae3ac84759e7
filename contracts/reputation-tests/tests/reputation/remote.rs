//! An activity that asks another chain, called as a chain would call it, and its handshake.

use activity::packet::VERSION;
use cosmwasm_std::testing::{
    message_info, mock_dependencies, mock_env, mock_ibc_channel, MockApi, MockQuerier, MockStorage,
};
use cosmwasm_std::{
    to_json_binary, Addr, ContractResult, CosmosMsg, IbcChannel, IbcChannelCloseMsg,
    IbcChannelConnectMsg, IbcChannelOpenMsg, IbcMsg, IbcOrder, OwnedDeps, Response, SystemResult,
    WasmQuery,
};
use holding_activity::{channel, contract};
use serde_json::{from_value, json, Value};

use crate::world::{refused, FAR};

pub const CHANNEL: &str = "channel-4";

pub struct Remote {
    pub deps: OwnedDeps<MockStorage, MockApi, MockQuerier>,
}

fn owners_channel(id: &str) -> IbcChannel {
    let mut channel = mock_ibc_channel(id, IbcOrder::Unordered, VERSION);
    channel.connection_id = "connection-0".into();
    channel.counterparty_endpoint.port_id = "wasm.proxy".into();
    channel
}

impl Remote {
    fn new() -> Self {
        let mut deps = mock_dependencies();
        let manager = deps.api.addr_make("manager");
        let msg = json!({
            "settings": { "manager": manager, "name": "NFT", "description": "", "score": "5" },
            "criterion": { "remote": { "chain_id": FAR, "holding": { "nft": { "collection": "c" } } } },
        });
        let info = message_info(&manager, &[]);
        contract::instantiate(deps.as_mut(), mock_env(), info, from_value(msg).unwrap()).unwrap();
        let mut remote = Self { deps };
        remote.set_linked(&["far-ann"]);
        remote
    }

    pub fn connected() -> Self {
        let mut remote = Self::new();
        remote.reconnect(CHANNEL);
        remote
    }

    pub fn reconnect(&mut self, id: &str) {
        self.name_proxy("owner").unwrap();
        self.init(owners_channel(id)).unwrap();
        self.acknowledge(owners_channel(id), VERSION).unwrap();
    }

    /// Makes the manager answer that the DID has these addresses on the other chain.
    pub fn set_linked(&mut self, addresses: &[&str]) {
        let mut accounts = vec![json!({ "chain_id": mock_env().block.chain_id, "address": "ann" })];
        accounts.extend(
            addresses
                .iter()
                .map(|each| json!({ "chain_id": FAR, "address": each })),
        );
        self.deps.querier.update_wasm(move |query| {
            let answer = match query {
                WasmQuery::Smart { msg, .. } if msg.starts_with(br#"{"did""#) => {
                    json!({ "controller": "ann", "accounts": accounts })
                }
                _ => json!({ "owner": "owner" }),
            };
            SystemResult::Ok(ContractResult::Ok(to_json_binary(&answer).unwrap()))
        });
    }

    fn run(&mut self, sender: &str, msg: Value) -> Result<Response, String> {
        let info = message_info(&Addr::unchecked(sender), &[]);
        contract::execute(
            self.deps.as_mut(),
            mock_env(),
            info,
            from_value(msg).unwrap(),
        )
        .map_err(|error| error.to_string())
    }

    fn name_proxy(&mut self, sender: &str) -> Result<Response, String> {
        let far_end = json!({ "connection_id": "connection-0", "proxy": "proxy" });
        self.run(sender, json!({ "connect_proxy": far_end }))
    }

    fn init(&mut self, channel: IbcChannel) -> Result<(), String> {
        let msg = IbcChannelOpenMsg::new_init(channel);
        let result = channel::ibc_channel_open(self.deps.as_mut(), mock_env(), msg);
        result.map(drop).map_err(|error| error.to_string())
    }

    fn acknowledge(&mut self, channel: IbcChannel, version: &str) -> Result<(), String> {
        let msg = IbcChannelConnectMsg::new_ack(channel, version);
        let result = channel::ibc_channel_connect(self.deps.as_mut(), mock_env(), msg);
        result.map(drop).map_err(|error| error.to_string())
    }

    /// Gives the packet's data, and its timeout in seconds from now.
    pub fn perform(&mut self, params: Value) -> Result<(Value, u64), String> {
        let msg = json!({ "perform_activity": { "did_id": "did", "activity_params": params } });
        match &self.run("ann", msg)?.messages[0].msg {
            CosmosMsg::Ibc(IbcMsg::SendPacket { data, timeout, .. }) => Ok((
                serde_json::from_slice(data).unwrap(),
                timeout.timestamp().unwrap().seconds() - mock_env().block.time.seconds(),
            )),
            other => panic!("{other:?} is no packet"),
        }
    }

    pub fn outcome(&self) -> Value {
        let msg = from_value(json!({ "latest_check": { "did_id": "did" } })).unwrap();
        let check = contract::query(self.deps.as_ref(), mock_env(), msg).unwrap();
        serde_json::from_slice::<Value>(&check).unwrap()["outcome"].take()
    }
}

#[test]
fn only_the_channel_that_the_owner_named_opens() {
    let mut remote = Remote::new();
    refused(remote.name_proxy("ann"), "manager's owner");
    refused(remote.init(owners_channel(CHANNEL)), "Unexpected channel");
    remote.name_proxy("owner").unwrap();

    let changes: [fn(&mut IbcChannel); 4] = [
        |channel| channel.connection_id = "connection-9".into(),
        |channel| channel.counterparty_endpoint.port_id = "wasm.other".into(),
        |channel| channel.order = IbcOrder::Ordered,
        |channel| channel.version = "ics20-1".into(),
    ];
    let strange = changes.map(|change| {
        let mut channel = owners_channel(CHANNEL);
        change(&mut channel);
        channel
    });
    for channel in strange.clone() {
        refused(remote.init(channel), "Unexpected channel");
    }
    let from_afar = IbcChannelOpenMsg::new_try(owners_channel(CHANNEL), VERSION);
    refused(
        channel::ibc_channel_open(remote.deps.as_mut(), mock_env(), from_afar),
        "Unexpected channel",
    );

    remote.init(owners_channel(CHANNEL)).unwrap();
    refused(
        remote.init(owners_channel("channel-5")),
        "Unexpected channel",
    );
    for channel in strange.into_iter().chain([owners_channel("channel-5")]) {
        refused(remote.acknowledge(channel, VERSION), "Unexpected channel");
    }
    refused(
        remote.acknowledge(owners_channel(CHANNEL), "other"),
        "Unexpected channel",
    );
    refused(remote.perform(json!({})), "not connected");
    remote
        .acknowledge(owners_channel(CHANNEL), VERSION)
        .unwrap();
    remote.perform(json!({ "ibc_channel": CHANNEL })).unwrap();
}

#[test]
fn nobody_here_can_close_the_channel_but_the_other_end_can() {
    let mut remote = Remote::connected();
    let mut close = |msg| channel::ibc_channel_close(remote.deps.as_mut(), mock_env(), msg);
    assert!(close(IbcChannelCloseMsg::new_init(owners_channel(CHANNEL))).is_err());
    close(IbcChannelCloseMsg::new_confirm(owners_channel(CHANNEL))).unwrap();
    refused(remote.perform(json!({})), "not connected");
}

#[test]
fn a_question_needs_an_address_the_right_channel_and_a_timeout_in_bounds() {
    let mut remote = Remote::connected();
    assert_eq!(remote.perform(json!({})).unwrap().1, 600);
    for seconds in [10, 604_800] {
        assert_eq!(
            remote
                .perform(json!({ "timeout_seconds": seconds }))
                .unwrap()
                .1,
            seconds
        );
    }
    for seconds in [9, 604_801, u64::MAX] {
        refused(
            remote.perform(json!({ "timeout_seconds": seconds })),
            "out of range",
        );
    }
    refused(
        remote.perform(json!({ "ibc_channel": "channel-5" })),
        "Unexpected channel",
    );
    remote.set_linked(&[]);
    refused(remote.perform(json!({})), "No linked address on halley-1");
}
