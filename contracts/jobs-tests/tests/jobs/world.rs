use cosmwasm_std::{coins, Addr, Coin, Empty};
use cw_multi_test::{App, AppResponse, ContractWrapper, Executor};
use serde_json::{json, Value};

pub const REWARD: u128 = 100;
/// Creation 10, maintenance 5 and a tenth of the reward.
pub const FEES: u128 = 25;
pub const START: u128 = 1_000_000;

pub type Outcome = Result<AppResponse, String>;

pub struct World {
    pub app: App,
    pub jobs: Addr,
    pub owner: Addr,
    pub keeper: Addr,
    pub payee: Addr,
    pub collector: Addr,
}

pub fn reference(name: &str) -> String {
    format!("$warp.variable.{name}")
}

pub fn always() -> Value {
    json!({"and": []})
}

pub fn compare(kind: &str, left: Value, op: &str, right: Value) -> Value {
    json!({"expr": {kind: {"left": left, "op": op, "right": right}}})
}

pub fn send(to: &str, amount: &str) -> Value {
    json!({"generic": {"bank": {"send": {"to_address": to, "amount": [{"denom": "uusd", "amount": amount}]}}}})
}

pub fn execution(condition: Value, message: Value) -> Value {
    json!({"condition": condition.to_string(), "msgs": json!([message]).to_string()})
}

pub fn fixed(name: &str, kind: &str, value: &str) -> Value {
    json!({"static": {"kind": kind, "name": name, "value": value}})
}

pub fn with(mut variable: Value, field: &str, value: Value) -> Value {
    variable
        .as_object_mut()
        .unwrap()
        .values_mut()
        .next()
        .unwrap()[field] = value;
    variable
}

pub fn refused(outcome: Result<impl std::fmt::Debug, String>, words: &str) {
    let error = outcome.unwrap_err();
    assert!(error.contains(words), "{error} lacks {words}");
}

impl World {
    pub fn new() -> Self {
        let mut app = App::default();
        let [owner, keeper, payee, collector] =
            ["owner", "keeper", "payee", "collector"].map(|name| app.api().addr_make(name));
        let funds = vec![Coin::new(START, "ufee"), Coin::new(START, "uusd")];
        app.init_modules(|router, _, storage| router.bank.init_balance(storage, &owner, funds))
            .unwrap();

        use job_account::contract as account;
        use jobs::contract;
        let code = ContractWrapper::<_, _, _, _, _, _, Empty>::new(
            account::execute,
            account::instantiate,
            account::query,
        );
        let code = app.store_code(Box::new(code));
        let template = app
            .instantiate_contract(
                code,
                owner.clone(),
                &json!({"owner": owner}),
                &[],
                "account",
                None,
            )
            .unwrap();
        let code = ContractWrapper::new(contract::execute, contract::instantiate, contract::query)
            .with_reply(contract::reply);
        let code = app.store_code(Box::new(code));
        let msg = json!({"account_template": template, "fee_collector": collector, "terms": {
            "fee_denom": "ufee", "minimum_reward": "100", "cancellation_fee_rate": "5",
            "creation_fee_min": "10", "creation_fee_max": "31", "queue_size_left": "20", "queue_size_right": "22",
            "maintenance_fee_min": "5", "maintenance_fee_max": "50", "duration_days_min": "10", "duration_days_max": "30",
            "duration_days_limit": "90", "burn_fee_min": "1", "burn_fee_rate": "10",
        }});
        let jobs = app
            .instantiate_contract(code, owner.clone(), &msg, &[], "jobs", None)
            .unwrap();
        Self {
            app,
            jobs,
            owner,
            keeper,
            payee,
            collector,
        }
    }

    pub fn call(&mut self, sender: &Addr, contract: &Addr, msg: Value, funds: &[Coin]) -> Outcome {
        self.app
            .execute_contract(sender.clone(), contract.clone(), &msg, funds)
            .map_err(|error| error.root_cause().to_string())
    }

    pub fn as_owner(&mut self, msg: Value, funds: &[Coin]) -> Outcome {
        self.call(&self.owner.clone(), &self.jobs.clone(), msg, funds)
    }

    pub fn as_keeper(&mut self, msg: Value) -> Outcome {
        self.call(&self.keeper.clone(), &self.jobs.clone(), msg, &[])
    }

    /// A job that pays the payee 10 at once, with these fields changed.
    pub fn message(&self, runs: u128, changes: Value) -> Value {
        let mut job = json!({
            "name": "Pay", "description": "", "labels": [], "vars": "[]", "recurring": runs > 1,
            "executions": [execution(always(), send(self.payee.as_str(), "10"))],
            "reward": REWARD.to_string(), "duration_days": "7",
            "operational_amount": (FEES + runs * REWARD).to_string(),
        });
        for (field, value) in changes.as_object().unwrap() {
            job[field] = match field.as_str() {
                "vars" | "terminate_condition" => value.to_string().into(),
                _ => value.clone(),
            };
        }
        json!({"create_job": job})
    }

    /// With `usd` in its account. Gives its id.
    pub fn create(&mut self, runs: u128, usd: u128, changes: Value) -> Result<String, String> {
        let mut funds = coins(FEES + runs * REWARD, "ufee");
        funds.extend((usd > 0).then(|| Coin::new(usd, "uusd")));
        self.as_owner(self.message(runs, changes), &funds)?;
        let state = self.query(json!({"query_state": {}}))?;
        Ok(state["state"]["current_job_id"].as_str().unwrap().into())
    }

    /// In a new block.
    pub fn run(&mut self, id: &str) -> Outcome {
        self.wait(5);
        self.as_keeper(json!({"execute_job": {"id": id}}))
    }

    pub fn wait(&mut self, seconds: u64) {
        self.app.update_block(|block| {
            block.height += 1;
            block.time = block.time.plus_seconds(seconds);
        });
    }

    pub fn query(&self, query: Value) -> Result<Value, String> {
        let answer = self.app.wrap().query_wasm_smart(&self.jobs, &query);
        answer.map_err(|error| error.to_string())
    }

    pub fn job(&self, id: &str) -> Value {
        self.query(json!({"query_job": {"id": id}})).unwrap()["job"].take()
    }

    pub fn account(&self, id: &str) -> Addr {
        Addr::unchecked(self.job(id)["account"].as_str().unwrap())
    }

    pub fn balance(&self, address: &Addr, denom: &str) -> u128 {
        self.app
            .wrap()
            .query_balance(address, denom)
            .unwrap()
            .amount
            .u128()
    }
}
