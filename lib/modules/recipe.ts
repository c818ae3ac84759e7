import type { Recipe } from '@/lib/deploy/recipe';
import type { InstantiateMsg as ClientMsg } from './generated/ibc-client';
import type { InstantiateMsg as ModuleMsg } from './generated/remote-polls';
import { REMOTE_POLLS } from './names';

/** The same on every chain. The client comes last, as it registers only a contract that exists. */
export const recipe: Recipe = [
  {
    key: 'voterAccount',
    artifact: 'job_account',
    label: 'Orrery voter account template',
    instantiateMsg: ({ deployer }) => ({ owner: deployer }),
  },
  {
    key: 'remotePolls',
    artifact: 'remote_polls',
    label: 'Orrery remote polls',
    instantiateMsg: ({ addressOf }): ModuleMsg => ({
      client: addressOf('ibcClient'),
      polls: addressOf('polls'),
      account_template: addressOf('voterAccount'),
    }),
  },
  {
    key: 'ibcClient',
    artifact: 'ibc_client',
    label: 'Orrery IBC client and host',
    instantiateMsg: ({ deployer, addressOf }): ClientMsg => ({
      owner: deployer,
      modules: [
        { module: { ...REMOTE_POLLS, version: '1.0.0' }, address: addressOf('remotePolls') },
      ],
    }),
  },
];
