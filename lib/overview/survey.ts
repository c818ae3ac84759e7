import type { Amount } from '@/lib/amount/amount';
import type { Rpc } from '@/lib/chain/rpc';
import type { Message } from '@/lib/tx/message';
import type { TxRecord } from '@/lib/tx/record';

export type ContractList =
  'tokens' | 'collections' | 'sales' | 'controllers' | 'vestings' | 'accounts';

/** The contracts that a person has added to their lists. */
export type SavedContracts = Record<ContractList, readonly string[]>;

/** One address on one chain. */
export interface Subject {
  rpc: Rpc;
  address: string;
  /** It is the connected wallet's, and not one that is watched. */
  isOwn: boolean;
  saved: SavedContracts;
  /** What this browser has sent from that address. */
  records: readonly TxRecord[];
}

export interface PageLink {
  label: string;
  href: string;
}

/** Something that an address has or owes. */
export interface Holding extends PageLink {
  note?: string;
  /** A debt is negative, and text is for what is not money. With only zeros it is not shown. */
  values: readonly (Amount | string)[];
}

/** Most urgent first: what is being lost, what may be, what has a deadline, and what can wait. */
export const URGENCIES = [
  'liquidatable',
  'near-liquidation',
  'stranded',
  'stuck',
  'failed',
  'deadline',
  'refunded',
  'due',
  'rewards',
] as const;

export type Urgency = (typeof URGENCIES)[number];

/** Something that needs attention. */
export interface Alert {
  /** The same each time that it is found. */
  id: string;
  urgency: Urgency;
  /** Within one urgency, the lowest comes first: a health factor, or a time. */
  rank?: bigint | number;
  title: string;
  detail: string;
  /** The page where it is dealt with. */
  action: PageLink;
  /** Messages that pay the address what is due, and cost it nothing but the fee. */
  claim?: readonly Message[];
  /** No transaction of the person's ends it, so they may put it away. */
  canDismiss?: boolean;
}

export interface Findings {
  holdings: readonly Holding[];
  alerts?: readonly Alert[];
  /** There may be more than was looked at. */
  isPartial?: boolean;
}

/** What a feature knows of an address. */
export type Survey = (subject: Subject) => Promise<Findings>;

/** An alert about an amount, unless that is nothing. */
export const claimable = (units: bigint, alert: Alert): Alert[] => (units > 0n ? [alert] : []);

/** The network's contracts of a kind and the person's own, each once. */
export function knownContracts(
  listed: readonly (string | undefined)[],
  saved: readonly string[],
): string[] {
  return [...new Set([...listed, ...saved])].filter((address) => address !== undefined);
}
