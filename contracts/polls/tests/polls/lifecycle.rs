use cosmwasm_std::{coins, Addr, Coin};
use cw_multi_test::{AppResponse, Executor};
use serde_json::{json, Value};

use crate::world::{address, assert_refused, World, DENOM};

fn instantiate(world: &mut World, msg: Value, funds: &[Coin]) -> Result<Addr, String> {
    world
        .app
        .instantiate_contract(world.code_id, address("admin"), &msg, funds, "polls", None)
        .map_err(|error| error.root_cause().to_string())
}

fn migrate_from(world: &mut World, name: &str, version: &str) -> Result<AppResponse, String> {
    let polls = world.polls.clone();
    cw2::set_contract_version(
        world.app.contract_storage_mut(&polls).as_mut(),
        name,
        version,
    )
    .unwrap();
    world
        .app
        .migrate_contract(address("admin"), polls, &json!({}), world.code_id)
        .map_err(|error| error.root_cause().to_string())
}

#[test]
fn records_a_valid_admin_or_else_the_sender() {
    let mut world = World::new();
    assert_eq!(
        world.raw(&world.polls, b"config"),
        json!({"admin": address("admin")})
    );

    let named = json!({"admin": address("other")});
    let polls = instantiate(&mut world, named.clone(), &[]).unwrap();
    assert_eq!(world.raw(&polls, b"config"), named);
    instantiate(&mut world, json!({"admin": "nobody"}), &[]).unwrap_err();
}

#[test]
fn no_message_takes_coins() {
    const REFUSAL: &str = "This message does not accept funds";
    let mut world = World::new();
    world.create("tea", "Tea?", &["Yes", "No"]).unwrap();
    let funds = coins(1, DENOM);

    let create = json!({"create_poll": {"poll_id": "a", "question": "Q", "options": ["A", "B"]}});
    let vote = json!({"vote": {"poll_id": "tea", "vote": "Yes"}});
    assert_refused(world.send("admin", &create, &funds), REFUSAL);
    assert_refused(world.send("admin", &vote, &funds), REFUSAL);
    assert_eq!(
        instantiate(&mut world, json!({}), &funds).unwrap_err(),
        REFUSAL
    );
}

#[test]
fn migrates_from_an_older_version_and_keeps_the_polls() {
    let mut world = World::new();
    let current = json!({"contract": "orrery:polls", "version": env!("CARGO_PKG_VERSION")});
    assert_eq!(world.raw(&world.polls, b"contract_info"), current);
    world.create("tea", "Tea?", &["Yes", "No"]).unwrap();

    migrate_from(&mut world, "orrery:polls", "0.9.0").unwrap();
    assert_eq!(world.raw(&world.polls, b"contract_info"), current);
    assert_eq!(world.poll("tea")["question"], "Tea?");
}

#[test]
fn does_not_migrate_from_another_contract_or_a_newer_version() {
    let mut world = World::new();
    let foreign = migrate_from(&mut world, "crates.io:cw-starter", "0.1.0").unwrap_err();
    assert!(
        foreign.contains("Cannot migrate from crates.io:cw-starter"),
        "{foreign}"
    );
    let newer = migrate_from(&mut world, "orrery:polls", "99.0.0").unwrap_err();
    assert!(
        newer.contains("Cannot migrate from newer version"),
        "{newer}"
    );
}
