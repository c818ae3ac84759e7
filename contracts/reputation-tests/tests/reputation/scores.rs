use cosmwasm_std::{coins, to_json_binary, Addr, Binary, Deps, Env, StdError, StdResult};
use cw_multi_test::{ContractWrapper, Executor};
use holding_activity::contract::{execute, instantiate, query};
use holding_activity::msg::QueryMsg;
use serde_json::{json, Value};

use crate::voted;
use crate::world::{did_of, refused, World};

fn settings(world: &World, score: &str) -> Value {
    json!({ "manager": world.manager, "name": "Holder", "description": "Holds", "score": score })
}

fn coins_msg(world: &World, score: &str, amount: &str) -> Value {
    let criterion = json!({ "coins": { "minimum": { "denom": "uorr", "amount": amount } } });
    json!({ "settings": settings(world, score), "criterion": criterion })
}

fn coin_activity(world: &mut World, score: &str, amount: &str) -> Result<Addr, String> {
    let msg = coins_msg(world, score, amount);
    world.create(ContractWrapper::new(execute, instantiate, query), msg)
}

fn register(world: &mut World, activity: &Addr) -> Result<(), String> {
    let msg = json!({ "register_activity": { "contract_address": activity } });
    world.manage(&world.owner.clone(), msg)
}

fn perform(member: &Addr) -> Value {
    json!({ "perform_activity": { "did_id": did_of(member), "activity_params": {} } })
}

fn score(world: &World, member: &Addr) -> Value {
    let by_did = json!({ "query_score_by_did_id": { "did_id": did_of(member) } });
    let by_address = json!({ "query_score_by_address": { "user_address": member } });
    let answer = world.ask(&world.engine, by_did).unwrap();
    assert_eq!(answer, world.ask(&world.engine, by_address).unwrap());
    answer
}

/// A world whose one member has done its one activity, which is worth 5.
fn scored() -> (World, Addr, Addr) {
    let mut world = World::new();
    let (ann, activity) = (
        world.member("ann"),
        coin_activity(&mut world, "5", "100").unwrap(),
    );
    register(&mut world, &activity).unwrap();
    world.fund(ann.as_str(), 100);
    world.run(&ann, &activity, perform(&ann)).unwrap();
    (world, ann, activity)
}

#[test]
fn answers_have_the_shapes_of_hip_16() {
    let (world, ann, activity) = scored();
    let listed = json!({ "id": activity, "name": "Holder", "score": "5", "description": "Holds" });
    let all = json!({ "activities": [listed] });
    let did = json!({ "did_id": did_of(&ann) });
    for (contract, question, answer) in [
        (
            &activity,
            json!({ "name": {} }),
            json!({ "activity_name": "Holder" }),
        ),
        (
            &activity,
            json!({ "score": {} }),
            json!({ "activity_score": "5" }),
        ),
        (
            &activity,
            json!({ "description": {} }),
            json!({ "activity_description": "Holds" }),
        ),
        (
            &activity,
            json!({ "check_activity_status": did }),
            json!({ "is_activity_completed": true }),
        ),
        (&world.manager, json!({ "activities": {} }), all.clone()),
        (
            &world.manager,
            json!({ "activities_by_did_id": did }),
            all.clone(),
        ),
        (
            &world.manager,
            json!({ "activity": { "id": activity } }),
            json!({ "activity": listed }),
        ),
    ] {
        assert_eq!(world.ask(contract, question).unwrap(), answer);
    }
    let whole = json!({ "user_did": did_of(&ann), "score": "5", "score_breakdown": all });
    assert_eq!(score(&world, &ann), whole);
}

#[test]
fn too_few_coins_are_recorded_and_an_activity_counts_once() {
    let (mut world, _, activity) = scored();
    let bob = world.member("bob");
    world.fund(bob.as_str(), 99);
    world.run(&bob, &activity, perform(&bob)).unwrap();
    let check = world.ask(
        &activity,
        json!({ "latest_check": { "did_id": did_of(&bob) } }),
    );
    let reason = json!({ "not_met": { "reason": "No linked address holds 100uorr" } });
    assert_eq!(check.unwrap()["outcome"], reason);
    assert_eq!(score(&world, &bob)["score"], "0");

    world.fund(bob.as_str(), 1);
    world.run(&bob, &activity, perform(&bob)).unwrap();
    refused(world.run(&bob, &activity, perform(&bob)), "counts once");
    refused(register(&mut world, &activity), "already registered");
    assert_eq!(score(&world, &bob)["score"], "5");
}

#[test]
fn an_unknown_did_anothers_did_and_coins_are_refused() {
    let (mut world, ann, activity) = scored();
    let (bob, nobody) = (world.member("bob"), world.owner.clone());
    refused(
        world.run(&nobody, &activity, perform(&nobody)),
        "Unknown DID",
    );
    refused(world.run(&ann, &activity, perform(&bob)), "Not your DID");
    let question = json!({ "query_score_by_did_id": { "did_id": did_of(&nobody) } });
    refused(world.ask(&world.engine, question), "Unknown DID");
    let paid = world
        .app
        .execute_contract(ann.clone(), activity, &perform(&ann), &coins(1, "uorr"));
    refused(
        paid.map_err(|error| error.root_cause().to_string()),
        "does not accept funds",
    );
}

#[test]
fn only_the_owner_changes_the_list_and_the_role_passes_in_two_steps() {
    let (mut world, ann, activity) = scored();
    let owner = world.owner.clone();
    let add = json!({ "register_activity": { "contract_address": activity } });
    let remove = json!({ "remove_activity": { "contract_address": activity } });
    let propose = json!({ "propose_owner": { "owner": ann } });
    let accept = json!({ "accept_ownership": {} });
    for msg in [&add, &remove, &propose] {
        refused(world.manage(&ann, msg.clone()), "manager's owner");
    }
    refused(world.manage(&ann, accept.clone()), "proposed owner");
    world.manage(&owner, propose).unwrap();
    world.manage(&ann, accept).unwrap();
    refused(world.manage(&owner, remove.clone()), "manager's owner");

    world.manage(&ann, remove).unwrap();
    assert_eq!(score(&world, &ann)["score"], "0");
    world.manage(&ann, add).unwrap();
    assert_eq!(score(&world, &ann)["score"], "5");
}

#[test]
fn unfit_activities_are_refused() {
    let mut world = World::new();
    refused(coin_activity(&mut world, "0", "1"), "a score is from");
    refused(coin_activity(&mut world, "1000001", "1"), "a score is from");
    refused(coin_activity(&mut world, "1", "0"), "above zero");
    let engine = world.engine.clone();
    refused(register(&mut world, &engine), "Not an activity");
    for count in 1..=21 {
        let activity = coin_activity(&mut world, "1", "1").unwrap();
        assert_eq!(register(&mut world, &activity).is_ok(), count <= 20);
    }
}

#[test]
fn a_broken_activity_leaves_the_rest_of_a_score() {
    fn failing(deps: Deps, env: Env, msg: QueryMsg) -> StdResult<Binary> {
        match msg {
            QueryMsg::CheckActivityStatus { .. } => Err(StdError::generic_err("broken")),
            _ => query(deps, env, msg),
        }
    }
    fn garbled(deps: Deps, env: Env, msg: QueryMsg) -> StdResult<Binary> {
        failing(deps, env, msg).or_else(|_| to_json_binary("yes"))
    }
    let (mut world, ann, _) = scored();
    for query in [failing, garbled] {
        let msg = coins_msg(&world, "7", "1");
        let broken = world.create(ContractWrapper::new(execute, instantiate, query), msg);
        register(&mut world, &broken.unwrap()).unwrap();
    }
    assert_eq!(score(&world, &ann)["score"], "5");
}

#[test]
fn a_new_activity_needs_only_its_own_rule() {
    let (mut world, ann, _) = scored();
    let code = ContractWrapper::new(
        polls::contract::execute,
        polls::contract::instantiate,
        polls::contract::query,
    );
    let polls = world.create(code, json!({})).unwrap();
    let poll = json!({ "poll_id": "pluto", "question": "A planet?", "options": ["Yes", "No"] });
    world
        .run(&ann, &polls, json!({ "create_poll": poll }))
        .unwrap();
    let code = ContractWrapper::new(voted::execute, voted::instantiate, voted::query);
    let msg = json!({ "settings": settings(&world, "3"), "polls": polls });
    let activity = world.create(code, msg).unwrap();
    register(&mut world, &activity).unwrap();

    world.run(&ann, &activity, perform(&ann)).unwrap();
    assert_eq!(score(&world, &ann)["score"], "5");
    let vote = json!({ "vote": { "poll_id": "pluto", "vote": "Yes" } });
    world.run(&ann, &polls, vote).unwrap();
    world.run(&ann, &activity, perform(&ann)).unwrap();
    assert_eq!(score(&world, &ann)["score"], "8");
}
