import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { populate } from '@/lib/deploy/populate';
import { readArtifact } from '@/lib/testing/read-artifact';
import { startTestnet } from '@/localnet/testing';
import { executeMessage, sendMessage } from '@/localnet/testing/client';
import { visit } from '@/localnet/testing/interchain';

/** A data folder with the polls contract, a payment, a vote and a transfer that is not relayed yet. */
export async function recordDataFolder() {
  const localnet = await startTestnet({
    populate: (network) => populate(network, { readArtifact, only: ['polls'] }),
  });
  await localnet.relayer.idle();
  localnet.relayer.setPaused(true);
  const { id, chains } = localnet.network();
  const { polls } = chains[0].contracts;
  const [sender, payee] = [await visit(localnet, 0, 1), await visit(localnet, 0, 2)];
  const { address: receiver } = await visit(localnet, 1, 2);

  const poll = { poll_id: 'kept', question: 'Is it still here?', options: ['Yes', 'No'] };
  const sent = [
    await sender.send(sendMessage(sender, payee.address, '7')),
    await sender.send(executeMessage(sender, polls, { create_poll: poll })),
    await sender.send(executeMessage(sender, polls, { vote: { poll_id: 'kept', vote: 'Yes' } })),
    await sender.transfer({ amount: 25n, denom: 'uorr', receiver }),
  ];
  const facts = {
    id,
    polls,
    poll: await sender.client.queryContractSmart(polls, { poll: { poll_id: 'kept' } }),
    balances: Object.fromEntries(
      await Promise.all(
        [sender, payee].map(async ({ address, query }) => [
          address,
          await query.bank.allBalances(address),
        ]),
      ),
    ),
    transactions: sent.map(({ transactionHash, height }) => ({ hash: transactionHash, height })),
    inFlight: { receiver, amount: '25' },
  };

  // Every transaction is on disk by now, and nothing else is being written.
  const read = (name: string) => readFile(join(localnet.dataDir, name));
  const files = {
    'folder-format.json': await read('format.json'),
    'folder-state.mdb.gz': gzipSync(await read('state.mdb'), { level: 9 }),
    'folder-facts.json': facts,
  };
  await localnet.close();
  return files;
}
