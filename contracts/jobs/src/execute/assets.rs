use cosmwasm_schema::cw_serde;
use cosmwasm_std::{ensure, wasm_execute, Addr, Coins, Deps, Uint128, WasmMsg};
use serde::Deserialize;

use crate::error::{at_most, ContractError, Result};
use crate::msg::{AssetInfo, CreateJobMsg, CwFund, Job};

const MAX_ASSETS: usize = 10;

/// All that the job is funded with, and all that it names.
pub fn assets_of(msg: &CreateJobMsg, coins: &Coins) -> Result<Vec<AssetInfo>> {
    let natives = coins.denoms().into_iter().map(AssetInfo::Native);
    let tokens = msg
        .cw_funds
        .iter()
        .flatten()
        .cloned()
        .map(|fund| match fund {
            CwFund::Cw20 { contract_addr, .. } => AssetInfo::Cw20(contract_addr),
            CwFund::Cw721 {
                contract_addr,
                token_id,
            } => AssetInfo::Cw721(contract_addr, token_id),
        });
    let named = msg.assets_to_withdraw.iter().flatten().cloned();
    let mut assets = vec![];
    for asset in natives.chain(tokens).chain(named) {
        let (AssetInfo::Native(name) | AssetInfo::Cw20(name) | AssetInfo::Cw721(_, name)) = &asset;
        at_most(name.len(), 128, "bytes in an asset's name")?;
        if let AssetInfo::Cw721(collection, _) = &asset {
            at_most(collection.len(), 128, "bytes in an asset's name")?;
        }
        if !assets.contains(&asset) {
            assets.push(asset);
        }
        at_most(assets.len(), MAX_ASSETS, "assets")?;
    }
    Ok(assets)
}

#[cw_serde]
enum TokenMsg {
    TransferFrom {
        owner: Addr,
        recipient: Addr,
        amount: Uint128,
    },
    OwnerOf {
        token_id: String,
    },
    TransferNft {
        recipient: Addr,
        token_id: String,
    },
}

#[derive(Deserialize)]
struct Holder {
    owner: Addr,
}

/// Moves a token or an NFT from the job's owner to its account.
pub fn collect(deps: Deps, job: &Job, fund: CwFund) -> Result<WasmMsg> {
    let (owner, recipient) = (job.owner.clone(), job.account.clone());
    let (contract, transfer) = match fund {
        CwFund::Cw20 {
            contract_addr,
            amount,
        } => (
            contract_addr,
            TokenMsg::TransferFrom {
                owner,
                recipient,
                amount,
            },
        ),
        CwFund::Cw721 {
            contract_addr,
            token_id,
        } => {
            // An approval is given to this contract, so anyone could otherwise use it.
            let ask = TokenMsg::OwnerOf {
                token_id: token_id.clone(),
            };
            let holder: Holder = deps.querier.query_wasm_smart(&contract_addr, &ask)?;
            ensure!(holder.owner == owner, ContractError::NotTheOwner);
            (
                contract_addr,
                TokenMsg::TransferNft {
                    recipient,
                    token_id,
                },
            )
        }
    };
    Ok(wasm_execute(contract, &transfer, vec![])?)
}
