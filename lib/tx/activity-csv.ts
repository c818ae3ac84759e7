import type { Amount } from '@/lib/amount/amount';
import { formatSymbol, plainDigits } from '@/lib/amount/format';
import { toCsv, type Cell } from '@/lib/text/csv';
import { packetsOf, type Effect, type TxRecord } from './record';

const HEADINGS = [
  'Signed (UTC)',
  'Chain',
  'Sender',
  'Description',
  'State',
  'Packets',
  'Change',
  'Asset',
  'Denom or contract',
  'Fee paid',
  'Fee asset',
  'Memo',
  'Problem',
  'Block',
  'Hash',
];

const amountCells = (amount: Amount): Cell[] => [
  { digits: plainDigits(amount) },
  formatSymbol(amount.asset),
];

function effectCells(effect: Effect | undefined): Cell[] {
  if (!effect) return ['', '', ''];
  if (effect.kind === 'nft')
    return [{ digits: effect.arrives ? '1' : '-1' }, `NFT ${effect.tokenId}`, effect.contract];
  return [
    ...amountCells(effect.change),
    effect.kind === 'token' ? effect.contract : effect.change.asset.denom,
  ];
}

/** A row for each change. A fee stands in only one, so that every column can be summed. */
function rowsOf(record: TxRecord): Cell[][] {
  const { state } = record;
  const height = 'height' in state ? state.height : undefined;
  const effects = (state.status === 'confirmed' && state.effects) || [];
  const fees = height === undefined ? [] : record.fee;
  const isUnread = state.status === 'confirmed' && !state.effects;
  const problem =
    state.status === 'failed'
      ? state.problem.cause
      : isUnread
        ? 'The node did not say what it changed.'
        : '';

  return Array.from({ length: Math.max(1, effects.length, fees.length) }, (_, row) => [
    {
      digits: new Date(record.signedAt)
        .toISOString()
        .replace('T', ' ')
        .replace(/\.\d+Z/, ''),
    },
    record.chainId,
    record.sender,
    record.descriptions.map(({ title }) => title).join(' / '),
    state.status,
    packetsOf(record)
      .map(({ outcome }) => outcome ?? 'in flight')
      .join(' / '),
    ...effectCells(effects[row]),
    ...(fees[row] ? amountCells(fees[row]) : ['', '']),
    record.memo,
    problem,
    { digits: String(height ?? '') },
    record.hash,
  ]);
}

export const activityCsv = (records: readonly TxRecord[]): string =>
  toCsv([HEADINGS, ...records.flatMap(rowsOf)]);
