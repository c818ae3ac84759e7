use attestation::error::ContractError::*;
use attestation::limits::{MAX_PACKETS, MAX_VOTES};
use attestation::msg::{AttestedData, ExecuteMsg, Verdict};

use crate::world::{data, new_client, World};

#[test]
fn single_signatures_gather_until_the_power_is_reached() {
    let (mut world, update) = (World::new(), data(10, &[(5, 1), (6, 2)]));
    world.attest(1, &update).unwrap();
    world.attest(2, &data(10, &[(5, 9)])).unwrap();
    assert_eq!(world.verdict(5, 1), Verdict::NotYet);
    assert_eq!(world.pending().len(), 2);

    world.attest(3, &update).unwrap();
    assert_eq!(world.verdict(6, 2), Verdict::Attested);
    assert_eq!(world.verdict(5, 9), Verdict::Different);
    assert_eq!(world.verdict(4, 1), Verdict::BeforeFirst);
    assert_eq!(world.client().next_sequence.u64(), 7);
    assert_eq!(world.attest(2, &update), Ok(()));
}

#[test]
fn too_little_power_is_refused() {
    let mut world = World::new();
    let refusal = world.update(&[1], &data(10, &[])).unwrap_err();
    assert_eq!(refusal.to_string(), "Too little power: 1 of 2");
    assert_eq!(world.attest(4, &data(10, &[])), Err(UnknownAttestator));
    world.register(4, 4).unwrap();
    assert_eq!(world.update(&[1, 4], &data(10, &[])), Err(NoPower));
}

#[test]
fn nobody_counts_twice() {
    let (mut world, update) = (World::new(), data(10, &[]));
    assert_eq!(world.update(&[1, 1], &update), Err(CountedTwice));
    world.attest(1, &update).unwrap();
    assert_eq!(world.attest(1, &update), Err(CountedTwice));
    world.attest(2, &update).unwrap();
    assert_eq!(world.attest(1, &update), Err(CountedTwice));
}

#[test]
fn a_signature_covers_every_field() {
    let (mut world, update) = (World::new(), data(10, &[(5, 1)]));
    let create = ExecuteMsg::CreateClient(new_client());
    world.run(0, create).unwrap();
    let changes: [fn(&mut AttestedData); 7] = [
        |data| data.chain_id = "far-2".into(),
        |data| data.client_to_update = 2,
        |data| data.height = 11u64.into(),
        |data| data.timestamp = 1u64.into(),
        |data| data.packet_commitments[0].sequence = 6u64.into(),
        |data| data.packet_commitments[0].commitment = [2; 32].into(),
        |data| data.packet_commitments.clear(),
    ];
    for change in changes {
        let mut other = update.clone();
        change(&mut other);
        let signed = world.signature(1, &other);
        assert_eq!(world.submit(signed, &update), Err(BadSignature));
    }
    let mut short = world.signature(1, &update);
    short.signature = [1; 3].into();
    assert_eq!(world.submit(short, &update), Err(BadSignature));
}

#[test]
fn a_signature_serves_one_contract_on_one_chain() {
    let (mut world, update) = (World::new(), data(10, &[]));
    let (mut other_chain, mut other_contract) = (World::new(), World::new());
    other_chain.env.block.chain_id = "other-1".into();
    other_contract.env.contract.address = world.address(7);
    for other in [other_chain, other_contract] {
        let signed = other.signature(1, &update);
        assert_eq!(world.submit(signed, &update), Err(BadSignature));
    }
}

#[test]
fn an_old_height_or_time_is_refused() {
    let mut world = World::new();
    world.update(&[1, 2], &data(10, &[])).unwrap();
    let old = Err(OldHeight { latest: 10 });
    assert_eq!(world.update(&[1, 2], &data(9, &[])), old);
    assert_eq!(world.update(&[1, 2], &data(10, &[])), old);
    assert_eq!(world.attest(1, &data(9, &[])), old);
    let mut earlier = data(11, &[]);
    earlier.timestamp = 1u64.into();
    assert_eq!(world.attest(1, &earlier), Err(OldTime));
}

#[test]
fn malformed_data_is_refused() {
    let mut world = World::new();
    let many: Vec<_> = (5..).zip([1; MAX_PACKETS + 1]).collect();
    for packets in [&many[..], &[(5, 1), (7, 1)], &[(u64::MAX, 1), (0, 1)]] {
        assert_eq!(world.attest(1, &data(10, packets)), Err(BadPackets));
    }
    let mut update = data(10, &[]);
    update.chain_id = "near-1".into();
    assert_eq!(world.attest(1, &update), Err(WrongChain));
    update.client_to_update = 2;
    assert_eq!(world.attest(1, &update), Err(UnknownClient));
}

#[test]
fn no_packet_is_passed_over() {
    let (mut world, second) = (World::new(), data(20, &[(6, 1)]));
    assert_eq!(world.update(&[1, 2], &second), Err(OutOfOrder { next: 5 }));
    world.attest(1, &second).unwrap();
    world.attest(2, &second).unwrap();
    assert_eq!(world.verdict(6, 1), Verdict::NotYet);

    world.update(&[1, 2], &data(10, &[(5, 1)])).unwrap();
    world.attest(1, &second).unwrap();
    assert_eq!(world.verdict(6, 1), Verdict::Attested);
}

#[test]
fn waiting_signatures_have_the_power_of_today() {
    let (mut world, update) = (World::new(), data(10, &[(5, 1)]));
    world.attest(1, &update).unwrap();
    world.set_power(1, 0).unwrap();
    world.attest(2, &update).unwrap();
    assert_eq!(world.verdict(5, 1), Verdict::NotYet);

    world.set_power(2, 2).unwrap();
    world.attest(2, &update).unwrap();
    assert_eq!(world.verdict(5, 1), Verdict::Attested);
}

#[test]
fn a_flood_of_votes_pushes_out_only_its_signers_own() {
    let (mut world, update) = (World::new(), data(10, &[(5, 1)]));
    world.attest(1, &update).unwrap();
    for height in 100..140 {
        world.attest(2, &data(height, &[])).unwrap();
    }
    assert_eq!(world.pending().len(), MAX_VOTES + 1);
    world.attest(3, &update).unwrap();
    assert_eq!(world.verdict(5, 1), Verdict::Attested);
}

#[test]
fn a_conflict_with_enough_power_freezes_at_any_height() {
    for (height, together) in [(10, true), (10, false), (20, true), (20, false)] {
        let (mut world, conflict) = (World::new(), data(height, &[(5, 9)]));
        world.update(&[1, 2], &data(10, &[(5, 1)])).unwrap();
        world.update(&[1, 2], &data(20, &[])).unwrap();
        world.attest(3, &conflict).unwrap();
        assert_eq!(world.verdict(5, 1), Verdict::Attested);

        if together {
            world.update(&[2, 3], &conflict).unwrap();
        } else {
            world.attest(2, &conflict).unwrap();
        }
        assert_eq!(world.client().frozen_height, Some(height.into()));
        assert_eq!(world.verdict(5, 1), Verdict::Frozen);
        assert_eq!(world.update(&[1, 2, 3], &data(30, &[])), Err(Frozen));
    }
}
