use cosmwasm_std::{wasm_execute, Addr};
use serde_json::{json, Value};
use smart_account::error::ContractError::*;
use smart_account::msg::ExecuteMsg::{self, AcceptAccount, Execute, OfferAccount};

use crate::world::{refused, World};

fn offer(to: &Addr) -> ExecuteMsg {
    OfferAccount {
        to: Some(to.to_string()),
    }
}

#[test]
fn only_the_owner_executes_directly() {
    let mut world = World::new();
    let msgs = world.pay(5);
    for name in ["can_execute", "can_execute_native"] {
        for (sender, can) in [(&world.owner, true), (&world.other, false)] {
            let fields = json!({ "sender": sender.address, "msg": msgs[0] });
            let answer: Value = world.ask(json!({ name: fields }));
            assert_eq!(answer, json!({ "can_execute": can }));
        }
    }
    assert_eq!(
        world.as_other(Execute { msgs: msgs.clone() }),
        refused(NotOwner)
    );
    world.as_owner(Execute { msgs }).unwrap();
    assert_eq!(world.held(), 95);
}

#[test]
fn a_handover_needs_a_standing_offer_from_the_owner() {
    let mut world = World::new();
    let (owner, other) = (world.owner.address.clone(), world.other.address.clone());
    assert_eq!(world.as_other(offer(&other)), refused(NotOwner));
    for unfit in [owner, world.account.clone()] {
        assert_eq!(world.as_owner(offer(&unfit)), refused(UnfitOwner));
    }
    let call = wasm_execute(&world.account, &offer(&other), vec![]).unwrap();
    let by_action = world.sign(&world.owner, vec![call.into()], 1);
    assert_eq!(world.as_other(by_action.message()), refused(NotOwner));

    world.as_owner(offer(&other)).unwrap();
    world.as_owner(OfferAccount { to: None }).unwrap();
    assert_eq!(world.as_other(AcceptAccount {}), refused(NotOffered));
}

#[test]
fn a_handover_ends_open_actions_even_if_the_account_comes_back() {
    let mut world = World::new();
    let (owner, other) = (world.owner.address.clone(), world.other.address.clone());
    let old = world.payment(1, 1);
    world.as_owner(offer(&other)).unwrap();
    world.as_other(AcceptAccount {}).unwrap();
    world.assert_refused(&world.payment(1, 2), NotSigned);
    let new = world.sign(&world.other, world.pay(1), 2);
    world.as_owner(new.message()).unwrap();

    world.as_other(offer(&owner)).unwrap();
    world.as_owner(AcceptAccount {}).unwrap();
    world.assert_refused(&old, Superseded);
}
