import { useChainTime } from '@/components/chain/use-chain-time';
import { Button } from '@/components/ui/Button';
import { sampleInvoice } from '@/lib/notary/sample-invoice';

export function SampleButton({ onFile }: { onFile: (file: File) => void }) {
  const now = useChainTime();
  if (now === undefined) return null;
  return (
    <Button
      className="self-start"
      onClick={() => onFile(new File([sampleInvoice(Math.floor(now))], 'sample-invoice.xml'))}
    >
      Use a sample invoice
    </Button>
  );
}
