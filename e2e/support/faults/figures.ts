import { FAULTS } from './faults';
import { ENDINGS, isBrowsersRepeat, type Claim } from './oracle';
import { TWISTS, type Round } from './plan';
import type { FaultProxy } from './proxy';

/** A round, with the hashes that were first broadcast in it. */
export type Played = Round & { hashes: string[] };

const SETTLED = ENDINGS.filter((ending) => ending !== 'unsettled');

/** A row for each fault: how often it struck, and how the transactions under it ended. */
export function byFault(played: Played[], { strikes }: FaultProxy, claims: Claim[]) {
  function row(names: string[]) {
    const rounds = played.filter(({ fault }) => names.includes(fault));
    const hashes = new Set(rounds.flatMap((round) => round.hashes));
    const ended = (as) => claims.filter(({ hash, ending }) => hashes.has(hash) && ending === as);
    return {
      rounds: rounds.length,
      struck: strikes.filter(({ name }) => names.includes(name)).length,
      broadcast: hashes.size,
      ...Object.fromEntries(SETTLED.map((ending) => [ending, ended(ending).length])),
    };
  }
  const names = Object.keys(FAULTS);
  return { ...Object.fromEntries(names.map((name) => [name, row([name])])), all: row(names) };
}

export function totals(played: Played[], { broadcasts }: FaultProxy, claims: Claim[], breaches) {
  const unsent = claims.filter(({ hash }) => !broadcasts.some((one) => one.hash === hash));
  const roundsWith = (twist) => played.filter((round) => round.twist === twist).length;
  return {
    ...Object.fromEntries(TWISTS.slice(1).map((one) => [`Rounds with ${one}`, roundsWith(one)])),
    'Stored, then cut short by a reload': unsent.length,
    'Requests that Chromium itself repeated': broadcasts.filter(isBrowsersRepeat).length,
    ...Object.fromEntries(Object.entries(breaches).map(([name, found]) => [name, found.length])),
  };
}
