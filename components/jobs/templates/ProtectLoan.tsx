'use client';

import { lazy } from 'react';
import { WalletOnly } from '@/components/tx/WalletOnly';

const LoanForm = lazy(() => import('./LoanForm'));

export function ProtectLoan() {
  return <WalletOnly to="protect its loan">{(me) => <LoanForm me={me} />}</WalletOnly>;
}
