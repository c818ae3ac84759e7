use cw_multi_test::IntoAddr;
use serde_json::json;

use crate::chain::{action, assert_refused, module_id, owner, Chain};

#[test]
fn latest_is_the_highest_version_and_an_exact_one_is_itself() {
    let (mut home, mut far) = Chain::pair();
    let asker = home.recorder("asker", "1.0.0");
    let echoes = ["1.10.0", "1.9.0", "0.300.0"].map(|version| far.recorder("echo", version));
    far.recorder("echo-two", "9.0.0");
    let mut deliveries = |version, far: &mut Chain| {
        let sent = home.tell_client(&asker, action("echo", version, "a"));
        home.relay(sent, far);
        let count = |echo| far.calls(echo).as_array().unwrap().len();
        echoes.each_ref().map(count)
    };
    assert_eq!(deliveries(json!("latest"), &mut far), [1, 0, 0]);
    let exact = |version| json!({"version": version});
    assert_eq!(deliveries(exact("0.300.0"), &mut far), [1, 0, 1]);
    assert_eq!(deliveries(exact("2.0.0"), &mut far), [1, 0, 1]);
    let module = module_id("echo", "1.10.0");
    far.manage(json!({"remove_module": {"module": module}}))
        .unwrap();
    assert_eq!(deliveries(json!("latest"), &mut far), [1, 1, 1]);
}

#[test]
fn only_a_registered_module_sends() {
    let (mut home, _) = Chain::pair();
    let removed = home.recorder("asker", "1.0.0");
    let module = module_id("asker", "1.0.0");
    home.manage(json!({"remove_module": {"module": module}}))
        .unwrap();
    let query = json!({"host_chain": "halley", "query": {"bank": {}}, "callback_info": {"id": ""}});
    for sender in [owner(), home.polls.clone(), removed] {
        for msg in [
            action("echo", json!("latest"), "a"),
            json!({"ibc_query": query}),
        ] {
            let sent = home.tell_client(&sender, msg);
            assert_refused(sent, "Sender is not a registered module");
        }
    }
}

#[test]
fn only_the_owner_manages() {
    let (mut home, _) = Chain::pair();
    let module = module_id("asker", "1.0.0");
    let host = json!({"host_chain": "kepler", "host": "a", "connection_id": "connection-1"});
    for msg in [
        json!({"register_module": {"module": module, "address": home.polls}}),
        json!({"remove_module": {"module": module}}),
        json!({"connect_host": host}),
        json!({"allow_handshake": {"host_chain": "halley"}}),
        json!({"remove_host": {"host_chain": "halley"}}),
        json!({"update_ownership": "renounce_ownership"}),
    ] {
        let sent = home.tell_client(&"eve".into_addr(), msg);
        assert_refused(sent, "Caller is not the contract's current owner");
    }
}

#[test]
fn refuses_a_bad_registration() {
    let (mut home, _) = Chain::pair();
    let taken = home.recorder("echo", "1.0.0");
    let (free, client) = (home.polls.clone(), home.client.clone());
    for (name, version, address, reason) in [
        ("echo", "1.0.0", &free, "Version is already"),
        ("echo", "2.0.0", &taken, "Address is already"),
        ("echo", "2.0.0", &owner(), "A module must be"),
        ("echo", "2.0.0", &client, "A module must be"),
        ("a:b", "1.0.0", &free, "Invalid module name"),
        ("", "1.0.0", &free, "Invalid module name"),
        ("echo", "latest", &free, "Invalid version"),
        ("echo", "1.0", &free, "Invalid version"),
        ("echo", "01.0.0", &free, "Invalid version"),
        ("echo", "1.0.0.0", &free, "Invalid version"),
    ] {
        assert_refused(home.register(module_id(name, version), address), reason);
    }
}

#[test]
fn modules_page() {
    let (mut home, _) = Chain::pair();
    let echoes = ["1.0.0", "1.2.0", "1.10.0"].map(|version| home.recorder("echo", version));
    let page = json!({"start_after": module_id("echo", "1.0.0"), "limit": 1});
    assert_eq!(
        home.ask(&home.client, json!({"list_modules": page})),
        json!({"modules": [{"module": module_id("echo", "1.2.0"), "address": echoes[1]}]})
    );
}
