import { Button } from '@/components/ui/Button';
import { SubmitButton, type SubmitButtonProps } from '@/components/ui/SubmitButton';
import { useWallet } from '@/context/wallet/provider';

/** The submit button of a form that leads to a transaction. It asks for a wallet first. */
export function ReviewButton(props: SubmitButtonProps) {
  const { connection, openPicker } = useWallet();
  if (connection) return <SubmitButton {...props} />;
  return (
    <Button tone="primary" onClick={openPicker}>
      Connect a wallet to continue
    </Button>
  );
}
