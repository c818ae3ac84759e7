use cosmwasm_std::{coins, Addr};
use serde_json::json;

use crate::world::*;

#[test]
fn a_job_spends_only_its_own_funds() {
    let mut world = World::new();
    let rich = world.create(1, 1_000, json!({})).unwrap();
    let poor = world.create(1, 9, json!({})).unwrap();
    let order = json!({"warp_msgs": {"msgs": [send(world.payee.as_str(), "10")]}});
    let msg = cosmwasm_std::to_json_binary(&order).unwrap();
    let raid = json!({"generic": {"wasm": {"execute": {"contract_addr": world.account(&rich), "msg": msg, "funds": []}}}});
    let raider = world
        .create(1, 0, json!({"executions": [execution(always(), raid)]}))
        .unwrap();

    for id in [poor, raider] {
        world.run(&id).unwrap();
        assert_eq!(world.job(&id)["status"], "failed");
    }
    assert_eq!(world.balance(&world.payee, "uusd"), 0);
    assert_eq!(world.balance(&world.account(&rich), "uusd"), 1_000);
    assert_eq!(world.balance(&world.owner, "uusd"), START - 1_000);

    let (account, keeper, owner) = (
        world.account(&rich),
        world.keeper.clone(),
        world.owner.clone(),
    );
    refused(
        world.call(&keeper, &account, order.clone(), &[]),
        "Not the account's owner",
    );
    world.call(&owner, &account, order, &[]).unwrap();
}

#[test]
fn only_the_owner_edits_and_cancels_and_a_broken_token_does_not_stop_the_refund() {
    let mut world = World::new();
    let broken = json!({"assets_to_withdraw": [{"cw20": world.jobs}]});
    let id = world.create(3, 500, broken).unwrap();
    let edit = json!({"update_job": {"id": id, "name": "Rent"}});
    let cancel = json!({"delete_job": {"id": id}});
    for msg in [edit, cancel] {
        refused(world.as_keeper(msg.clone()), "Not the owner");
        refused(
            world.as_owner(msg.clone(), &coins(1, "ufee")),
            "Wrong funds",
        );
        world.as_owner(msg, &[]).unwrap();
    }

    assert_eq!(world.job(&id)["name"], "Rent");
    assert_eq!(world.balance(&world.owner, "ufee"), START - FEES - 5);
    assert_eq!(world.balance(&world.owner, "uusd"), START);
    assert_eq!(world.balance(&world.jobs, "ufee"), 0);
}

#[test]
fn a_funding_account_pays_for_its_owners_jobs_while_it_can() {
    let mut world = World::new();
    let opened = world.as_owner(
        json!({"create_funding_account": {}}),
        &coins(FEES + 2 * REWARD + 1, "ufee"),
    );
    let attributes = opened
        .unwrap()
        .events
        .into_iter()
        .flat_map(|event| event.attributes);
    let funding = attributes
        .into_iter()
        .find(|each| each.key == "funding_account")
        .unwrap()
        .value;
    let create = world.message(2, json!({"funding_account": funding}));

    refused(world.as_keeper(create.clone()), "Not the owner");
    world.as_owner(create.clone(), &coins(100, "uusd")).unwrap();
    refused(
        world.as_owner(create, &[]),
        "Insufficient operational funds.",
    );
    world.run("1").unwrap();
    world.run("1").unwrap();

    assert_eq!(world.job("1")["status"], "executed");
    assert_eq!(world.balance(&world.keeper, "ufee"), 2 * REWARD);
    assert_eq!(world.balance(&Addr::unchecked(funding), "ufee"), 1);
}

#[test]
fn account_messages_are_sent_at_creation() {
    let mut world = World::new();
    let first = json!({"account_msgs": [send(world.payee.as_str(), "3")]});
    world.create(1, 25, first).unwrap();
    assert_eq!(world.balance(&world.payee, "uusd"), 3);
}

#[test]
fn fees_ramp_with_days_and_with_the_queue() {
    let mut world = World::new();
    let needs = |world: &mut World, days: &str, total: u128| {
        let msg = world.message(1, json!({"duration_days": days, "operational_amount": "0"}));
        let error = world.as_owner(msg, &[]).unwrap_err();
        assert!(error.ends_with(&format!(" {total}")), "{days}: {error}");
    };
    for (days, maintenance) in [("10", 5), ("11", 7), ("29", 43), ("30", 50)] {
        needs(&mut world, days, REWARD + 20 + maintenance);
    }
    for _ in 0..21 {
        world.create(1, 0, json!({})).unwrap();
    }
    needs(&mut world, "7", REWARD + FEES + 10);
}
