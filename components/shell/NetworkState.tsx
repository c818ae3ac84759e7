import clsx from 'clsx';
import { useLastError } from '@/components/chain/QueryView';
import { networkName } from '@/config/network';
import { useChainStatus } from '@/context/chain-query';
import { useNetwork } from '@/context/network';

export function NetworkState() {
  const { network } = useNetwork();
  const status = useChainStatus();
  const error = useLastError(status);

  let state = { text: 'Connecting…', colour: 'bg-edge' };
  if (error) state = { text: 'Not answering', colour: 'bg-bad' };
  else if (status.data) {
    state = { text: `Block ${status.data.height.toLocaleString('en-US')}`, colour: 'bg-good' };
  }

  return (
    <div className="flex min-w-0 flex-1 items-center gap-2.5">
      <span className={clsx('size-2 shrink-0 rounded-full', state.colour)} />
      <div className="min-w-0 leading-tight">
        <p className="truncate font-medium">{networkName(network)}</p>
        <p className="truncate text-xs text-muted tabular-nums">{state.text}</p>
      </div>
    </div>
  );
}
