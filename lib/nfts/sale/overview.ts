import { formatAmount } from '@/lib/amount/format';
import { tokenAsset, tokenBalance } from '@/lib/chain/cw20';
import { identifyContract } from '@/lib/chain/identify-contract';
import { acrossContracts } from '@/lib/overview/gather';
import { claimable, knownContracts, type Survey } from '@/lib/overview/survey';
import { salePath } from '../paths';
import { collectProceeds } from './messages';
import { readSale } from './queries';

export const survey: Survey = ({ rpc, address, saved }) =>
  acrossContracts(knownContracts([rpc.chain.contracts.minter], saved.sales), async (at) => {
    const sale = await readSale(rpc, at);
    if (sale.owner !== address) return { holdings: [] };
    const [asset, units, { artifact }] = await Promise.all([
      tokenAsset(rpc, sale.token),
      tokenBalance(rpc, sale.token, at),
      identifyContract(rpc, 'sale', at),
    ]);
    const action = { label: 'Open the sale', href: salePath(at) };
    return {
      holdings: [
        {
          ...action,
          label: sale.name,
          note: 'Sale',
          values: [`${sale.sold} of ${sale.supply} sold`],
        },
      ],
      // The original has no way to pay its proceeds out.
      alerts: claimable(artifact === 'minter' ? units : 0n, {
        id: at,
        urgency: 'rewards',
        title: `${formatAmount({ units, asset })} of sale proceeds`,
        detail: `From ${sale.name}.`,
        action,
        claim: [collectProceeds(at, address)],
      }),
    };
  });
