import fc from 'fast-check';
import { FAULTS, type FaultName } from './faults';

/** What the fault meets first. From then on it meets every request, until it is lifted. */
export const MOMENTS = ['the checks', 'the broadcast', 'its reply', 'the tracking'] as const;

export const TWISTS = [
  'none',
  'a reload as the wallet signs',
  'a reload during the broadcast',
  'a reload while it is pending',
  'the tab closed during the broadcast',
  'both tabs signing at once',
] as const;

export interface Round {
  fault: FaultName;
  moment: (typeof MOMENTS)[number];
  twist: (typeof TWISTS)[number];
  /** The wallet lowers the gas limit, so that the transaction fails in its block. */
  fails: boolean;
  tab: number;
}

/** Every campaign starts with these, which have each fault, moment, twist and ending. */
const OPENING: [Round['fault'], Round['moment'], Round['twist'], fails?: true][] = [
  ['drop', 'the broadcast', 'both tabs signing at once'],
  ['drop', 'its reply', 'a reload while it is pending'],
  ['429', 'the checks', 'a reload as the wallet signs'],
  ['5xx', 'its reply', 'none', true],
  ['cut-off', 'the broadcast', 'none'],
  ['delay', 'the broadcast', 'a reload during the broadcast'],
  ['lag', 'the tracking', 'none'],
  ['lag', 'the checks', 'a reload as the wallet signs'],
  ['no-index', 'its reply', 'the tab closed during the broadcast', true],
  ['restart', 'its reply', 'none'],
];

const anyRound = fc.record({
  fault: fc.constantFrom(...Object.keys(FAULTS)),
  moment: fc.constantFrom(...MOMENTS),
  twist: fc.constantFrom('none', 'none', 'none', 'none', ...TWISTS),
  fails: fc.constantFrom(false, false, false, true),
  tab: fc.constantFrom(0, 1),
});

const transactionsIn = ({ twist }: Round) => (twist === 'both tabs signing at once' ? 2 : 1);

/** Rounds that broadcast at least `count` transactions. A seed always gives the same ones. */
export function planRounds(seed: number, count: number): Round[] {
  const rounds = OPENING.map(([fault, moment, twist, fails = false], position) => {
    return { fault, moment, twist, fails, tab: position % 2 };
  });
  let planned = rounds.reduce((sum, round) => sum + transactionsIn(round), 0);
  for (const round of fc.sample(anyRound, { seed, numRuns: count, unbiased: true })) {
    if (planned >= count) break;
    rounds.push(round);
    planned += transactionsIn(round);
  }
  return rounds;
}
