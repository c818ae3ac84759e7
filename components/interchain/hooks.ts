import { useChainQuery } from '@/context/chain-query';
import { useNetwork } from '@/context/network';
import { expectKind } from '@/lib/chain/expect-kind';
import { readController } from '@/lib/interchain/controller';
import { readHandshake } from '@/lib/interchain/handshake';

export { useRemoteBalances, useStaking } from '@/components/actions/hooks';

const REFRESH_MS = 3_000;

export function useController(address: string) {
  const { rpc } = useNetwork();
  return useChainQuery(
    [address, 'controller'],
    async () => {
      const controller = await readController(rpc, address).catch(
        expectKind('controller', address),
      );
      return { controller, handshake: await readHandshake(rpc, controller) };
    },
    REFRESH_MS,
  );
}
