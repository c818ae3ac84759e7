import { EmptyState } from '@/components/ui/EmptyState';
import { ToolCard } from '@/components/ui/ToolCard';
import { setCloseFactor } from '@/lib/lend/owner-messages';
import { CreditLineForm, StopBorrowingForm } from './BankForms';
import { CloseFactorForm } from './CloseFactorForm';
import { MarketForm } from './MarketForm';
import { PriceForm } from './PriceForm';
import { RoleForms } from './RoleForms';
import type { ToolProps } from './tool';

function CloseFactor({ bank, me }: ToolProps) {
  return (
    <CloseFactorForm
      current={bank.closeFactor}
      message={(value) => setCloseFactor(bank.address, me, value)}
    />
  );
}

export default function Tools({ bank, me }: ToolProps) {
  const { owner, emergencyOwner, oracleOwner } = bank.roles;
  const hasMarkets = bank.markets.length > 0;
  const hasRole = Object.values(bank.roles).some(
    ({ holder, proposed }) => holder === me || proposed === me,
  );
  const tools = [
    ['Markets', MarketForm, owner.holder === me],
    ['Prices', PriceForm, oracleOwner.holder === me && hasMarkets],
    ['Credit lines', CreditLineForm, owner.holder === me && hasMarkets],
    ['Close factor', CloseFactor, owner.holder === me],
    ['Emergency', StopBorrowingForm, emergencyOwner.holder === me && hasMarkets],
    ['Roles', RoleForms, hasRole],
  ] as const;
  const none = (
    <EmptyState title="This account has no role">
      Only the addresses listed here can change the bank or its prices.
    </EmptyState>
  );
  return <ToolCard tools={tools} props={{ bank, me }} none={none} />;
}
