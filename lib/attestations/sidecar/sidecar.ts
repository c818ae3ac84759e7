import { ChainUnreachableError } from '@/lib/chain/errors';
import { readProblem } from '@/lib/chain/read-problem';
import type { Rpc } from '@/lib/chain/rpc';
import { toBase64 } from '@/lib/text/bytes';
import { logLine } from '@/lib/text/log-line';
import { errorText } from '@/lib/text/words';
import { unattendedSender } from '@/lib/tx/sender';
import type { Wallet } from '@/lib/wallet/wallet';
import type { Attested } from '../data';
import { readHead } from '../head';
import { updateDigest, type AttestationKey } from '../key';
import { attest } from '../messages';
import {
  attestatorByKey,
  channelOf,
  hasSigned,
  latestUpdates,
  readClients,
  readPending,
  type Client,
} from '../queries';
import { powerOf } from '../rules';
import { ChannelLog } from './channel-log';
import { isBehind, nextUpdates } from './plan';

export interface SidecarOptions {
  /** The contract's chain. Its peers are those that can be attested. */
  rpc: Rpc;
  key: AttestationKey;
  /** Pays the fees. */
  wallet: Wallet;
  report: (line: string) => void;
}

/** One attestator. It stores nothing: the contract says where to go on from. */
export class Sidecar {
  /** By client: the latest height at which nothing was left to sign. */
  private readonly settled = new Map<number, bigint>();
  private readonly troubles = new Map<number, string>();

  constructor(private readonly options: SidecarOptions) {}

  private get contract(): string {
    return this.options.key.venue.contract;
  }

  /** Signs what each client lacks. False if one of them had trouble, which holds up no other. */
  async round(): Promise<boolean> {
    for (const client of await readClients(this.options.rpc, this.contract)) {
      try {
        await this.attend(client);
        this.troubles.delete(client.client_id);
      } catch (error) {
        this.note(client.client_id, error);
      }
    }
    return this.troubles.size === 0;
  }

  private async attend(client: Client): Promise<void> {
    const { rpc, key } = this.options;
    if (client.frozen_height !== null) return;
    const source = rpc.peer(client.chain_id);
    if (!source) throw new Error(`The network file has no chain ${client.chain_id}.`);
    const head = await readHead(source, channelOf(client));
    if (head.nextSequence === 0n) throw new Error('The node does not count the channel’s packets.');
    const isSettled = this.settled.get(client.client_id) === client.latest_height;
    if (isSettled && !isBehind(client, head)) return;

    const me = await attestatorByKey(rpc, this.contract, key.publicKey);
    if (!me) throw new Error('This key is not registered.');
    if (me.power === 0) throw new Error('The owner has given this attestator no power.');
    const due = await this.due(client, new ChannelLog(source, client, head), me.attestator_id);
    if (due.length > 0) await this.submit(due, me.attestator_id);
    else this.settled.set(client.client_id, client.latest_height);
  }

  private async due(client: Client, log: ChannelLog, me: string): Promise<Attested[]> {
    const { rpc, key } = this.options;
    const [[latest], pending] = await Promise.all([
      latestUpdates(rpc, this.contract, client.client_id, 1),
      readPending(rpc, this.contract, client.client_id),
    ]);
    // Others have just moved the client on.
    if ((latest?.height ?? 0n) !== client.latest_height) return [];
    if (latest && latest.height > log.head.height) {
      throw new Error(`It is at height ${latest.height}, which the node has not reached.`);
    }

    // What was accepted without this attestator is read afresh: if it is false, this is a conflict.
    const audit =
      latest && !hasSigned(latest, me)
        ? [await log.updateAt(latest.height, latest.first_sequence)]
        : [];
    const due = [];
    let isInTurn = true;
    for (const update of [...audit, ...(await nextUpdates(client, log))]) {
      const digest = toBase64(updateDigest(key.venue, update));
      const tally = pending.find((each) => each.digest === digest);
      const isEnough = powerOf(tally?.signers ?? []) >= client.required_token_power;
      // A signature that is sent again settles votes whose power has grown since.
      if (!tally || !hasSigned(tally, me) || (isEnough && isInTurn)) due.push(update);
      if (audit.includes(update)) {
        if (digest !== latest?.digest && due.length > 0) return due;
      } else {
        isInTurn &&= isEnough;
      }
    }
    return due;
  }

  private async submit(updates: Attested[], attestator: string): Promise<void> {
    const { rpc, key, wallet, report } = this.options;
    const { address, send } = await unattendedSender(rpc, wallet);
    await send(
      updates.map((update) =>
        attest(this.contract, address, update, { attestator, signature: key.sign(update) }),
      ),
    );
    for (const { clientId, height, packets } of updates) {
      report(`Client ${clientId}: signed height ${height}, packets: ${packets.length}.`);
    }
  }

  private note(clientId: number, error: unknown): void {
    const text =
      error instanceof ChainUnreachableError ? readProblem(error).cause : errorText(error);
    const words = logLine(text);
    if (words !== this.troubles.get(clientId)) {
      this.options.report(`Client ${clientId} is passed over. ${words}`);
    }
    this.troubles.set(clientId, words);
  }
}
