// Generated from the jobs contract by `npm run contracts`. Do not edit.

export type Uint128 = string;
export type Uint64 = string;
export type ExecuteMsg =
  | {
      create_job: CreateJobMsg;
    }
  | {
      delete_job: {
        id: Uint64;
      };
    }
  | {
      update_job: {
        description?: string | null;
        id: Uint64;
        labels?: string[] | null;
        name?: string | null;
      };
    }
  | {
      execute_job: {
        external_inputs?: ExternalInput[] | null;
        id: Uint64;
        /**
         * Fails where the job is not due, instead of doing nothing.
         */
        only_if_due?: boolean | null;
      };
    }
  | {
      evict_job: {
        id: Uint64;
      };
    }
  | {
      fund_job: {
        id: Uint64;
      };
    }
  | {
      create_funding_account: Record<string, never>;
    };
export type AssetInfo =
  | {
      native: string;
    }
  | {
      cw20: string;
    }
  | {
      /**
       * @minItems 2
       * @maxItems 2
       */
      cw721: [string, string];
    };
export type CwFund =
  | {
      cw20: {
        amount: Uint128;
        contract_addr: string;
      };
    }
  | {
      cw721: {
        contract_addr: string;
        token_id: string;
      };
    };
export type QueryMsg =
  | {
      query_config: Record<string, never>;
    }
  | {
      query_state: Record<string, never>;
    }
  | {
      query_job: {
        id: Uint64;
      };
    }
  | {
      query_jobs: {
        job_status?: JobStatus | null;
        limit?: number | null;
        owner?: string | null;
        start_after?: JobIndex | null;
      };
    }
  | {
      query_runs: {
        id: Uint64;
        limit?: number | null;
        start_after?: number | null;
      };
    }
  | {
      query_validate_job_creation: {
        executions: Execution[];
        terminate_condition?: string | null;
        vars: string;
      };
    }
  | {
      query_verdict: {
        executions: Execution[];
        external_inputs?: ExternalInput[] | null;
        terminate_condition?: string | null;
        vars: string;
      };
    }
  | {
      simulate_query: {
        query: unknown;
      };
    };
export type JobStatus = 'pending' | 'executed' | 'failed' | 'cancelled' | 'evicted';
export type Addr = string;

export interface InstantiateMsg {
  /**
   * Any account contract. Each job's account has its code.
   */
  account_template: string;
  fee_collector: string;
  terms: Terms;
}
/**
 * Amounts are in `fee_denom`, and rates in percent. None can change.
 */
export interface Terms {
  burn_fee_min: Uint128;
  burn_fee_rate: Uint64;
  cancellation_fee_rate: Uint64;
  creation_fee_max: Uint128;
  creation_fee_min: Uint128;
  duration_days_limit: Uint64;
  duration_days_max: Uint64;
  duration_days_min: Uint64;
  fee_denom: string;
  maintenance_fee_max: Uint128;
  maintenance_fee_min: Uint128;
  minimum_reward: Uint128;
  queue_size_left: Uint64;
  queue_size_right: Uint64;
}
export interface CreateJobMsg {
  /**
   * Sent by the job's account once it is funded.
   */
  account_msgs?: unknown[] | null;
  /**
   * Returned when the job ends, besides what it was funded with.
   */
  assets_to_withdraw?: AssetInfo[] | null;
  /**
   * Taken from the sender, who must have allowed this contract to.
   */
  cw_funds?: CwFund[] | null;
  description: string;
  duration_days: Uint64;
  /**
   * The first whose condition holds is run.
   */
  executions: Execution[];
  /**
   * With none, any address that is not a contract may execute the job.
   */
  executors?: string[] | null;
  funding_account?: string | null;
  labels: string[];
  name: string;
  /**
   * The part of the attached coins that pays fees and rewards. The rest goes to the job's account.
   */
  operational_amount: Uint128;
  recurring: boolean;
  /**
   * For each run.
   */
  reward: Uint128;
  /**
   * JSON text.
   */
  terminate_condition?: string | null;
  /**
   * JSON text.
   */
  vars: string;
}
/**
 * Both are JSON text.
 */
export interface Execution {
  condition: string;
  msgs: string;
}
export interface ExternalInput {
  input: string;
  name: string;
}
/**
 * A job's reward and id.
 */
export interface JobIndex {
  _0: Uint128;
  _1: Uint64;
}
export type MigrateMsg = Record<string, never>;
export interface ConfigResponse {
  /**
   * The terms, `fee_collector` and `account_code_id`, side by side.
   */
  config: {
    [k: string]: unknown;
  };
}
export interface JobResponse {
  job: Job;
}
export interface Job {
  account: Addr;
  assets_to_withdraw: AssetInfo[];
  /**
   * Seconds.
   */
  created_at_time: Uint64;
  description: string;
  duration_days: Uint64;
  /**
   * Why a recurring or terminated job ended.
   */
  ending?: string | null;
  executions: Execution[];
  executors: Addr[];
  funding_account?: Addr | null;
  id: Uint64;
  labels: string[];
  name: string;
  owner: Addr;
  recurring: boolean;
  reward: Uint128;
  /**
   * Held by this contract. A pending job has at least one reward.
   */
  rewards_left: Uint128;
  runs: number;
  status: JobStatus;
  terminate_condition?: string | null;
  /**
   * With the values that the next run starts from.
   */
  vars: string;
}
export interface JobsResponse {
  jobs: Job[];
  /**
   * Of this page.
   */
  total_count: number;
}
export interface RunsResponse {
  runs: Run[];
}
export interface Run {
  /**
   * A chain tells a contract only the codespace and code of most errors.
   */
  error?: string | null;
  /**
   * Its position in `executions`.
   */
  execution: number;
  executor: Addr;
  height: Uint64;
  /**
   * From 1.
   */
  number: number;
  /**
   * Seconds.
   */
  time: Uint64;
}
export interface StateResponse {
  state: State;
}
export interface State {
  /**
   * The last id that was given out.
   */
  current_job_id: Uint64;
  /**
   * How many jobs are pending.
   */
  q: Uint64;
}
/**
 * An empty struct that serves as a placeholder in different places, such as contracts that don't set a custom message.
 *
 * It is designed to be expressible in correct JSON and JSON Schema but contains no meaningful data. Previously we used enums without cases, but those cannot represented as valid JSON Schema (https://github.com/CosmWasm/cosmwasm/issues/451)
 */
export type Empty = Record<string, never>;
export interface VerdictResponse {
  execution?: number | null;
  /**
   * JSON text, with the values filled in.
   */
  msgs?: string | null;
  terminates: boolean;
  /**
   * Of the variables, in order.
   */
  values: string[];
}
export interface SimulateResponse {
  /**
   * JSON text.
   */
  response: string;
}
