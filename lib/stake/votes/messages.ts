import { execute, type Execute, type Message } from '@/lib/tx/message';
import type { ExecuteMsg, Logo } from '../generated/ve-token';

const call: Execute<ExecuteMsg> = execute;

export const setMinter = (token: string, gov: string, minter: string, is: boolean): Message =>
  call(token, gov, { set_minters: { contracts: [minter], is_minter: [is] } });

export const mintVotes = (token: string, minter: string, to: string, units: bigint): Message =>
  call(token, minter, { mint: { recipient: to, amount: String(units) } });

export const burnVotes = (token: string, minter: string, user: string, units: bigint): Message =>
  call(token, minter, { burn: { user, amount: String(units) } });

/** A field that is left out stays as it is, and an empty one is cleared. */
export const updateMarketing = (
  token: string,
  manager: string,
  fields: { project?: string; description?: string },
): Message => call(token, manager, { update_marketing: fields });

export const uploadLogo = (token: string, manager: string, logo: Logo): Message =>
  call(token, manager, { upload_logo: logo });
