import * as v from 'valibot';
import type { Rpc } from '@/lib/chain/rpc';
import type { ContractCall, Describe } from '@/lib/tx/describer';
import type { Description, Row } from '@/lib/tx/record';
import { oneOf, variant } from '@/lib/tx/variants';

export const STAKE_LINK = { label: 'Open staking', href: '/stake' };
export const ESCROW_LINK = { label: 'Open the vote escrow', href: '/stake/escrow' };

export const MINTER_POWERS =
  'A minter can give anyone voting power, and with it a share of rewards.';

/** Describes with the contract's state at hand. Without it no amount has a unit, so nothing is said. */
export function withState<Subject extends { contract: string }, State>(
  read: (rpc: Rpc, contract: string) => Promise<State>,
  link: Description['link'],
  describe: Describe<Subject & { state: State }>,
): Describe<Subject> {
  return async (subject, context) => {
    const description = await read(context.rpc, subject.contract)
      .then((state) => describe({ ...subject, state }, context))
      .catch(() => undefined);
    return description && { ...description, link };
  };
}

/** The row of a field that may be left out. */
export const rowIf = <Value>(value: Value | null | undefined, row: (value: Value) => Row): Row[] =>
  value === null || value === undefined ? [] : [row(value)];

export const addressRow = (label: string, address: string | null | undefined): Row[] =>
  rowIf(address, (address) => ({ label, address }));

export const describeGov = (what: string) =>
  oneOf<ContractCall>(
    variant('set_gov', { gov: v.string() }, ({ gov }) => ({
      title: `Offer the governor’s role over ${what}`,
      rows: addressRow('New governor', gov),
    })),
    variant('accept_gov', {}, () => ({ title: `Become the governor of ${what}`, rows: [] })),
  );
