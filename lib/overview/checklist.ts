import * as v from 'valibot';
import type { Chain } from '@/config/chain';
import { TRANSFER_PORT } from '@/lib/ibc/routes';
import { versioned } from '@/lib/storage/stored';
import { packetsOf, type TxRecord } from '@/lib/tx/record';

/** Stored once the checklist is hidden. */
export const checklistFormat = versioned(1, v.literal(true));

export interface Task {
  id: string;
  title: string;
  href: string;
  /** What to do on that page. */
  how: string;
  isDoneBy: (record: TxRecord, chain: Chain) => boolean;
}

/** A call of one of the network's contracts, told from its others by the review's title. */
const called =
  (key: string, title: RegExp) =>
  ({ contracts, descriptions }: TxRecord, chain: Chain) =>
    contracts.some(
      (address, position) =>
        address === chain.contracts[key] && title.test(descriptions[position]?.title ?? ''),
    );

export const TASKS: readonly Task[] = [
  {
    id: 'vote',
    title: 'Vote in a poll',
    href: '/polls/community-call',
    how: 'Choose an answer and press Review vote. Read what the transaction will do, then sign it.',
    isDoneBy: called('polls', /vote$/i),
  },
  {
    id: 'wrap',
    title: 'Wrap an NFT',
    href: '/nfts/wrap',
    how: 'Tick an NFT and press Review wrap. The review shows it leave and its wrapped twin arrive. If you hold none, buy one under Mint.',
    isDoneBy: called('wrapper', /^Wrap/),
  },
  {
    id: 'loan',
    title: 'Take a loan',
    href: '/lend/markets/uusd?action=borrow',
    how: 'Enter an amount, such as 100, and see your health change before you press Review loan. If you cannot borrow, deposit first.',
    isDoneBy: called('redBank', /^Borrow/),
  },
  {
    id: 'transfer',
    title: 'Send to another chain',
    href: '/transfer',
    how: 'Enter an amount and press Review transfer. Your own address there is filled in. The step is done when the coins arrive.',
    isDoneBy: (record) =>
      packetsOf(record).some(
        ({ source, outcome }) => source.port === TRANSFER_PORT && outcome === 'delivered',
      ),
  },
  {
    id: 'notarise',
    title: 'Notarise an invoice',
    href: '/notary',
    how: 'Press Use a sample invoice, then Get it from the local issuer for your credentials, and review the notarisation.',
    isDoneBy: called('notary', /^Notarise/),
  },
];

/** The tasks lean on what a local chain is seeded with. */
export const hasChecklist = ({ local, contracts }: Chain): boolean =>
  local && ['polls', 'wrapper', 'redBank', 'notary'].every((key) => key in contracts);

export function doneTasks(records: readonly TxRecord[], chain: Chain): Task[] {
  const confirmed = records.filter(({ state }) => state.status === 'confirmed');
  return TASKS.filter(({ isDoneBy }) => confirmed.some((record) => isDoneBy(record, chain)));
}
