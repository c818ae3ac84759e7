import { useChainQuery } from '@/context/chain-query';
import { allBalances } from '@/lib/chain/balances';
import { readSmartAccount } from '@/lib/smart-accounts/account';

export const useSmartAccount = (address: string) =>
  useChainQuery([address, 'smart account'], (rpc) => readSmartAccount(rpc, address));

export const useCoinsOf = (address: string) =>
  useChainQuery(['balances', address], (rpc) => allBalances(rpc, address));
