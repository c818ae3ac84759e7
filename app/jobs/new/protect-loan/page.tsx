import { ProtectLoan } from '@/components/jobs/templates/ProtectLoan';
import { NewJobPage } from '@/components/jobs/NewJobPage';

export default function ProtectLoanPage() {
  return (
    <NewJobPage
      title="Protect my loan"
      about="Set coins aside to repay your Red Bank debt if its health falls."
      also={['redBank']}
    >
      <ProtectLoan />
    </NewJobPage>
  );
}
