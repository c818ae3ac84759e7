import * as v from 'valibot';
import { queryContract } from './contract';
import { expirationSchema } from './expiration';
import type { Rpc } from './rpc';

const ownershipSchema = v.object({
  owner: v.nullish(v.string(), null),
  pending_owner: v.nullish(v.string(), null),
  pending_expiry: v.nullish(expirationSchema, null),
});

/** Of any contract that uses cw-ownable. It has no owner once that has been given up. */
export const readOwnership = (rpc: Rpc, contract: string) =>
  queryContract(rpc, contract, { ownership: {} }, ownershipSchema);
