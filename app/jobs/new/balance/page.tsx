import { BalanceForm } from '@/components/jobs/templates/BalanceForm';
import { NewJobPage } from '@/components/jobs/NewJobPage';

export default function SendOnBalancePage() {
  return (
    <NewJobPage
      title="Send on a balance"
      about="Send coins once, when an address’s balance passes a level."
    >
      <BalanceForm />
    </NewJobPage>
  );
}
