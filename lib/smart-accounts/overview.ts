import { allBalances } from '@/lib/chain/balances';
import { acrossContracts } from '@/lib/overview/gather';
import { knownContracts, type Survey } from '@/lib/overview/survey';
import { shortAddress } from '@/lib/text/words';
import { readSmartAccount } from './account';
import { findAccounts } from './find';
import { accountPath } from './paths';

export const survey: Survey = async ({ rpc, address, saved }) => {
  const known = knownContracts([rpc.chain.contracts.smartAccount], saved.accounts);
  const { items, next } = await findAccounts(rpc, address, known);
  const found = await acrossContracts(items, async (account) => {
    const [{ owner }, coins] = await Promise.all([
      readSmartAccount(rpc, account),
      allBalances(rpc, account),
    ]);
    const held = coins.length > 0 ? coins : ['No coins'];
    const values = owner === address ? held : ['On offer'];
    return {
      holdings: [
        { label: 'Smart account', href: accountPath(account), note: shortAddress(account), values },
      ],
    };
  });
  return next ? { ...found, isPartial: true } : found;
};
