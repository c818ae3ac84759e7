// Generated from the activity-manager contract by `npm run contracts`. Do not edit.

export type ExecuteMsg =
  | {
      create_did: Record<string, never>;
    }
  | {
      link_address: {
        address: string;
        chain_id: string;
        signature: Binary;
      };
    }
  | {
      unlink_address: {
        address: string;
        chain_id: string;
      };
    }
  | {
      register_activity: {
        contract_address: string;
      };
    }
  | {
      remove_activity: {
        contract_address: string;
      };
    }
  | {
      propose_owner: {
        owner?: string | null;
      };
    }
  | {
      accept_ownership: Record<string, never>;
    };
export type Binary = string;
export type QueryMsg =
  | {
      activities: Record<string, never>;
    }
  | {
      activities_by_did_id: {
        did_id: string;
      };
    }
  | {
      activity: {
        id: string;
      };
    }
  | {
      did_id_by_address: {
        address: string;
        chain_id?: string | null;
      };
    }
  | {
      did: {
        did_id: string;
      };
    }
  | {
      binding: {
        address: string;
        chain_id: string;
      };
    }
  | {
      ownership: Record<string, never>;
    };
export type Addr = string;
export type Uint128 = string;
export type Nullable_Binding = Binding | null;
export type Nullable_Did = Did | null;

export interface InstantiateMsg {
  /**
   * Activities to register at once.
   */
  activities?: string[] | null;
  /**
   * The sender, if none is given.
   */
  owner?: string | null;
}
export type MigrateMsg = Record<string, never>;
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
export interface ActivityResponse {
  activity: Activity;
}
export interface Binding {
  did_id: string;
  /**
   * How often the address has been linked, which its next consent must state.
   */
  nonce: number;
}
export interface Did {
  /**
   * The controller's is the first.
   */
  accounts: Account[];
  controller: Addr;
}
export interface Account {
  address: string;
  chain_id: string;
}
export interface DidIdResponse {
  did_id: string;
}
export interface Ownership {
  owner: Addr;
  proposed?: Addr | null;
}
