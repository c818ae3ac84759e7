import type { Survey } from '@/lib/overview/survey';
import { findDidId } from './dids';
import { profilePath } from './paths';
import { readScore } from './score';

export const survey: Survey = async ({ rpc, address }) => {
  const { chainId, contracts } = rpc.chain;
  const { activityManager: manager, reputation: engine } = contracts;
  const didId = manager && (await findDidId(rpc, manager, { chainId, address }));
  if (!didId || !engine) return { holdings: [] };
  const { score } = await readScore(rpc, engine, didId);
  const values = [`${score.toLocaleString('en-US')} point${score === 1n ? '' : 's'}`];
  return { holdings: [{ label: 'Reputation', href: profilePath(didId), values }] };
};
