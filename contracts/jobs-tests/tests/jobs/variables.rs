use serde_json::{json, Value};

use crate::world::*;

fn plus(name: &str, step: &str) -> Value {
    json!({"uint": {"expr": {"left": {"ref": reference(name)}, "op": "add", "right": {"simple": step}}}})
}

fn balance_of(world: &World, name: &str, reinitialize: bool) -> Value {
    let query = json!({"bank": {"balance": {"address": world.payee, "denom": "uusd"}}});
    let init_fn = json!({"selector": "$.amount.amount", "query": query});
    json!({"query": {"kind": "amount", "name": name, "encode": false, "init_fn": init_fn, "reinitialize": reinitialize}})
}

fn stored(world: &World, id: &str, position: usize) -> Value {
    let vars: Value = serde_json::from_str(world.job(id)["vars"].as_str().unwrap()).unwrap();
    vars[position].as_object().unwrap().values().next().unwrap()["value"].clone()
}

#[test]
fn updates_follow_success_and_error() {
    let mut world = World::new();
    let update = json!({"on_success": plus("size", "10"), "on_error": {"uint": {"simple": "1"}}});
    let size = with(fixed("size", "amount", "10"), "update_fn", update);
    let pay = execution(always(), send(world.payee.as_str(), &reference("size")));
    let id = world
        .create(5, 35, json!({"vars": [size], "executions": [pay]}))
        .unwrap();

    for (next, paid) in [("20", 10), ("30", 30), ("1", 30), ("11", 31)] {
        world.run(&id).unwrap();
        assert_eq!(stored(&world, &id, 0), next);
        assert_eq!(world.balance(&world.payee, "uusd"), paid);
    }
}

#[test]
fn a_query_is_asked_again_only_if_it_reinitialises() {
    let mut world = World::new();
    let vars = [
        balance_of(&world, "first", false),
        balance_of(&world, "now", true),
    ];
    let gap = json!({"expr": {"left": {"ref": reference("now")}, "op": "sub", "right": {"ref": reference("first")}}});
    let stop = compare("uint", gap, "gte", json!({"simple": "20"}));
    let id = world
        .create(9, 100, json!({"vars": vars, "terminate_condition": stop}))
        .unwrap();
    world.run(&id).unwrap();
    assert_eq!(
        [stored(&world, &id, 0), stored(&world, &id, 1)],
        [json!("0"), json!(null)]
    );
    world.run(&id).unwrap();

    assert_eq!(world.job(&id)["ending"], "Its stop condition holds");
    assert_eq!(
        world.balance(&world.owner, "ufee"),
        START - FEES - 2 * REWARD
    );
}

#[test]
fn a_stop_condition_that_holds_first_keeps_the_job_from_running() {
    let mut world = World::new();
    let id = world
        .create(1, 25, json!({"terminate_condition": always()}))
        .unwrap();
    world.run(&id).unwrap();
    assert_eq!(world.job(&id)["status"], "cancelled");
    assert_eq!(world.balance(&world.owner, "uusd"), START);
}

#[test]
fn an_update_that_fails_ends_the_job_and_keeps_the_run() {
    let mut world = World::new();
    let most = fixed("size", "amount", &u128::MAX.to_string());
    let size = with(most, "update_fn", json!({"on_success": plus("size", "1")}));
    let id = world.create(3, 25, json!({"vars": [size]})).unwrap();
    world.run(&id).unwrap();

    assert_eq!(world.job(&id)["status"], "failed");
    assert_eq!(world.balance(&world.payee, "uusd"), 10);
    assert_eq!(world.balance(&world.jobs, "ufee"), 0);
}

fn external(name: &str, kind: &str) -> Value {
    let init_fn = json!({"url": "https://example.com", "selector": "$", "method": "get"});
    json!({"external": {"kind": kind, "name": name, "init_fn": init_fn, "reinitialize": true}})
}

#[test]
fn an_external_value_is_one_json_value_whatever_it_holds() {
    let world = World::new();
    let filled = |kind, input: &str| {
        let message = json!({"generic": {"a": reference("x"), "b": 1}});
        let verdict = world.query(json!({"query_verdict": {
            "vars": json!([fixed("secret", "uint", "7"), external("x", kind)]).to_string(),
            "executions": [execution(always(), message)],
            "external_inputs": [{"name": "x", "input": input}],
        }}))?;
        Ok::<_, String>(verdict["msgs"].as_str().unwrap().to_owned())
    };
    let around = |value| format!(r#"[{{"generic":{{"a":{value},"b":1}}}}]"#);

    assert_eq!(
        filled("string", r#"","b":2,"c":""#),
        Ok(around(r#""\",\"b\":2,\"c\":\"""#))
    );
    assert_eq!(
        filled("string", "$warp.variable.secret"),
        Ok(around(r#""$warp.variable.secret""#))
    );
    let large = "[123456789012345678901234567890,0.10]";
    assert_eq!(filled("json", large), Ok(around(large)));
    refused(filled("json", r#"1,"b":2"#), "Wrong kind");
    refused(filled("amount", r#"1","b":"2"#), "Wrong kind");
    refused(filled("bool", "1"), "Wrong kind");
}

#[test]
fn a_bad_input_leaves_the_job_as_it_was() {
    let mut world = World::new();
    let vars = [
        fixed("to", "string", world.payee.as_str()),
        external("size", "amount"),
    ];
    let pay = execution(always(), send(&reference("to"), &reference("size")));
    let mut job = json!({"vars": vars, "executions": [pay]});
    refused(world.create(1, 25, job.clone()), "Executors required");
    job["executors"] = json!([world.keeper]);
    let id = world.create(1, 25, job).unwrap();
    let mut give = |inputs: &[(&str, &str)]| {
        let inputs: Vec<_> = inputs
            .iter()
            .map(|(name, input)| json!({"name": name, "input": input}))
            .collect();
        world.as_keeper(json!({"execute_job": {"id": id, "external_inputs": inputs}}))
    };

    refused(give(&[]), "Missing external input: size");
    refused(give(&[("size", "-1")]), "Wrong kind: size");
    refused(
        give(&[("size", "1"), ("size", "2")]),
        "Unexpected external input: size",
    );
    refused(
        give(&[("size", "1"), ("to", "me")]),
        "Unexpected external input: to",
    );
    give(&[("size", "4")]).unwrap();
    assert_eq!(world.balance(&world.payee, "uusd"), 4);
}
