'use client';

import type { ReactNode } from 'react';
import { ContractFacts } from '@/components/chain/ContractFacts';
import { RequireContract } from '@/components/chain/RequireContract';
import { Address } from '@/components/chain/Address';
import { useBank } from './hooks';

function Powers() {
  const bank = useBank().data;
  if (!bank) return null;
  const { owner, oracleOwner } = bank.roles;
  return (
    <ContractFacts contracts={{ redBank: bank.address, oracle: bank.oracle }}>
      <div className="flex flex-wrap items-center gap-x-4">
        {owner.holder && (
          <p>
            Terms and credit lines are set by <Address address={owner.holder} />
          </p>
        )}
        {oracleOwner.holder && (
          <p>
            Prices are set by <Address address={oracleOwner.holder} />
          </p>
        )}
      </div>
    </ContractFacts>
  );
}

/** Needs the network's Red Bank, and ends with who has power over the money in it. */
export function BankPage({ children }: { children: ReactNode }) {
  return (
    <RequireContract name="redBank" eager ownFacts>
      {children}
      <Powers />
    </RequireContract>
  );
}
