use cosmwasm_std::{
    from_json, to_json_binary, IbcChannel, IbcChannelCloseMsg, IbcChannelConnectMsg,
    IbcChannelOpenMsg, IbcOrder, StdAck,
};
use ibc_client::handshake::VERSION;
use serde_json::{json, Value};

use crate::chain::{action, assert_refused, Chain};
use crate::wire::Ibc;

fn steps(channel: &IbcChannel) -> [Ibc; 4] {
    let (channel, version) = (|| channel.clone(), &channel.version);
    [
        Ibc::Open(IbcChannelOpenMsg::new_init(channel())),
        Ibc::Open(IbcChannelOpenMsg::new_try(channel(), version)),
        Ibc::Connect(IbcChannelConnectMsg::new_ack(channel(), version)),
        Ibc::Connect(IbcChannelConnectMsg::new_confirm(channel())),
    ]
}

fn allow(chain: &mut Chain) {
    let msg = json!({"allow_handshake": {"host_chain": "halley"}});
    chain.manage(msg).unwrap();
}

fn tally_from(host_chain: &str) -> Value {
    json!({"read_tally": {"host_chain": host_chain, "poll_id": "moon"}})
}

#[test]
fn every_step_is_held_to_what_the_owner_named() {
    let mut home = Chain::unconnected("halley", ["channel-1", "channel-7"]);
    allow(&mut home);
    let mut wrong = [(); 4].map(|()| home.channel.clone());
    wrong[0].connection_id = "connection-1".into();
    wrong[1].counterparty_endpoint.port_id = "wasm.stranger".into();
    wrong[2].order = IbcOrder::Ordered;
    wrong[3].version = "ics20-1".into();
    let reasons = ["Unexpected", "Unexpected", "Wrong kind", "Wrong kind"];
    for (channel, reason) in wrong.iter().zip(reasons) {
        for step in steps(channel) {
            assert_refused(home.ibc(step), reason);
        }
    }
    for step in steps(&home.channel) {
        home.ibc(step).unwrap();
    }
}

#[test]
fn a_handshake_starts_only_with_the_owners_leave_and_once() {
    let (mut home, _) = Chain::pair();
    let init = Ibc::Open(IbcChannelOpenMsg::new_init(home.channel.clone()));
    assert_refused(home.ibc(init.clone()), "The owner has not allowed");
    allow(&mut home);
    home.ibc(init.clone()).unwrap();
    assert_refused(home.ibc(init), "The owner has not allowed");

    let mut unfinished = home.channel.clone();
    unfinished.endpoint.channel_id = "channel-2".into();
    let attempt = IbcChannelOpenMsg::new_try(unfinished, VERSION);
    home.ibc(Ibc::Open(attempt)).unwrap();
    let sent = home.tell_module("ada", tally_from("halley"));
    assert_eq!(home.packet_in(sent).src.channel_id, "channel-1");
}

#[test]
fn only_the_other_end_closes_a_channel() {
    let (mut home, _) = Chain::pair();
    let init = IbcChannelCloseMsg::new_init(home.channel.clone());
    assert_refused(home.ibc(Ibc::Close(init)), "This channel cannot be closed");
    let confirm = IbcChannelCloseMsg::new_confirm(home.channel.clone());
    home.ibc(Ibc::Close(confirm)).unwrap();
    let sent = home.tell_module("ada", tally_from("halley"));
    assert_refused(sent, "Host has no open channel");
}

#[test]
fn refuses_an_unknown_host_chain() {
    let (mut home, _) = Chain::pair();
    for name in ["kepler", "halley-1", ""] {
        let sent = home.tell_module("ada", tally_from(name));
        assert_refused(sent, "Unknown host chain");
    }
}

#[test]
fn refuses_a_packet_from_an_unexpected_channel() {
    let (mut home, mut far) = Chain::pair();
    let asker = home.recorder("asker", "1.0.0");
    let echo = far.recorder("echo", "1.0.0");
    let sent = home.tell_client(&asker, action("echo", json!("latest"), "a"));
    let packet = home.packet_in(sent);
    let error = |ack| match from_json(ack).unwrap() {
        StdAck::Error(error) => error,
        StdAck::Success(_) => panic!("it was carried out"),
    };

    let mut elsewhere = packet.clone();
    elsewhere.dest.channel_id = "channel-8".into();
    assert!(error(far.receive(&elsewhere)).starts_with("Unexpected channel"));

    let mut garbled = packet.clone();
    garbled.data = b"{}".into();
    assert_eq!(error(far.receive(&garbled)), "Unreadable packet");

    // The name now stands for another contract, which the old channel does not lead to.
    let host = json!({"host_chain": "orrery", "host": "other", "connection_id": "connection-0"});
    far.manage(json!({"remove_host": {"host_chain": "orrery"}}))
        .unwrap();
    far.manage(json!({"connect_host": host})).unwrap();
    assert!(error(far.receive(&packet)).starts_with("Unexpected channel"));
    assert_eq!(far.calls(&echo), json!([]));
}

#[test]
fn the_source_chain_is_the_channels_whatever_a_packet_claims() {
    let (mut home, mut far) = Chain::pair();
    let asker = home.recorder("asker", "1.0.0");
    let echo = far.recorder("echo", "1.0.0");
    let sent = home.tell_client(&asker, action("echo", json!("latest"), "a"));
    let mut packet = home.packet_in(sent);
    let mut data: Value = from_json(&packet.data).unwrap();
    data["client_chain"] = json!("kepler");
    packet.data = to_json_binary(&data).unwrap();
    far.receive(&packet);
    assert_eq!(far.calls(&echo)[0]["module_ibc"]["client_chain"], "orrery");
}

#[test]
fn a_host_has_one_name_and_a_name_one_host() {
    let (mut home, _) = Chain::pair();
    for (chain, host, connection, reason) in [
        ("halley", "other", "connection-1", "Host is already"),
        ("kepler", "halley", "connection-0", "Host is already"),
        ("kepler-1", "other", "connection-1", "Invalid chain name"),
        ("kepler", "", "connection-1", "Invalid host"),
        ("kepler", "other", "channel-1", "Invalid host"),
    ] {
        let fields = json!({"host_chain": chain, "host": host, "connection_id": connection});
        assert_refused(home.manage(json!({"connect_host": fields})), reason);
    }
    assert_eq!(
        home.ask(&home.client, json!({"list_remote_hosts": {}})),
        json!({"hosts": [["halley", "halley"]]})
    );
}
