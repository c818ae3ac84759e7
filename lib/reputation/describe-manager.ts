import * as v from 'valibot';
import { queryContract } from '@/lib/chain/contract';
import { unanswered } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import type { ContractCall, ContractDescriber } from '@/lib/tx/describer';
import { strangerWarnings } from '@/lib/tx/strangers';
import { oneOf, variant } from '@/lib/tx/variants';
import { readConfig } from './activities';
import { nameOfChain } from './dids';
import { MANAGER_ERRORS } from './errors';
import { MANAGE_PAGE, OWN_PAGE } from './paths';

const text = v.string();
const FOR_GOOD = 'The link is public, and this address can never be linked to another DID.';
const OTHER_MANAGER = 'This activity takes its DIDs from another manager, so yours cannot do it.';

const create = variant('create_did', {}, (_, { sender }: ContractCall) => ({
  title: 'Create your DID',
  rows: [{ label: 'Controller', address: sender }],
  warnings: [FOR_GOOD],
  link: OWN_PAGE,
}));

const accountRows = (rpc: Rpc, account: { chain_id: string; address: string }) => [
  { label: 'Chain', text: nameOfChain(rpc, account.chain_id) },
  { label: 'Address', address: account.address },
];

const link = variant(
  'link_address',
  { chain_id: text, address: text, signature: text },
  (account, _: ContractCall, { rpc }) => ({
    title: 'Link an address to your DID',
    rows: accountRows(rpc, account),
    warnings: [FOR_GOOD],
    link: OWN_PAGE,
  }),
);

const unlink = variant(
  'unlink_address',
  { chain_id: text, address: text },
  (account, _: ContractCall, { rpc }) => ({
    title: 'Unlink an address from your DID',
    rows: [
      ...accountRows(rpc, account),
      { label: 'Afterwards', text: 'Its points stay, and it can return only to this DID' },
    ],
    link: OWN_PAGE,
  }),
);

async function activityRows(rpc: Rpc, address: string) {
  const [named, scored] = await Promise.all([
    queryContract(rpc, address, { name: {} }, v.object({ activity_name: text })).catch(unanswered),
    queryContract(rpc, address, { score: {} }, v.object({ activity_score: text })).catch(
      unanswered,
    ),
  ]);
  return [
    ...(named ? [{ label: 'Activity', text: named.activity_name }] : []),
    ...(scored ? [{ label: 'Points', text: scored.activity_score }] : []),
    { label: 'Contract', address },
  ];
}

const register = variant(
  'register_activity',
  { contract_address: text },
  async ({ contract_address: address }, { contract }: ContractCall, { rpc }) => {
    const [rows, strangers, config] = await Promise.all([
      activityRows(rpc, address),
      strangerWarnings(rpc, [address]),
      readConfig(rpc, address).catch(unanswered),
    ]);
    const isForAnother = config && config.manager !== contract;
    const warnings = isForAnother ? [...strangers, OTHER_MANAGER] : strangers;
    return { title: 'Register an activity', rows, warnings, link: MANAGE_PAGE };
  },
);

const remove = variant(
  'remove_activity',
  { contract_address: text },
  async ({ contract_address: address }, _: ContractCall, { rpc }) => ({
    title: 'Remove an activity',
    rows: await activityRows(rpc, address),
    warnings: ['Its points leave every score, until it is registered again.'],
    link: MANAGE_PAGE,
  }),
);

const propose = variant('propose_owner', { owner: v.nullish(text) }, ({ owner }) => ({
  title: owner ? 'Propose a new owner of the activities' : 'Withdraw the proposal of a new owner',
  rows: owner ? [{ label: 'Proposed owner', address: owner }] : [],
  link: MANAGE_PAGE,
}));

const accept = variant('accept_ownership', {}, (_, { sender }: ContractCall) => ({
  title: 'Become the owner of the activities',
  rows: [{ label: 'New owner', address: sender }],
  link: MANAGE_PAGE,
}));

export const describer: ContractDescriber = {
  errors: MANAGER_ERRORS,
  describe: oneOf(create, link, unlink, register, remove, propose, accept),
};
