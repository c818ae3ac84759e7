import { allBalances } from '@/lib/chain/balances';
import { destinationOf } from '@/lib/ibc/channels';
import { contractPort } from '@/lib/ibc/routes';
import { acrossContracts } from '@/lib/overview/gather';
import type { Survey } from '@/lib/overview/survey';
import { controllerPath, readController } from './controller';

export const survey: Survey = ({ rpc, address, saved }) =>
  acrossContracts(saved.controllers, async (controller) => {
    const { owner, account } = await readController(rpc, controller);
    if (owner !== address) return { holdings: [] };
    const page = { label: 'Interchain account', href: controllerPath(controller) };
    if (!account) return { holdings: [{ ...page, values: ['Opening'] }] };

    const host = await destinationOf(rpc, {
      port: contractPort(controller),
      channelId: account.channelId,
    });
    const coins = host.rpc && (await allBalances(host.rpc, account.address));
    const values = coins?.length ? coins : [coins ? 'No coins' : 'Cannot be read'];
    return { holdings: [{ ...page, note: `On ${host.name}, without what is staked`, values }] };
  });
