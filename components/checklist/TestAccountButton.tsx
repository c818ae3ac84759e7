import { Button } from '@/components/ui/Button';
import { useWallet } from '@/context/wallet/provider';

/** It is seeded with NFTs and collateral, and has not voted in the checklist's poll. */
const NAME = 'Venus';

export function TestAccountButton({ onConnected }: { onConnected?: () => void }) {
  const { connect, connecting } = useWallet();
  async function use() {
    if (await connect({ kind: 'built-in', name: NAME })) onConnected?.();
  }
  return (
    <Button tone="primary" size="small" busy={Boolean(connecting)} onClick={() => void use()}>
      Start with a test account
    </Button>
  );
}
