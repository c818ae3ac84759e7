use cosmwasm_std::{ensure, Uint128, Uint64};

use crate::error::{ContractError, Result};
use crate::msg::Terms;

const MOST_DAYS: u64 = 36_500;

/// Rises in whole steps from `least` at `left`, and is `most` from `right` on.
fn ramp(at: Uint64, (left, right): (Uint64, Uint64), (least, most): (Uint128, Uint128)) -> Uint128 {
    if at < left {
        least
    } else if at >= right {
        most
    } else {
        least + (most - least) / Uint128::from(right - left) * Uint128::from(at - left)
    }
}

impl Terms {
    pub fn check(&self) -> Result<()> {
        ensure!(
            self.creation_fee_min <= self.creation_fee_max
                && self.maintenance_fee_min <= self.maintenance_fee_max
                && self.queue_size_left <= self.queue_size_right
                && self.duration_days_min <= self.duration_days_max,
            ContractError::InvalidConfig("a minimum is above its maximum")
        );
        ensure!(
            self.cancellation_fee_rate.max(self.burn_fee_rate).u64() <= 100,
            ContractError::InvalidConfig("a rate is above 100")
        );
        ensure!(
            !self.minimum_reward.is_zero() && !self.fee_denom.is_empty(),
            ContractError::InvalidConfig("the minimum reward is nothing")
        );
        ensure!(
            (1..=MOST_DAYS).contains(&self.duration_days_limit.u64()),
            ContractError::InvalidConfig("the duration limit must be 1 to 36500 days")
        );
        Ok(())
    }

    /// The creation, maintenance and burn fees together.
    pub fn fees(&self, pending: Uint64, days: Uint64, reward: Uint128) -> Uint128 {
        let creation = ramp(
            pending,
            (self.queue_size_left, self.queue_size_right),
            (self.creation_fee_min, self.creation_fee_max),
        );
        let maintenance = ramp(
            days,
            (self.duration_days_min, self.duration_days_max),
            (self.maintenance_fee_min, self.maintenance_fee_max),
        );
        let burn = reward.multiply_ratio(self.burn_fee_rate, 100u8);
        creation
            .saturating_add(maintenance)
            .saturating_add(burn.max(self.burn_fee_min))
    }

    pub fn cancellation_fee(&self, reward: Uint128) -> Uint128 {
        reward.multiply_ratio(self.cancellation_fee_rate, 100u8)
    }
}
