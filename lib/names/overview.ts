import { identifyContract } from '@/lib/chain/identify-contract';
import { firstPages } from '@/lib/overview/gather';
import type { Survey } from '@/lib/overview/survey';
import { count } from '@/lib/text/words';
import { namesOf } from './queries';

const NAMED = 3;

export const survey: Survey = async ({ rpc, address }) => {
  const { names } = rpc.chain.contracts;
  if (!names) return { holdings: [] };
  const code = await identifyContract(rpc, 'names', names);
  const { items, isPartial } = await firstPages<string, string>((after) =>
    namesOf(rpc, code, address, after),
  );
  const values = items.length > NAMED ? [count(items.length, 'name')] : items;
  return { holdings: [{ label: 'Names', href: '/names', values }], isPartial };
};
