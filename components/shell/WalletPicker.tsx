import { ProblemNotice } from '@/components/chain/ProblemNotice';
import { Badge } from '@/components/ui/Badge';
import { Button } from '@/components/ui/Button';
import { ExternalLink } from '@/components/ui/Link';
import { Notice } from '@/components/ui/Notice';
import { LOCAL_ACCOUNTS } from '@/config/local-accounts';
import { EXTENSION_IDS, EXTENSIONS } from '@/config/wallets';
import { useNetwork } from '@/context/network';
import { useWallet } from '@/context/wallet/provider';
import type { WalletChoice } from '@/context/wallet/session';

function useChoose() {
  const { connect, closePicker } = useWallet();
  return async (choice: WalletChoice) => {
    if (await connect(choice)) closePicker();
  };
}

export function BuiltInAccounts() {
  const choose = useChoose();
  const { connecting } = useWallet();
  return (
    <section aria-labelledby="built-in" className="flex flex-col gap-2 border-t pt-4">
      <h3 id="built-in" className="font-semibold">
        Built-in wallet
      </h3>
      <p className="text-muted">
        Test accounts for this local chain. Their keys are public, and they sign with no prompt.
      </p>
      <div className="flex flex-wrap gap-2">
        {LOCAL_ACCOUNTS.map(({ name }) => (
          <Button
            key={name}
            size="small"
            busy={connecting?.kind === 'built-in' && connecting.name === name}
            onClick={() => void choose({ kind: 'built-in', name })}
          >
            {name}
          </Button>
        ))}
      </div>
    </section>
  );
}

export function WalletPicker() {
  const choose = useChoose();
  const { chain } = useNetwork();
  const { connecting, failure } = useWallet();
  const failed = failure?.choice.kind === 'extension' ? failure.choice.id : undefined;
  const missing = failed && !(failed in window) ? EXTENSIONS[failed] : undefined;

  return (
    <>
      <div className="flex flex-col gap-2">
        {EXTENSION_IDS.map((id) => (
          <button
            key={id}
            type="button"
            onClick={() => void choose({ kind: 'extension', id })}
            className="flex h-12 items-center justify-between rounded-lg border px-4 font-medium hover:bg-sunken"
          >
            {EXTENSIONS[id].label}
            {id in window ? <Badge tone="good">Installed</Badge> : <Badge>Not found</Badge>}
          </button>
        ))}
      </div>
      {connecting?.kind === 'extension' && (
        <Notice tone="accent" busy title={`Waiting for ${EXTENSIONS[connecting.id].label}`}>
          Unlock it and approve the request there.
        </Notice>
      )}
      {failure && (
        <ProblemNotice problem={failure.problem}>
          {missing?.download && (
            <ExternalLink href={missing.download}>Get {missing.label}</ExternalLink>
          )}
        </ProblemNotice>
      )}
      {chain.local && <BuiltInAccounts />}
    </>
  );
}
