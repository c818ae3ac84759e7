// Generated from the glue contract by `npm run contracts`. Do not edit.

export type ExecuteMsg =
  | {
      counter: CounterMsg;
    }
  | {
      jar: JarMsg;
    }
  | {
      notes: NotesMsg;
    };
export type CounterMsg =
  | {
      add: {
        amount: number;
      };
    }
  | {
      set: {
        value: number;
      };
    };
export type JarMsg =
  | {
      tip: Record<string, never>;
    }
  | {
      withdraw: {
        coin: Coin;
      };
    };
export type Uint128 = string;
export type NotesMsg =
  | {
      write: {
        text: string;
        topic: string;
      };
    }
  | {
      erase: {
        topic: string;
      };
    };
export type QueryMsg =
  | {
      about: AboutQuery;
    }
  | {
      counter: CounterQuery;
    }
  | {
      jar: JarQuery;
    }
  | {
      notes: NotesQuery;
    };
export type AboutQuery = {
  module_data: Record<string, never>;
};
export type CounterQuery =
  | {
      value: Record<string, never>;
    }
  | {
      plus: {
        amount: number;
      };
    };
export type JarQuery =
  | {
      status: Record<string, never>;
    }
  | {
      tip: {
        number: number;
      };
    };
export type NotesQuery = {
  note: {
    author: string;
    topic: string;
  };
};
export type Nullable_String = string | null;
export type Addr = string;
export type Nullable_Tip = Tip | null;

/**
 * Any of the modules. One that is left out can never be called.
 */
export interface InstantiateMsg {
  about?: AboutSetup | null;
  counter?: CounterSetup | null;
  jar?: JarSetup | null;
  notes?: NotesSetup | null;
}
/**
 * What the contract declares of itself. Nothing checks it.
 */
export interface AboutSetup {
  dependencies: Dependency[];
  metadata?: string | null;
}
export interface Dependency {
  id: string;
  /**
   * Semver comparators, such as ^1.0.
   */
  version_req: string[];
}
export interface CounterSetup {
  start: number;
}
export interface JarSetup {
  /**
   * Who can withdraw. The sender, if left out.
   */
  owner?: string | null;
}
export type NotesSetup = Record<string, never>;
export interface Coin {
  amount: Uint128;
  denom: string;
}
export type MigrateMsg = Record<string, never>;
export interface ModuleData {
  dependencies: Dependency[];
  metadata?: string | null;
  module: string;
  version: string;
}
export interface Count {
  value: number;
}
export interface JarStatus {
  owner: Addr;
  tips: number;
}
export interface Tip {
  coins: Coin[];
  from: Addr;
}
