use cosmwasm_std::{from_json, to_json_binary, Addr};
use cw_multi_test::IntoAddr;
use serde_json::{json, Value};

use crate::chain::{action, assert_refused, owner, Chain};

fn with_poll() -> (Chain, Chain) {
    let (home, mut far) = Chain::pair();
    let poll = json!({"poll_id": "moon", "question": "Which?", "options": ["Io", "Titan"]});
    far.execute(&owner(), &far.polls.clone(), json!({"create_poll": poll}))
        .unwrap();
    (home, far)
}

fn vote(poll_id: &str, option: &str) -> Value {
    json!({"vote": {"host_chain": "halley", "poll_id": poll_id, "vote": option}})
}

fn counted(far: &Chain) -> Value {
    far.ask(&far.polls, json!({"poll": {"poll_id": "moon"}}))["poll"]["options"].take()
}

fn read_back(home: &Chain) -> Value {
    let query = json!({"tally": {"host_chain": "halley", "poll_id": "moon"}});
    home.ask(&home.module, query)["tally"]["options"].take()
}

fn account_of(far: &Chain, voter: &str) -> Value {
    let query = json!({"account": {"client_chain": "orrery", "voter": voter.into_addr()}});
    far.ask(&far.module, query)["account"].take()
}

#[test]
fn two_voters_count_as_two_and_a_second_vote_moves_the_first() {
    let (mut home, mut far) = with_poll();
    for (voter, option, [io, titan]) in [
        ("ada", "Io", [1, 0]),
        ("bob", "Io", [2, 0]),
        ("ada", "Titan", [1, 1]),
        ("ada", "Titan", [1, 1]),
    ] {
        let sent = home.tell_module(voter, vote("moon", option));
        home.relay(sent, &mut far);
        assert_eq!(counted(&far), json!([["Io", io], ["Titan", titan]]));
        assert_eq!(read_back(&home), counted(&far));
    }
    let sent_by_ada = json!({"list_sent": {"sender": "ada".into_addr(), "start_after": 4}});
    assert_eq!(home.ask(&home.module, sent_by_ada), json!({"ids": [3, 1]}));

    let account = Addr::unchecked(account_of(&far, "ada").as_str().unwrap());
    for sender in [owner(), "ada".into_addr()] {
        let driven = far.execute(&sender, &account, json!({"warp_msgs": {"msgs": []}}));
        assert_refused(driven, "Not the account's owner");
    }
}

#[test]
fn the_tally_is_the_real_polls_and_an_older_one_never_replaces_it() {
    let (mut home, mut far) = with_poll();
    let ask = json!({"read_tally": {"host_chain": "halley", "poll_id": "moon"}});
    let sent = home.tell_module("ada", ask.clone());
    let early = home.packet_in(sent);
    let early_ack = far.receive(&early);

    let direct = json!({"vote": {"poll_id": "moon", "vote": "Titan"}});
    far.execute(&owner(), &far.polls.clone(), direct).unwrap();
    let sent = home.tell_module("ada", ask);
    home.relay(sent, &mut far);
    home.acknowledge(&early, early_ack).unwrap();
    assert_eq!(read_back(&home), json!([["Io", 0], ["Titan", 1]]));
}

#[test]
fn a_late_vote_does_not_undo_a_later_one() {
    let (mut home, mut far) = with_poll();
    let first = home.tell_module("ada", vote("moon", "Io"));
    let second = home.tell_module("ada", vote("moon", "Titan"));
    home.relay(second, &mut far);
    let ack = home.relay(first, &mut far);
    assert!(ack["error"].as_str().unwrap().starts_with("Overtaken"));
    assert_eq!(counted(&far), json!([["Io", 0], ["Titan", 1]]));
}

#[test]
fn an_unknown_poll_or_option_comes_back_in_words_and_leaves_nothing() {
    let (mut home, mut far) = with_poll();
    for (id, poll_id, option, reason) in [
        (1, "sun", "Io", "Poll not found"),
        (2, "moon", "io", "Option not found"),
    ] {
        let sent = home.tell_module("ada", vote(poll_id, option));
        home.relay(sent, &mut far);
        assert_eq!(home.message(id)["outcome"], json!({"failed": reason}));
        assert_eq!(home.message(id)["callback_error"], Value::Null);
    }
    assert_eq!(account_of(&far, "ada"), Value::Null);
    let long = "é".repeat(101);
    assert_refused(home.tell_module("ada", vote(" ", "Io")), "Invalid poll id");
    assert_refused(home.tell_module("ada", vote("a", &long)), "Invalid option");
}

#[test]
fn another_module_cannot_vote_in_anyones_name() {
    let (mut home, mut far) = with_poll();
    let stranger = home.recorder("remote-polls", "1.0.0");
    let ballot = json!({"voter": "ada", "poll_id": "moon", "vote": "Io", "turn": ["1", 1]});
    let mut msg = action("remote-polls", json!("latest"), "a");
    msg["module_ibc_action"]["target_module"]["namespace"] = json!("orrery");
    msg["module_ibc_action"]["msg"] = json!(to_json_binary(&json!({"vote": ballot})).unwrap());
    let sent = home.tell_client(&stranger, msg);
    let error = home.relay(sent, &mut far)["error"].take();
    assert!(error.as_str().unwrap().starts_with("Unexpected source"));
}

#[test]
fn refuses_a_forged_callback_or_delivery() {
    let (mut home, _) = Chain::pair();
    let callback = br#"{"ibc_callback":{"id":"vote","result":{"fatal_error":"forged"}}}"#;
    let source = json!({"namespace": "orrery", "name": "remote-polls", "version": "latest"});
    let delivery = json!({"client_chain": "halley", "source_module": source, "msg": ""});
    for msg in [
        from_json(callback).unwrap(),
        json!({"module_ibc": delivery}),
    ] {
        let sent = home.tell_module("owner", msg);
        assert_refused(sent, "Only this chain's IBC client");
    }
}
