use cosmwasm_std::{coins, to_json_binary};
use serde_json::json;

use crate::world::*;

#[test]
fn a_run_pays_the_executor_and_returns_what_is_left() {
    let mut world = World::new();
    let id = world.create(1, 25, json!({})).unwrap();
    world.run(&id).unwrap();

    assert_eq!(world.job(&id)["status"], "executed");
    assert_eq!(world.balance(&world.payee, "uusd"), 10);
    assert_eq!(world.balance(&world.keeper, "ufee"), REWARD);
    assert_eq!(world.balance(&world.collector, "ufee"), FEES);
    assert_eq!(world.balance(&world.owner, "uusd"), START - 10);
    refused(world.run(&id), "Job not active");
}

#[test]
fn a_job_that_is_not_due_changes_nothing() {
    let mut world = World::new();
    let never = execution(json!({"or": []}), send(world.payee.as_str(), "1"));
    let id = world.create(1, 25, json!({"executions": [never]})).unwrap();
    let before = world.job(&id);

    let response = world.run(&id).unwrap();
    let inactive = cosmwasm_std::Event::new("wasm").add_attribute("job_condition", "inactive");
    response.assert_event(&inactive);
    assert_eq!(world.job(&id), before);
    assert_eq!(world.balance(&world.keeper, "ufee"), 0);
    let strict = json!({"execute_job": {"id": id, "only_if_due": true}});
    refused(world.as_keeper(strict), "Job not due");
}

#[test]
fn the_first_true_execution_runs() {
    let mut world = World::new();
    let pay = |condition, amount| execution(condition, send(world.payee.as_str(), amount));
    let executions = [
        pay(json!({"not": always()}), "1"),
        pay(always(), "2"),
        pay(always(), "3"),
    ];
    let id = world
        .create(1, 25, json!({"executions": executions}))
        .unwrap();
    world.run(&id).unwrap();
    assert_eq!(world.balance(&world.payee, "uusd"), 2);
}

#[test]
fn a_recurring_job_runs_once_a_block_until_its_rewards_are_gone() {
    let mut world = World::new();
    let id = world.create(2, 100, json!({})).unwrap();
    world.run(&id).unwrap();
    refused(
        world.as_keeper(json!({"execute_job": {"id": id}})),
        "already ran",
    );

    let fund = json!({"fund_job": {"id": id}});
    refused(
        world.as_owner(fund.clone(), &coins(REWARD, "uusd")),
        "Wrong funds",
    );
    world.as_owner(fund, &coins(REWARD + 7, "ufee")).unwrap();
    world.run(&id).unwrap();
    world.run(&id).unwrap();

    assert_eq!(world.job(&id)["ending"], "Its rewards are used up");
    assert_eq!(world.balance(&world.payee, "uusd"), 30);
    assert_eq!(
        world.balance(&world.owner, "ufee"),
        START - FEES - 3 * REWARD
    );
    let page = world.query(json!({"query_runs": {"id": id, "start_after": 3, "limit": 1}}));
    assert_eq!(page.unwrap()["runs"][0]["number"], 2);
}

#[test]
fn only_named_executors_run_a_job_and_no_contract_unless_named() {
    let mut world = World::new();
    let open = world.create(1, 25, json!({})).unwrap();
    let (contract, jobs) = (world.account(&open), world.jobs.clone());
    let named = world
        .create(1, 25, json!({"executors": [contract]}))
        .unwrap();
    let execute = |id| json!({"execute_job": {"id": id}});

    refused(
        world.call(&contract, &jobs, execute(&open), &[]),
        "Not a permitted executor",
    );
    refused(world.run(&named), "Not a permitted executor");
    world.call(&contract, &jobs, execute(&named), &[]).unwrap();
}

#[test]
fn a_running_job_cannot_call_back_in() {
    let mut world = World::new();
    let msg = to_json_binary(&json!({"create_funding_account": {}})).unwrap();
    let call = json!({"generic": {"wasm": {"execute": {"contract_addr": world.jobs, "msg": msg, "funds": []}}}});
    let id = world
        .create(1, 0, json!({"executions": [execution(always(), call)]}))
        .unwrap();
    world.run(&id).unwrap();

    let runs = world.query(json!({"query_runs": {"id": id}})).unwrap();
    assert!(runs["runs"][0]["error"].is_string());
    assert_eq!(world.job(&id)["status"], "failed");
    world.create(1, 0, json!({})).unwrap();
}

#[test]
fn an_expired_job_is_evicted_and_never_run() {
    let mut world = World::new();
    let id = world.create(3, 25, json!({})).unwrap();
    let evict = json!({"evict_job": {"id": id}});
    world.wait(7 * 86_400 - 1);
    refused(world.as_keeper(evict.clone()), "Job has not expired");
    refused(world.run(&id), "Job has expired");
    world.as_keeper(evict).unwrap();

    assert_eq!(world.job(&id)["status"], "evicted");
    assert_eq!(world.balance(&world.owner, "ufee"), START - FEES - REWARD);
    assert_eq!(world.balance(&world.owner, "uusd"), START);
}

#[test]
fn lists_go_by_status_owner_and_reward() {
    let mut world = World::new();
    for _ in 0..3 {
        world.create(1, 0, json!({})).unwrap();
    }
    let richer = json!({"reward": "101", "recurring": false});
    world.create(2, 0, richer).unwrap();
    world
        .as_owner(json!({"delete_job": {"id": "2"}}), &[])
        .unwrap();
    let ids = |filter| {
        let page = world.query(json!({"query_jobs": filter})).unwrap();
        let jobs = page["jobs"].as_array().unwrap().iter();
        jobs.map(|job| job["id"].as_str().unwrap())
            .collect::<String>()
    };

    assert_eq!(ids(json!({})), "431");
    assert_eq!(
        ids(json!({"owner": world.owner, "start_after": {"_0": "100", "_1": "3"}})),
        "1"
    );
    assert_eq!(ids(json!({"owner": world.keeper})), "");
    assert_eq!(ids(json!({"job_status": "cancelled"})), "2");
    refused(
        world.query(json!({"query_jobs": {"limit": 51}})),
        "at most 50",
    );
}
