use cosmwasm_std::{StdResult, Storage};
use cw_storage_plus::Item;

use crate::msg::{Criterion, Link};

pub const CRITERION: Item<Criterion> = Item::new("criterion");
pub const LINK: Item<Link> = Item::new("link");

pub fn open_channel(storage: &dyn Storage) -> StdResult<Option<String>> {
    let link = LINK.may_load(storage)?.filter(|link| link.is_open);
    Ok(link.and_then(|link| link.channel_id))
}
