import type { Coin } from 'cosmjs-types/cosmos/base/v1beta1/coin';
import { writeCoins, type Call } from './call';

export const MAX_COINS = 10;
const MAX_LINK_LENGTH = 400_000;
const COIN = /^(\d{1,77})([a-zA-Z][\w/:.-]{2,127})$/;

export const consolePath = (contract: string): string => `/console/${contract}`;

/** The call is in the fragment, which a browser sends to no server. */
export function linkTo(call: Call, chainId: string): { path: string; fragment: string } {
  const fields = new URLSearchParams({ v: '1', call: call.kind });
  // Any other call has an address, which tells its chain.
  if (call.kind === 'instantiate') fields.set('on', chainId);
  if ('codeId' in call) fields.set('code', String(call.codeId));
  if ('label' in call) fields.set('label', call.label);
  if ('admin' in call) fields.set('admin', call.admin);
  if ('funds' in call && call.funds.length > 0) fields.set('funds', writeCoins(call.funds));
  if ('json' in call) fields.set('msg', call.json);
  const path = 'contract' in call ? consolePath(call.contract) : '/console/new';
  return { path, fragment: fields.toString() };
}

/** What a link puts into a form, where it is checked like anything typed. */
export interface Filling {
  kind: string;
  /** A chain's id. */
  on?: string;
  json?: string;
  code?: string;
  label?: string;
  admin?: string;
  funds?: Coin[];
}

function readCoins(text: string): Coin[] | undefined {
  const parts = text === '' ? [] : text.split(',');
  const coins = parts.flatMap((part) => {
    const [, amount, denom] = COIN.exec(part.trim()) ?? [];
    return amount && denom ? [{ denom, amount }] : [];
  });
  return coins.length === parts.length && coins.length <= MAX_COINS ? coins : undefined;
}

/** Nothing for a fragment that holds no call. */
export function readLink(fragment: string): { filling?: Filling; mistake?: string } {
  if (fragment.length > MAX_LINK_LENGTH) return { mistake: 'It is over 400,000 characters.' };
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const field = (name: string) => fields.get(name) ?? undefined;
  const kind = field('call');
  if (kind === undefined) return {};
  if ((field('v') ?? '1') !== '1') return { mistake: 'It was made by a later release of Orrery.' };
  const funds = readCoins(field('funds') ?? '');
  if (!funds) return { mistake: `Its funds are not a list of up to ${MAX_COINS} coins.` };
  const [on, json, code, label, admin] = ['on', 'msg', 'code', 'label', 'admin'].map(field);
  return { filling: { kind, on, json, code, label, admin, funds } };
}
