import { PaymentForm } from '@/components/jobs/templates/PaymentForm';
import { NewJobPage } from '@/components/jobs/NewJobPage';

export default function RecurringPaymentPage() {
  return (
    <NewJobPage
      title="Recurring payment"
      about="Send the same amount at a steady pace. You can cancel it at any time."
    >
      <PaymentForm />
    </NewJobPage>
  );
}
