import type { MsgClearAdmin, MsgUpdateAdmin } from 'cosmjs-types/cosmwasm/wasm/v1/tx';
import { readAccount } from '@/lib/chain/account';
import type { DescribeContext } from './describer';
import type { Description } from './record';

const linkTo = (contract: string) => ({ label: 'Open the contract', href: `/console/${contract}` });

export async function describeNewAdmin(
  { contract, newAdmin }: MsgUpdateAdmin,
  { rpc }: DescribeContext,
): Promise<Description> {
  const isUnused = await readAccount(rpc, newAdmin).then(
    (account) => !account,
    () => false,
  );
  return {
    title: 'Change a contract’s admin',
    rows: [
      { label: 'Contract', address: contract },
      { label: 'New admin', address: newAdmin },
    ],
    warnings: [
      'The new admin can replace the contract’s code, and so take all that it holds. You cannot undo this.',
      ...(isUnused ? ['The new admin’s address has never been used on this chain. Check it.'] : []),
    ],
    link: linkTo(contract),
  };
}

export function describeNoAdmin({ contract }: MsgClearAdmin): Description {
  return {
    title: 'Remove a contract’s admin',
    rows: [{ label: 'Contract', address: contract }],
    warnings: ['No account can ever replace this contract’s code again, even to mend a fault.'],
    link: linkTo(contract),
  };
}
