use cosmwasm_std::wasm_execute;
use serde_json::{json, Value};
use smart_account::error::ContractError::*;
use smart_account::msg::ExecuteMsg;

use crate::world::{refused, Action, World};

#[test]
fn open_actions_run_in_any_order_and_each_only_once() {
    let mut world = World::new();
    let first = world.payment(1, 1);
    let second = world.sign(
        &world.owner,
        [world.pay(2), world.pay(4)].concat(),
        u64::MAX,
    );
    let can: Value = world.ask(json!({ "can_execute_signed": second.fields() }));
    assert_eq!(can, json!({ "can_execute": [true, true] }));

    for action in [&second, &first] {
        world.as_other(action.message()).unwrap();
        world.assert_refused(action, Used);
    }
    world.assert_refused(&world.payment(9, 1), Used);
    assert_eq!(world.held(), 93);
}

#[test]
fn any_alteration_breaks_the_signature() {
    let mut world = World::new();
    let action = world.sign(&world.owner, [world.pay(1), world.pay(2)].concat(), 1);
    let alterations: [fn(&mut Action); 7] = [
        |action| action.msgs.reverse(),
        |action| action.msgs.truncate(1),
        |action| action.msgs.push(action.msgs[0].clone()),
        |action| action.msgs[0] = action.msgs[1].clone(),
        |action| action.nonce = Some(2u64.into()),
        |action| action.signed.expires += 1,
        |action| action.signed.signature = [0; 64].into(),
    ];
    for alter in alterations {
        let mut altered = action.clone();
        alter(&mut altered);
        world.assert_refused(&altered, NotSigned);
    }
    world.assert_refused(&world.sign(&world.other, world.pay(1), 1), NotSigned);
    world.assert_refused(
        &Action {
            nonce: None,
            ..action
        },
        NoNonce,
    );
}

#[test]
fn an_action_is_bound_to_its_chain_and_account() {
    let mut world = World::new();
    let mut action = world.payment(1, 1);
    world.account = world.create();
    world.assert_refused(&action, OtherAccount);
    action.signed.account = world.account.to_string();
    world.assert_refused(&action, NotSigned);

    let mut action = world.payment(1, 1);
    world
        .app
        .update_block(|block| block.chain_id = "fork-1".into());
    world.assert_refused(&action, OtherChain);
    action.signed.chain_id = "fork-1".into();
    world.assert_refused(&action, NotSigned);
}

#[test]
fn an_action_ends_on_the_second_of_its_expiry() {
    let mut world = World::new();
    let (early, mut late) = (world.payment(1, 1), world.payment(1, 2));
    world
        .app
        .update_block(|block| block.time = block.time.plus_seconds(59));
    world.as_other(early.message()).unwrap();
    world
        .app
        .update_block(|block| block.time = block.time.plus_seconds(1));
    world.assert_refused(&late, Expired);
    late.signed.expires = u64::MAX;
    world.assert_refused(&late, EndsTooLate);
}

#[test]
fn the_owner_cancels_one_action_or_all() {
    let mut world = World::new();
    let [one, two, mut three] = [1, 2, 3].map(|nonce| world.payment(1, nonce));
    let cancel = |nonce: u64| ExecuteMsg::CancelAction {
        nonce: nonce.into(),
    };
    assert_eq!(world.as_other(cancel(1)), refused(NotOwner));
    assert_eq!(
        world.as_other(ExecuteMsg::CancelAllActions {}),
        refused(NotOwner)
    );

    world.as_owner(cancel(1)).unwrap();
    world.assert_refused(&one, Cancelled);
    world.as_other(two.message()).unwrap();
    assert_eq!(world.as_owner(cancel(2)), refused(Used));

    world.as_owner(ExecuteMsg::CancelAllActions {}).unwrap();
    world.assert_refused(&three, Superseded);
    three.signed.generation += 1;
    world.assert_refused(&three, NotSigned);
}

#[test]
fn a_nonce_is_spent_before_its_messages_run_and_freed_if_they_fail() {
    let mut world = World::new();
    let inner = world.payment(1, 1);
    let again = wasm_execute(&world.account, &inner.message(), vec![]).unwrap();
    let outer = world.sign(&world.owner, vec![again.into()], 1);
    assert_eq!(world.as_other(outer.message()), refused(Used));
    world.as_other(inner.message()).unwrap();
    assert_eq!(world.held(), 99);
}

#[test]
fn an_action_has_one_to_twenty_messages() {
    let mut world = World::new();
    for (count, outcome) in [(0, refused(Size)), (21, refused(Size)), (20, Ok(()))] {
        let msgs = vec![world.pay(1); count].concat();
        assert_eq!(world.as_owner(ExecuteMsg::Execute { msgs }), outcome);
    }
}
