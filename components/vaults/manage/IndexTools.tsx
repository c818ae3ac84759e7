import { TransactionForm } from '@/components/tx/TransactionForm';
import { ToolCard } from '@/components/ui/ToolCard';
import { collectFees } from '@/lib/vaults/index-vault/messages';
import { supplyOf } from '@/lib/vaults/index-vault/preview';
import type { FormProps } from '../index-vault/form-parts';
import { InvestForm } from './InvestForm';
import { RebalanceForm } from './RebalanceForm';
import { RoleForm } from './RoleForm';
import { SafetyForms } from './SafetyForms';

function FeesForm({ me, vault }: FormProps) {
  const isDue = supplyOf(vault) > vault.minted;
  return (
    <TransactionForm
      messages={isDue ? [collectFees(vault.address, me)] : 'No fees are due.'}
      action="Collect fees"
    >
      <p>
        Anyone can mint the shares that are due to the two receivers. Every deposit and withdrawal
        does so too.
      </p>
    </TransactionForm>
  );
}

const TOOLS = [
  ['Invest', InvestForm],
  ['Rebalance', RebalanceForm],
  ['Safety', SafetyForms],
  ['Fees', FeesForm],
  ['Roles', RoleForm],
] as const;

export default function IndexTools(props: FormProps) {
  return <ToolCard title="Index vault" tools={TOOLS} props={props} />;
}
