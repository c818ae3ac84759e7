import * as v from 'valibot';
import { genesisKeys } from '@/localnet/chain/genesis';
import { allowance, type ChainSpec } from '@/localnet/chain/specs';
import { keyAddress } from '@/localnet/sdk/address';
import type { Coin } from '@/localnet/sdk/coins';
import type { Home } from './home';

const UPLOAD_PERMISSIONS = { everybody: 'Everybody', nobody: 'Nobody' };
export type Uploads = keyof typeof UPLOAD_PERMISSIONS;

const STAKE = { denom: 'stake', amount: 1_000_000_000n };
const KEYRING = ['--keyring-backend', 'test'];

const section = v.looseObject({});
const genesisSchema = v.looseObject({
  app_state: v.looseObject({
    auth: section,
    bank: section,
    wasm: v.looseObject({ params: section }),
  }),
});

interface Holder {
  address: string;
  coins: Coin[];
}

function withState(text: string, holders: Holder[], uploads: Uploads): string {
  const genesis = v.parse(genesisSchema, JSON.parse(text));
  const { auth, bank, wasm } = genesis.app_state;
  auth.accounts = holders.map(({ address }, position) => ({
    '@type': '/cosmos.auth.v1beta1.BaseAccount',
    address,
    account_number: String(position),
  }));
  bank.balances = holders.map(({ address, coins }) => ({
    address,
    coins: coins.map(({ denom, amount }) => ({ denom, amount: String(amount) })),
  }));
  wasm.params.code_upload_access = { permission: UPLOAD_PERMISSIONS[uploads], addresses: [] };
  return JSON.stringify(genesis);
}

/**
 * The one validator has a key and a staking coin of its own, so the built-in accounts start as on
 * the local network, and inflation leaves their assets alone.
 */
export async function writeGenesis(home: Home, spec: ChainSpec, uploads: Uploads): Promise<void> {
  const chain = ['--chain-id', spec.chainId];
  await home.run('init', 'orrery', ...chain, '--default-denom', STAKE.denom);
  const key = await home.run('keys', 'add', 'validator', ...KEYRING, '--output', 'json');
  const validator = v.parse(v.object({ address: v.string() }), JSON.parse(key));

  const builtIn = (await genesisKeys()).map((publicKey) => ({
    address: keyAddress(spec.prefix, publicKey),
    coins: allowance(spec, 'genesis'),
  }));
  const holders = [...builtIn, { address: validator.address, coins: [STAKE] }];
  await home.edit('genesis.json', (text) => withState(text, holders, uploads));

  const stake = `${STAKE.amount}${STAKE.denom}`;
  await home.run('genesis', 'gentx', 'validator', stake, ...chain, ...KEYRING, '--ip', '127.0.0.1');
  await home.run('genesis', 'collect-gentxs');
}
