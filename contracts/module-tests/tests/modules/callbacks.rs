use cosmwasm_std::{to_json_binary, Binary};
use serde_json::{json, Value};

use crate::chain::{action, assert_refused, module_id, owner, Chain};

fn ping(callback_id: &str) -> Value {
    action("echo", json!("latest"), callback_id)
}

fn query(query: Value) -> Value {
    json!({"ibc_query": {"host_chain": "halley", "query": query, "callback_info": {"id": "q"}}})
}

fn callback(result: Value) -> Value {
    json!([{"ibc_callback": {
        "id": "mine",
        "msg": Binary::from(b"context"),
        "result": {"execute": {"initiator_msg": Binary::from(b"ping"), "result": result}},
    }}])
}

#[test]
fn the_receiver_learns_the_source_and_only_the_asker_is_called_back() {
    let (mut home, mut far) = Chain::pair();
    let asker = home.recorder("asker", "1.2.3");
    let newer = home.recorder("asker", "2.0.0");
    let echo = far.recorder("echo", "1.0.0");
    let sent = home.tell_client(&asker, ping("mine"));
    home.relay(sent, &mut far);

    let source = json!({"namespace": "test", "name": "asker", "version": {"version": "1.2.3"}});
    let msg = Binary::from(b"ping");
    assert_eq!(
        far.calls(&echo),
        json!([{"module_ibc": {"client_chain": "orrery", "source_module": source, "msg": msg}}])
    );
    let responses = json!([{"events": [], "data": Binary::from(b"pong")}]);
    assert_eq!(
        home.calls(&asker),
        callback(json!({"Ok": {"executed_by": "halley", "result": responses}}))
    );
    assert_eq!(home.calls(&newer), json!([]));
}

#[test]
fn an_error_is_called_back() {
    let (mut home, mut far) = Chain::pair();
    let asker = home.recorder("asker", "1.0.0");
    let sent = home.tell_client(&asker, ping("mine"));
    home.relay(sent, &mut far);
    let error = "Module not found: no such name and version is registered";
    assert_eq!(home.calls(&asker), callback(json!({"Err": error})));

    // The source module's name is in what the receiver is told, so it fails.
    let failing = home.recorder("fail", "1.0.0");
    far.recorder("echo", "1.0.0");
    let sent = home.tell_client(&failing, ping("mine"));
    let ack = home.relay(sent, &mut far);
    assert_eq!(home.calls(&failing), callback(json!({"Err": ack["error"]})));
}

#[test]
fn a_timeout_is_called_back_once_even_after_the_module_and_host_are_removed() {
    let (mut home, _) = Chain::pair();
    let asker = home.recorder("asker", "1.0.0");
    let sent = home.tell_client(&asker, ping("mine"));
    let packet = home.packet_in(sent);
    let module = module_id("asker", "1.0.0");
    home.manage(json!({"remove_module": {"module": module}}))
        .unwrap();
    home.manage(json!({"remove_host": {"host_chain": "halley"}}))
        .unwrap();

    let mut elsewhere = packet.clone();
    elsewhere.src.channel_id = "channel-9".into();
    assert_refused(home.time_out(&elsewhere), "No message is waiting");
    home.time_out(&packet).unwrap();
    assert_refused(home.time_out(&packet), "No message is waiting");
    assert_eq!(home.calls(&asker), callback(json!({"Err": "timeout"})));
    assert_eq!(home.message(1)["outcome"], json!({"timed_out": {}}));
}

#[test]
fn an_unreadable_acknowledgement_is_a_fatal_error() {
    let (mut home, _) = Chain::pair();
    let asker = home.recorder("asker", "1.0.0");
    let sent = home.tell_client(&asker, ping("mine"));
    let packet = home.packet_in(sent);
    home.acknowledge(&packet, b"\x01".into()).unwrap();
    assert_eq!(
        home.calls(&asker)[0]["ibc_callback"]["result"],
        json!({"fatal_error": "Unreadable acknowledgement"})
    );
}

#[test]
fn a_callback_that_fails_leaves_the_result_on_record() {
    let (mut home, mut far) = Chain::pair();
    let asker = home.recorder("asker", "1.0.0");
    far.recorder("echo", "1.0.0");
    let sent = home.tell_client(&asker, ping("fail"));
    home.relay(sent, &mut far);
    let message = home.message(1);
    assert_eq!(message["outcome"]["answered"], json!(Binary::from(b"pong")));
    assert!(message["callback_error"].is_string());
}

#[test]
fn a_query_is_answered_or_fails_in_words() {
    let (mut home, mut far) = Chain::pair();
    let asker = home.recorder("asker", "1.0.0");
    let msg = to_json_binary(&json!({"poll": {"poll_id": "none"}})).unwrap();
    let smart = json!({"wasm": {"smart": {"contract_addr": far.polls, "msg": msg}}});
    for each in [smart.clone(), json!({"weather": {"days": [1, -2, null]}})] {
        let sent = home.tell_client(&asker, query(each));
        home.relay(sent, &mut far);
    }
    let calls = home.calls(&asker);
    let result = |at: usize| &calls[at]["ibc_callback"]["result"]["query"];
    let answer = Binary::from(br#"{"poll":null}"#);
    assert_eq!(
        result(0),
        &json!({"query": smart, "result": {"Ok": [answer]}})
    );
    let error = result(1)["result"]["Err"]["error"].as_str().unwrap();
    assert!(error.contains("Query failed"), "{error}");

    let forged = json!({"answer_query": {"query": smart}});
    assert_refused(far.tell_client(&owner(), forged), "Only the client itself");
}

#[test]
fn the_timeout_is_an_hour_unless_a_bounded_field_says_otherwise() {
    let (mut home, _) = Chain::pair();
    let asker = home.recorder("asker", "1.0.0");
    let now = home.app.block_info().time;
    let with = |seconds: Option<u64>| {
        let mut msg = ping("mine");
        msg["module_ibc_action"]["timeout_seconds"] = json!(seconds);
        msg
    };
    for seconds in [None, Some(10), Some(604_800)] {
        let sent = home.tell_client(&asker, with(seconds));
        let expected = now.plus_seconds(seconds.unwrap_or(3_600));
        assert_eq!(home.packet_in(sent).timeout, expected.into());
    }
    for seconds in [0, 9, 604_801] {
        let sent = home.tell_client(&asker, with(Some(seconds)));
        assert_refused(sent, "Timeout is out of range");
    }
}

#[test]
fn refuses_what_is_past_a_limit() {
    let (mut home, _) = Chain::pair();
    let asker = home.recorder("asker", "1.0.0");
    let deep = (0..9).fold(json!(1), |inner, _| json!({"a": inner}));
    for (msg, reason) in [
        (query(deep), "Invalid query"),
        (query(json!({})), "Invalid query"),
        (query(json!({"a": "x".repeat(4_096)})), "Request is too"),
        (ping(&"x".repeat(65)), "Callback is too large"),
        (action("Echo", json!("latest"), "a"), "Invalid module name"),
    ] {
        assert_refused(home.tell_client(&asker, msg), reason);
    }
}

#[test]
fn messages_page_newest_first() {
    let (mut home, _) = Chain::pair();
    let asker = home.recorder("asker", "1.0.0");
    for _ in 0..32 {
        home.tell_client(&asker, ping("mine")).unwrap();
    }
    let ids = |page: Value| -> Vec<u64> {
        let answer = home.ask(&home.client, json!({"list_messages": page}));
        let messages = answer["messages"].as_array().unwrap().iter();
        messages.map(|one| one["id"].as_u64().unwrap()).collect()
    };
    assert_eq!(ids(json!({})), (23..=32).rev().collect::<Vec<_>>());
    assert_eq!(ids(json!({"start_after": 3})), [2, 1]);
    assert_eq!(ids(json!({"limit": 100})).len(), 30);
}
