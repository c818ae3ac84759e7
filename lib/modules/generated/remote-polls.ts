// Generated from the remote-polls contract by `npm run contracts`. Do not edit.

/**
 * `version` is that of the module on the host chain, and the latest when left out.
 */
export type ExecuteMsg =
  | {
      vote: {
        host_chain: string;
        poll_id: string;
        timeout_seconds?: number | null;
        version?: ModuleVersion | null;
        /**
         * The option's exact text.
         */
        vote: string;
      };
    }
  | {
      read_tally: {
        host_chain: string;
        poll_id: string;
        timeout_seconds?: number | null;
        version?: ModuleVersion | null;
      };
    }
  | {
      send_query: {
        host_chain: string;
        query: unknown;
        timeout_seconds?: number | null;
      };
    }
  | {
      module_ibc: ModuleIbcMsg;
    }
  | {
      ibc_callback: IbcResponseMsg;
    };
export type ModuleVersion =
  | 'latest'
  | {
      version: string;
    };
export type Binary = string;
/**
 * A timeout is the error `timeout`.
 */
export type CallbackResult =
  | {
      query: {
        query: unknown;
        result: ResultOf_ArrayOf_BinaryOr_ErrorResponse;
      };
    }
  | {
      execute: {
        initiator_msg: Binary;
        result: ResultOf_ExecutionResponseOr_String;
      };
    }
  | {
      fatal_error: string;
    };
export type ResultOf_ArrayOf_BinaryOr_ErrorResponse =
  | {
      Ok: Binary[];
    }
  | {
      Err: ErrorResponse;
    };
export type Uint64 = string;
export type ResultOf_ExecutionResponseOr_String =
  | {
      Ok: ExecutionResponse;
    }
  | {
      Err: string;
    };
export type QueryMsg =
  | {
      config: Record<string, never>;
    }
  | {
      tally: {
        host_chain: string;
        poll_id: string;
      };
    }
  | {
      account: {
        client_chain: string;
        voter: string;
      };
    }
  | {
      list_sent: {
        limit?: number | null;
        sender: string;
        start_after?: number | null;
      };
    };
export type Addr = string;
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

export interface InstantiateMsg {
  /**
   * Any job account. Each remote voter gets a contract with its code.
   */
  account_template: string;
  client: string;
  polls: string;
}
export interface ModuleIbcMsg {
  /**
   * The name that this chain's client has for the channel's other end.
   */
  client_chain: string;
  msg: Binary;
  /**
   * As that chain's client has it registered, so never `latest`.
   */
  source_module: ModuleInfo;
}
export interface ModuleInfo {
  name: string;
  namespace: string;
  version: ModuleVersion;
}
export interface IbcResponseMsg {
  id: string;
  msg?: Binary | null;
  result: CallbackResult;
}
export interface ErrorResponse {
  error: string;
  message_index: Uint64;
}
export interface ExecutionResponse {
  /**
   * The host.
   */
  executed_by: string;
  result: ModuleResponse[];
}
export interface ModuleResponse {
  /**
   * What the module set as its data.
   */
  data?: Binary | null;
  /**
   * Always empty: events are not carried back.
   */
  events: Event[];
}
/**
 * A full [*Cosmos SDK* event].
 *
 * This version uses string attributes (similar to [*Cosmos SDK* StringEvent]), which then get magically converted to bytes for Tendermint somewhere between the Rust-Go interface, JSON deserialization and the `NewEvent` call in Cosmos SDK.
 *
 * [*Cosmos SDK* event]: https://docs.cosmos.network/main/learn/advanced/events [*Cosmos SDK* StringEvent]: https://github.com/cosmos/cosmos-sdk/blob/v0.42.5/proto/cosmos/base/abci/v1beta1/abci.proto#L56-L70
 */
export interface Event {
  /**
   * The attributes to be included in the event.
   *
   * You can learn more about these from [*Cosmos SDK* docs].
   *
   * [*Cosmos SDK* docs]: https://docs.cosmos.network/main/learn/advanced/events
   */
  attributes: Attribute[];
  /**
   * The event type. This is renamed to "ty" because "type" is reserved in Rust. This sucks, we know.
   */
  type: string;
}
/**
 * An key value pair that is used in the context of event attributes in logs
 */
export interface Attribute {
  key: string;
  value: string;
}
export type MigrateMsg = Record<string, never>;
export interface AccountResponse {
  account?: Addr | null;
}
export interface Config {
  account_code_id: number;
  client: Addr;
  polls: Addr;
}
export interface ListSentResponse {
  ids: number[];
}
export interface TallyResponse {
  tally?: Tally | null;
}
/**
 * A poll as its own chain had it at one moment.
 */
export interface Tally {
  options: [string, number][];
  question: string;
  /**
   * Tells apart the readings of one block.
   */
  reading: number;
  time: Timestamp;
}
