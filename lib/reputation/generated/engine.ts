// Generated from the reputation contract by `npm run contracts`. Do not edit.

export type QueryMsg =
  | {
      query_score_by_did_id: {
        did_id: string;
      };
    }
  | {
      query_score_by_address: {
        user_address: string;
      };
    };
export type Uint128 = string;
export type Addr = string;

export interface InstantiateMsg {
  activity_manager: string;
}
export type MigrateMsg = Record<string, never>;
export interface ScoreResponse {
  score: Uint128;
  score_breakdown: ActivitiesResponse;
  user_did: string;
}
export interface ActivitiesResponse {
  activities: Activity[];
}
export interface Activity {
  description: string;
  /**
   * Its address.
   */
  id: Addr;
  name: string;
  score: Uint128;
}
