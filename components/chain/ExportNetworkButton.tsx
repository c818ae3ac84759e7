import { Download } from 'lucide-react';
import { Button } from '@/components/ui/Button';
import { useNetwork } from '@/context/network';
import { networkFileText } from '@/config/write-network';

/** Downloads the network in use, with the person's own endpoints and contracts. */
export function ExportNetworkButton() {
  const { network, chain } = useNetwork();

  function download() {
    const link = document.createElement('a');
    link.href = `data:application/json;charset=utf-8,${encodeURIComponent(networkFileText(network))}`;
    link.download = `${chain.chainId}.network.json`;
    link.click();
  }

  return (
    <Button onClick={download}>
      <Download />
      Download the network file
    </Button>
  );
}
