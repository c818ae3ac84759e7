// Generated from the holding-activity contract by `npm run contracts`. Do not edit.

export type Criterion =
  | {
      coins: {
        minimum: Coin;
      };
    }
  | {
      remote: {
        chain_id: string;
        holding: Holding;
      };
    };
export type Uint128 = string;
export type Holding =
  | {
      nft: {
        collection: string;
      };
    }
  | {
      liquidity: {
        lp_denom: string;
        pools: string;
      };
    };
export type ExecuteMsg =
  | {
      perform_activity: {
        activity_params: ActivityParams;
        did_id: string;
      };
    }
  | {
      connect_proxy: {
        connection_id: string;
        proxy: string;
      };
    };
export type QueryMsg =
  | {
      config: Record<string, never>;
    }
  | {
      latest_check: {
        did_id: string;
      };
    }
  | {
      check_activity_status: {
        did_id: string;
      };
    }
  | {
      name: Record<string, never>;
    }
  | {
      description: Record<string, never>;
    }
  | {
      score: Record<string, never>;
    };
export type Nullable_Check = Check | null;
export type Outcome =
  | {
      checking: {
        timeout: Timestamp;
      };
    }
  | {
      done: {
        address: string;
      };
    }
  | {
      not_met: {
        reason: string;
      };
    }
  | {
      timed_out: Record<string, never>;
    }
  | {
      failed: {
        reason: string;
      };
    };
/**
 * A point in time in nanosecond precision.
 *
 * This type can represent times from 1970-01-01T00:00:00Z to 2554-07-21T23:34:33Z.
 *
 * ## Examples
 *
 * ``` # use cosmwasm_std::Timestamp; let ts = Timestamp::from_nanos(1_000_000_202); assert_eq!(ts.nanos(), 1_000_000_202); assert_eq!(ts.seconds(), 1); assert_eq!(ts.subsec_nanos(), 202);
 *
 * let ts = ts.plus_seconds(2); assert_eq!(ts.nanos(), 3_000_000_202); assert_eq!(ts.seconds(), 3); assert_eq!(ts.subsec_nanos(), 202); ```
 */
export type Timestamp = Uint64;
export type Uint64 = string;

export interface InstantiateMsg {
  criterion: Criterion;
  settings: Settings;
}
export interface Coin {
  amount: Uint128;
  denom: string;
}
export interface Settings {
  description: string;
  /**
   * The activity manager, which keeps the DIDs. It need not exist yet.
   */
  manager: string;
  name: string;
  score: Uint128;
}
export interface ActivityParams {
  /**
   * If given, it must be the activity's channel.
   */
  ibc_channel?: string | null;
  /**
   * From 10 to 604,800, and 600 if not given.
   */
  timeout_seconds?: number | null;
}
export type MigrateMsg = Record<string, never>;
export interface CheckActivityStatusResponse {
  is_activity_completed: boolean;
}
export interface ConfigResponse {
  criterion: Criterion;
  link?: Link | null;
  manager: string;
}
export interface Link {
  /**
   * Known once the handshake has started.
   */
  channel_id?: string | null;
  connection_id: string;
  is_open: boolean;
  proxy: string;
}
export interface DescriptionResponse {
  activity_description: string;
}
export interface Check {
  /**
   * Counts this activity's checks, of all DIDs, from 1.
   */
  number: number;
  outcome: Outcome;
  /**
   * When the outcome was recorded.
   */
  time: Timestamp;
}
export interface NameResponse {
  activity_name: string;
}
export interface ScoreResponse {
  activity_score: Uint128;
}
