// Generated from the ibc-client contract by `npm run contracts`. Do not edit.

export type ExecuteMsg =
  | {
      module_ibc_action: ModuleIbcAction;
    }
  | {
      ibc_query: IbcQuery;
    }
  | {
      register_module: Registration;
    }
  | {
      remove_module: {
        module: ModuleId;
      };
    }
  | {
      connect_host: {
        connection_id: string;
        host: string;
        host_chain: string;
      };
    }
  | {
      allow_handshake: {
        host_chain: string;
      };
    }
  | {
      remove_host: {
        host_chain: string;
      };
    }
  | {
      update_ownership: Action;
    }
  | {
      answer_query: {
        query: unknown;
      };
    };
export type Binary = string;
export type ModuleVersion =
  | 'latest'
  | {
      version: string;
    };
/**
 * Actions that can be taken to alter the contract's ownership
 */
export type Action =
  | {
      transfer_ownership: {
        expiry?: Expiration | null;
        new_owner: string;
      };
    }
  | 'accept_ownership'
  | 'renounce_ownership';
/**
 * Expiration represents a point in time when some event happens. It can compare with a BlockInfo and will return is_expired() == true once the condition is hit (and for every block in the future)
 */
export type Expiration =
  | {
      at_height: number;
    }
  | {
      at_time: Timestamp;
    }
  | {
      never: Record<string, never>;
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
/**
 * A list has 10 entries a page unless `limit` says otherwise, and 30 at most.
 */
export type QueryMsg =
  | {
      ownership: Record<string, never>;
    }
  | {
      host: {
        chain_name: string;
      };
    }
  | {
      list_remote_hosts: Record<string, never>;
    }
  | {
      list_hosts: {
        limit?: number | null;
        start_after?: string | null;
      };
    }
  | {
      module: {
        module: ModuleInfo;
      };
    }
  | {
      list_modules: {
        limit?: number | null;
        start_after?: ModuleId | null;
      };
    }
  | {
      message: {
        id: number;
      };
    }
  | {
      list_messages: {
        limit?: number | null;
        start_after?: number | null;
      };
    }
  | {
      next_message_id: Record<string, never>;
    };
export type Outcome =
  | {
      answered: Binary;
    }
  | {
      failed: string;
    }
  | {
      timed_out: Record<string, never>;
    }
  | {
      unreadable: Record<string, never>;
    };
export type Request =
  | {
      action: {
        msg: Binary;
        target_module: ModuleInfo;
      };
    }
  | {
      query: unknown;
    };
export type Addr = string;

export interface InstantiateMsg {
  modules: Registration[];
  owner: string;
}
export interface Registration {
  address: string;
  module: ModuleId;
}
export interface ModuleId {
  name: string;
  namespace: string;
  version: string;
}
export interface ModuleIbcAction {
  callback_info?: CallbackInfo | null;
  host_chain: string;
  msg: Binary;
  target_module: ModuleInfo;
  /**
   * From 10 seconds to 7 days, and one hour when left out.
   */
  timeout_seconds?: number | null;
}
export interface CallbackInfo {
  id: string;
  /**
   * Context, which stays on this chain and comes back with the callback.
   */
  msg?: Binary | null;
}
export interface ModuleInfo {
  name: string;
  namespace: string;
  version: ModuleVersion;
}
export interface IbcQuery {
  callback_info: CallbackInfo;
  host_chain: string;
  query: unknown;
  /**
   * From 10 seconds to 7 days, and one hour when left out.
   */
  timeout_seconds?: number | null;
}
export type MigrateMsg = Record<string, never>;
export interface HostResponse {
  remote_host: string;
  /**
   * Always null.
   */
  remote_polytone_proxy?: string | null;
}
export interface ListHostsResponse {
  hosts: Host[];
}
export interface Host {
  /**
   * This contract's counterpart on that chain.
   */
  address: string;
  chain: string;
  /**
   * The channel that messages leave by: the last to have opened.
   */
  channel_id?: string | null;
  connection_id: string;
  /**
   * Whether one handshake may start on this chain.
   */
  handshake_allowed: boolean;
}
export interface ListMessagesResponse {
  messages: Message[];
}
export interface Message {
  /**
   * Set if the module failed to take its callback.
   */
  callback_error?: string | null;
  callback_info?: CallbackInfo | null;
  channel_id: string;
  host: string;
  host_chain: string;
  id: number;
  /**
   * Nothing while the packet is in flight.
   */
  outcome?: Outcome | null;
  request: Request;
  sent_at: Timestamp;
  /**
   * Who sent it, and so who gets the callback.
   */
  source: Module;
  timeout: Timestamp;
}
export interface Module {
  address: Addr;
  module: ModuleId;
}
export interface ListModulesResponse {
  modules: Module[];
}
export interface ListRemoteHostsResponse {
  hosts: [string, string][];
}
export interface MessageResponse {
  message?: Message | null;
}
export interface NextMessageId {
  id: number;
}
/**
 * The contract's ownership info
 */
export interface OwnershipFor_Addr {
  /**
   * The contract's current owner. `None` if the ownership has been renounced.
   */
  owner?: Addr | null;
  /**
   * The deadline for the pending owner to accept the ownership. `None` if there isn't a pending ownership transfer, or if a transfer exists and it doesn't have a deadline.
   */
  pending_expiry?: Expiration | null;
  /**
   * The account who has been proposed to take over the ownership. `None` if there isn't a pending ownership transfer.
   */
  pending_owner?: Addr | null;
}
