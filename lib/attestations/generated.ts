// Generated from the attestation contract by `npm run contracts`. Do not edit.

export type ExecuteMsg =
  | {
      register_attestator: {
        attestation_public_key: Binary;
        proof: Binary;
      };
    }
  | {
      set_power: {
        attestator_id: string;
        power: number;
      };
    }
  | {
      create_client: NewClient;
    }
  | {
      set_owner: {
        owner: string;
      };
    }
  | {
      attest: {
        attestator_id: string;
        attested_data: AttestedData;
        signature: Binary;
      };
    }
  | {
      update_client: {
        attested_data: AttestedData;
        signatures: Signature[];
      };
    };
export type Binary = string;
export type Uint64 = string;
export type QueryMsg =
  | {
      committee: Record<string, never>;
    }
  | {
      attestator: {
        attestator_id: string;
      };
    }
  | {
      attestator_by_key: {
        public_key: Binary;
      };
    }
  | {
      attestators: {
        limit?: number | null;
        start_after?: string | null;
      };
    }
  | {
      client: {
        client_id: number;
      };
    }
  | {
      clients: {
        limit?: number | null;
        start_after?: number | null;
      };
    }
  | {
      updates: {
        client_id: number;
        limit?: number | null;
        start_before?: Uint64 | null;
      };
    }
  | {
      pending: {
        client_id: number;
      };
    }
  | {
      verify_packet: {
        client_id: number;
        commitment: Binary;
        sequence: Uint64;
      };
    };
export type Nullable_Attestator = Attestator | null;
export type Addr = string;
export type ArrayOf_Attestator = Attestator[];
export type ArrayOf_Client = Client[];
export type ArrayOf_Tally = Tally[];
export type ArrayOf_Update = Update[];
export type Verdict = ('attested' | 'not_yet' | 'before_first' | 'frozen') | 'different';

export interface InstantiateMsg {
  /**
   * The sender, if left out.
   */
  owner?: string | null;
}
export interface NewClient {
  chain_id: string;
  channel_id: string;
  first_sequence: Uint64;
  /**
   * The sending end, on that chain.
   */
  port_id: string;
  required_token_power: number;
}
/**
 * Says that the chain had sent these packets on the client's channel by this block.
 */
export interface AttestedData {
  chain_id: string;
  client_to_update: number;
  height: Uint64;
  packet_commitments: PacketCommitment[];
  /**
   * The block's time, in nanoseconds.
   */
  timestamp: Uint64;
}
export interface PacketCommitment {
  /**
   * As ICS-4 defines it.
   */
  commitment: Binary;
  sequence: Uint64;
}
export interface Signature {
  attestator_id: string;
  signature: Binary;
}
export type MigrateMsg = Record<string, never>;
export interface Attestator {
  attestator_id: Addr;
  power: number;
  public_key: Binary;
}
export interface Client {
  chain_id: string;
  channel_id: string;
  client_id: number;
  first_sequence: Uint64;
  frozen_height?: Uint64 | null;
  /**
   * 0 before the first update.
   */
  latest_height: Uint64;
  latest_timestamp: Uint64;
  /**
   * Every packet from the first up to this one, which is left out, is attested.
   */
  next_sequence: Uint64;
  port_id: string;
  required_token_power: number;
}
export interface Committee {
  members: Member[];
  owner: Addr;
}
export interface Member {
  attestator_id: Addr;
  power: number;
}
export interface Tally {
  digest: Binary;
  height: Uint64;
  signers: Member[];
}
export interface Update {
  digest: Binary;
  /**
   * The client's next sequence before it.
   */
  first_sequence: Uint64;
  height: Uint64;
  packets: number;
  /**
   * With those that signed after it was accepted, each at the power that it had then.
   */
  signers: Member[];
  timestamp: Uint64;
}
export interface Verification {
  /**
   * Of the update that has this sequence.
   */
  height?: Uint64 | null;
  verdict: Verdict;
}
