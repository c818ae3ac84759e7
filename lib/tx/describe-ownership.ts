import * as v from 'valibot';
import { expirationSchema } from '@/lib/chain/expiration';
import type { ContractCall, Describe } from './describer';
import { expirationRow } from './expiration-row';

const ownershipSchema = v.strictObject({
  update_ownership: v.union([
    v.picklist(['accept_ownership', 'renounce_ownership']),
    v.strictObject({
      transfer_ownership: v.strictObject({
        new_owner: v.string(),
        expiry: v.nullish(expirationSchema),
      }),
    }),
  ]),
});

/** The message of cw-ownable. `what` names the contract. */
export function describeOwnership(what: string): Describe<ContractCall> {
  return ({ msg }) => {
    const parsed = v.safeParse(ownershipSchema, msg);
    if (!parsed.success) return undefined;
    const action = parsed.output.update_ownership;
    if (action === 'accept_ownership') return { title: `Become the owner of ${what}`, rows: [] };
    if (action === 'renounce_ownership') {
      const warnings = ['Nobody can ever again do what only the owner can.'];
      return { title: `Give up ownership of ${what}`, rows: [], warnings };
    }
    const { new_owner: owner, expiry } = action.transfer_ownership;
    return {
      title: `Offer ownership of ${what}`,
      rows: [{ label: 'New owner', address: owner }, ...(expiry ? [expirationRow(expiry)] : [])],
    };
  };
}
