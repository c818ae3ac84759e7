import { LOCAL_ATTESTATORS } from '@/config/local-accounts';
import { feeAsset } from '@/lib/amount/fee';
import { send } from '@/lib/bank';
import type { Seed } from '@/lib/deploy/recipe';
import { routesFrom, TRANSFER_PORT } from '@/lib/ibc/routes';
import { unattendedSender } from '@/lib/tx/sender';
import { builtInWallet, publishedKey } from '@/lib/wallet/built-in';
import { attestationKey } from './key';
import { createClient, registerAttestator, setPower } from './messages';

const FEE_UNITS = 200_000_000n;

/** Three attestators, of whom any two attest the transfers that the second chain sends here. */
export const seed: Seed = async ({ rpc, accounts: [owner], addressOf }) => {
  if (!owner) return;
  const { chainId, coinType } = rpc.chain;
  const contract = addressOf('attestation');
  const attestators = await Promise.all(
    LOCAL_ATTESTATORS.map(async (account) => ({
      ...(await unattendedSender(rpc, builtInWallet(account))),
      key: attestationKey(await publishedKey(account.mnemonic, coinType), { chainId, contract }),
    })),
  );

  const fees = { units: FEE_UNITS, asset: feeAsset(rpc.chain) };
  await owner.send(attestators.map(({ address }) => send(owner.address, address, fees)));
  await Promise.all(
    attestators.map((each) =>
      each.send([
        registerAttestator(contract, each.address, each.key.registrationFor(each.address)),
      ]),
    ),
  );
  const clients = routesFrom(rpc)
    .slice(0, 1)
    .map(({ destination, counterpartyChannelId }) =>
      createClient(contract, owner.address, {
        chainId: destination.chain.chainId,
        port: TRANSFER_PORT,
        channelId: counterpartyChannelId,
        firstSequence: 1n,
        requiredPower: 2,
      }),
    );
  await owner.send([
    ...attestators.map(({ address }) => setPower(contract, owner.address, address, 1)),
    ...clients,
  ]);
};
