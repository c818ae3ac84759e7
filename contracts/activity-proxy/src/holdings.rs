use activity::packet::{Answer, Holding, Question};
use cosmwasm_schema::cw_serde;
use cosmwasm_std::{from_json, Deps, Env, Uint128};

/// As many as a DID can have. It bounds what a packet costs its relayer.
const MAX_ADDRESSES: usize = 10;

#[cw_serde]
enum HoldingQuery {
    Tokens { owner: String, limit: u32 },
    Balance { address: String, denom: String },
}

#[cw_serde]
struct TokensResponse {
    tokens: Vec<String>,
}

fn holds(deps: Deps, address: String, holding: &Holding) -> Result<bool, &'static str> {
    match holding {
        Holding::Nft { collection } => {
            let (owner, limit) = (address, 1);
            deps.querier
                .query_wasm_smart(collection, &HoldingQuery::Tokens { owner, limit })
                .map(|TokensResponse { tokens }| !tokens.is_empty())
                .map_err(|_| "The collection did not answer")
        }
        Holding::Liquidity { pools, lp_denom } => {
            let denom = lp_denom.clone();
            deps.querier
                .query_wasm_smart(pools, &HoldingQuery::Balance { address, denom })
                .map(|shares: Uint128| !shares.is_zero())
                .map_err(|_| "The pools contract did not answer")
        }
    }
}

/// An error is the text of an error acknowledgement.
pub fn answer(deps: Deps, env: &Env, packet: &[u8]) -> Result<Answer, &'static str> {
    let question: Question = from_json(packet).map_err(|_| "The packet is not a question")?;
    if question.chain_id != env.block.chain_id {
        return Err("The proxy is on another chain than the one that was asked about");
    }
    if question.addresses.len() > MAX_ADDRESSES {
        return Err("The question has too many addresses");
    }
    for address in question.addresses {
        // One that this chain does not know holds nothing here, and must not spoil the others.
        let is_valid = deps.api.addr_validate(&address).is_ok();
        if is_valid && holds(deps, address.clone(), &question.holding)? {
            let holder = Some(address);
            return Ok(Answer { holder });
        }
    }
    Ok(Answer { holder: None })
}
