use cosmwasm_std::coins;
use serde_json::{json, Value};

use crate::world::*;

fn derived(name: &str, from: &str) -> Value {
    json!({"static": {"kind": "uint", "name": name, "init_fn": {"uint": {"ref": reference(from)}}}})
}

fn nested(levels: usize) -> Value {
    (1..levels).fold(always(), |inner, _| json!({"not": inner}))
}

#[test]
fn mistakes_are_refused_at_creation() {
    let mut world = World::new();
    let one = fixed("a", "uint", "1");
    let updating = with(
        one.clone(),
        "update_fn",
        json!({"on_success": {"uint": {"simple": "2"}}}),
    );
    let when = |condition| json!({"executions": [execution(condition, send("x", "1"))], "vars": [fixed("word", "string", "hi")]});
    let by_zero = json!({"expr": {"left": {"simple": "1"}, "op": "div", "right": {"simple": "0"}}});
    let wildcard = json!({"query": {"kind": "uint", "name": "a", "init_fn": {"selector": "$.*", "query": {}}}});
    let cases = [
        (
            json!({"vars": [derived("b", "a"), one]}),
            "Later variable: a",
        ),
        (json!({"vars": [derived("b", "b")]}), "Later variable: b"),
        (json!({"vars": [derived("b", "c")]}), "Unknown variable: c"),
        (json!({"vars": [one, one]}), "Duplicate variable: a"),
        (
            json!({"vars": [with(updating.clone(), "reinitialize", json!(true))]}),
            "Update with reinitialize",
        ),
        (json!({"vars": [updating]}), "Update without recurring"),
        (
            json!({"vars": [fixed("a", "uint", "1.5")]}),
            "Wrong kind: a",
        ),
        (json!({"vars": [wildcard]}), "Invalid selector"),
        (
            when(json!({"expr": {"bool": reference("word")}})),
            "Wrong kind: word",
        ),
        (
            when(compare("uint", by_zero, "eq", json!({"simple": "0"}))),
            "Division by zero",
        ),
        (when(nested(9)), "Nested too deep: at most 8"),
        (when(nested(200)), "Nested too deep: at most 8"),
        (
            json!({"executions": [execution(always(), send("to $warp.variable.a", "1"))]}),
            "Reference inside text",
        ),
        (
            json!({"executions": [execution(always(), json!({"bank": {}}))]}),
            "Invalid job: msgs",
        ),
        (json!({"executions": []}), "Invalid job"),
        (
            json!({"vars": [fixed("a", "string", &"x".repeat(20_000))]}),
            "at most 20000 bytes",
        ),
        (
            json!({"reward": "99"}),
            "Reward provided is smaller than minimum",
        ),
        (
            json!({"duration_days": "91"}),
            "Duration days exceeds limit.",
        ),
        (
            json!({"operational_amount": "124"}),
            "Insufficient operational funds.",
        ),
        (
            json!({"name": "é".repeat(141)}),
            "Name cannot exceed 280 characters",
        ),
    ];
    for (changes, words) in cases {
        refused(world.create(1, 0, changes), words);
    }
    let unpaid = world.message(1, json!({}));
    refused(
        world.as_owner(unpaid, &coins(125, "uusd")),
        "Insufficient operational funds.",
    );
    assert_eq!(world.balance(&world.owner, "ufee"), START);
    world.create(1, 0, when(nested(8))).unwrap();
}

#[test]
fn a_job_that_cannot_be_worked_out_stays_pending() {
    let mut world = World::new();
    let query = json!({"bank": {"all_balances": {"address": world.payee}}});
    let init_fn = json!({"selector": "$.amount[0].amount", "query": query});
    let first = json!({"query": {"kind": "amount", "name": "a", "init_fn": init_fn}});
    let ratio =
        json!({"expr": {"left": {"simple": "1"}, "op": "mod", "right": {"ref": reference("a")}}});
    let stop = compare("int", ratio, "eq", json!({"simple": "0"}));
    for (job, words) in [
        (
            json!({"vars": [first]}),
            "Selector matches nothing: $.amount[0].amount",
        ),
        (
            json!({"vars": [fixed("a", "uint", "0")], "terminate_condition": stop}),
            "Division by zero",
        ),
    ] {
        let id = world.create(1, 0, job).unwrap();
        refused(world.run(&id), words);
        assert_eq!(world.job(&id)["status"], "pending");
    }
}
