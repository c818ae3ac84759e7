// Generated from the polls contract by `npm run contracts`. Do not edit.

export type ExecuteMsg =
  | {
      create_poll: {
        options: string[];
        poll_id: string;
        question: string;
      };
    }
  | {
      vote: {
        poll_id: string;
        /**
         * The option's exact text.
         */
        vote: string;
      };
    };
export type QueryMsg =
  | {
      all_polls: Record<string, never>;
    }
  | {
      poll: {
        poll_id: string;
      };
    }
  | {
      vote: {
        address: string;
        poll_id: string;
      };
    }
  | {
      list_polls: {
        /**
         * 10 when left out, and 50 at most.
         */
        limit?: number | null;
        /**
         * The id of the last poll on the previous page.
         */
        start_after?: string | null;
      };
    };
export type Addr = string;

export interface InstantiateMsg {
  /**
   * Recorded, but has no powers. The sender when left out.
   */
  admin?: string | null;
}
export type MigrateMsg = Record<string, never>;
export interface AllPollsResponse {
  polls: Poll[];
}
export interface Poll {
  creator: Addr;
  /**
   * Each option's text with its number of votes.
   */
  options: [string, number][];
  question: string;
}
export interface ListPollsResponse {
  polls: ListedPoll[];
  /**
   * The number of polls in the contract.
   */
  total: number;
}
export interface ListedPoll {
  creator: Addr;
  options: [string, number][];
  poll_id: string;
  question: string;
}
export interface PollResponse {
  poll?: Poll | null;
}
export interface VoteResponse {
  vote?: Ballot | null;
}
export interface Ballot {
  option: string;
}
