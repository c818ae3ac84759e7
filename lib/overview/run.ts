import { readProblem } from '@/lib/chain/read-problem';
import type { Problem } from '@/lib/chain/errors';
import { SURVEYS, type Surveyed } from '@/lib/registry/surveys';
import type { Findings, Holding, SavedContracts, Subject } from './survey';

export const NOTHING_SAVED: SavedContracts = {
  tokens: [],
  collections: [],
  sales: [],
  controllers: [],
  vestings: [],
  accounts: [],
};

/** A subject, and whether its chain is the one that the features' pages act on. */
export interface Place extends Subject {
  isHome: boolean;
}

export function surveysOf({ rpc, saved, isOwn, isHome }: Place): Surveyed[] {
  return SURVEYS.filter(({ keys, list, isPrivate, isHomeOnly, isBalances }) => {
    if (isBalances && isOwn && isHome) return false;
    if ((isPrivate && !isOwn) || (isHomeOnly && !isHome)) return false;
    return (
      !keys || keys.some((key) => key in rpc.chain.contracts) || (list && saved[list].length > 0)
    );
  });
}

function withoutZeros(holdings: readonly Holding[]): Holding[] {
  return holdings
    .map((holding) => ({
      ...holding,
      values: holding.values.filter((value) => typeof value === 'string' || value.units !== 0n),
    }))
    .filter(({ values }) => values.length > 0);
}

/** Only the console reaches a contract that is not on the home chain. */
function consolePath({ keys = [] }: Surveyed, { rpc, isHome }: Place): string | undefined {
  const contract = keys.map((key) => rpc.chain.contracts[key]).find(Boolean);
  return isHome || !contract ? undefined : `/console/${contract}`;
}

export interface Reading {
  findings?: Findings;
  problem?: Problem;
}

/** Never fails, so that one feature cannot take another with it. */
export async function runSurvey(surveyed: Surveyed, place: Place): Promise<Reading> {
  try {
    const { holdings, alerts = [], isPartial } = await (await surveyed.load()).survey(place);
    const href = consolePath(surveyed, place);
    const scope = `${place.rpc.chain.chainId} ${place.address} ${surveyed.href}`;
    return {
      findings: {
        holdings: withoutZeros(holdings).map((holding) => ({
          ...holding,
          href: href ?? holding.href,
        })),
        alerts: alerts.map((alert) => ({
          ...alert,
          id: `${scope} ${alert.id}`,
          action: href ? { label: 'Open the console', href } : alert.action,
        })),
        isPartial,
      },
    };
  } catch (error) {
    return { problem: readProblem(error) };
  }
}
