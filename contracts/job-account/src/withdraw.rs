use cosmwasm_schema::{cw_serde, serde::Deserialize};
use cosmwasm_std::{wasm_execute, Addr, BankMsg, CosmosMsg, QuerierWrapper, StdResult, Uint128};

use crate::msg::AssetInfo;

/// What the account asks of a cw20 or a cw721, and tells it.
#[cw_serde]
enum TokenMsg {
    Balance { address: Addr },
    Transfer { recipient: Addr, amount: Uint128 },
    OwnerOf { token_id: String },
    TransferNft { recipient: Addr, token_id: String },
}

#[derive(Deserialize)]
#[serde(crate = "cosmwasm_schema::serde")]
struct Balance {
    balance: Uint128,
}

#[derive(Deserialize)]
#[serde(crate = "cosmwasm_schema::serde")]
struct Holder {
    owner: Addr,
}

/// Nothing if the account has none of the asset.
pub fn withdrawal(
    querier: QuerierWrapper,
    account: &Addr,
    owner: &Addr,
    asset: AssetInfo,
) -> StdResult<Option<CosmosMsg>> {
    let recipient = owner.clone();
    let (contract, transfer) = match asset {
        AssetInfo::Native(denom) => {
            let coin = querier.query_balance(account, denom)?;
            return Ok((!coin.amount.is_zero()).then(|| {
                CosmosMsg::from(BankMsg::Send {
                    to_address: recipient.into(),
                    amount: vec![coin],
                })
            }));
        }
        AssetInfo::Cw20(token) => {
            let address = account.clone();
            let Balance { balance: amount } =
                querier.query_wasm_smart(&token, &TokenMsg::Balance { address })?;
            let transfer = TokenMsg::Transfer { recipient, amount };
            (token, (!amount.is_zero()).then_some(transfer))
        }
        AssetInfo::Cw721(collection, token_id) => {
            let ask = TokenMsg::OwnerOf {
                token_id: token_id.clone(),
            };
            let holder: Holder = querier.query_wasm_smart(&collection, &ask)?;
            let transfer = TokenMsg::TransferNft {
                recipient,
                token_id,
            };
            (collection, (holder.owner == account).then_some(transfer))
        }
    };
    transfer
        .map(|msg| Ok(wasm_execute(contract, &msg, vec![])?.into()))
        .transpose()
}
