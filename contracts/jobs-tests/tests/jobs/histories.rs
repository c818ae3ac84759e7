use cosmwasm_std::coins;
use serde_json::json;

use crate::world::*;

/// A linear congruential generator.
fn below(state: &mut u64, limit: u64) -> u64 {
    *state = state
        .wrapping_mul(6_364_136_223_846_793_005)
        .wrapping_add(1);
    (*state >> 33) % limit
}

#[test]
fn the_contract_always_holds_exactly_the_pending_jobs_rewards() {
    let mut runs = 0;
    for seed in 0..10 {
        let mut random = seed;
        let mut world = World::new();
        for _ in 0..60 {
            let id = (1 + below(&mut random, 8)).to_string();
            let size = u128::from(below(&mut random, 4));
            let _ = match below(&mut random, 9) {
                0 | 1 => world.create(size + 1, size * 7, json!({})).map(drop),
                2..=5 => world.run(&id).map(|_| runs += 1),
                6 => world
                    .as_owner(json!({"delete_job": {"id": id}}), &[])
                    .map(drop),
                7 => world
                    .as_owner(
                        json!({"fund_job": {"id": id}}),
                        &coins(1 + 60 * size, "ufee"),
                    )
                    .map(drop),
                _ => {
                    world.wait(3 * 86_400);
                    world.as_keeper(json!({"evict_job": {"id": id}})).map(drop)
                }
            };

            let pending = world.query(json!({"query_jobs": {}})).unwrap();
            let jobs = pending["jobs"].as_array().unwrap();
            let left = jobs.iter().map(|job| {
                job["rewards_left"]
                    .as_str()
                    .unwrap()
                    .parse::<u128>()
                    .unwrap()
            });
            assert!(left.clone().all(|rewards| rewards >= REWARD), "seed {seed}");
            assert_eq!(
                world.balance(&world.jobs, "ufee"),
                left.sum::<u128>(),
                "seed {seed}"
            );
            let state = world.query(json!({"query_state": {}})).unwrap();
            assert_eq!(state["state"]["q"], jobs.len().to_string(), "seed {seed}");
        }
    }
    assert!(runs > 30);
}
