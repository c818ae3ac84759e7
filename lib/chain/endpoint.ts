import * as v from 'valibot';
import { EndpointError, NodeError, WrongChainError } from './errors';
import { JsonRpcClient } from './json-rpc';
import { wireInteger, wireTime } from './wire';

export interface ChainStatus {
  height: bigint;
  /** The latest block's time, in nanoseconds. */
  time: bigint;
}

const statusSchema = v.object({
  node_info: v.object({ network: v.string() }),
  sync_info: v.object({ latest_block_height: wireInteger, latest_block_time: wireTime }),
});

/** One node. No answer of its is used until it has named the right chain. */
export class Endpoint {
  private readonly client: JsonRpcClient;
  private verified: Promise<unknown> | undefined;

  constructor(
    readonly url: string,
    private readonly chainId: string,
  ) {
    this.client = new JsonRpcClient(url);
  }

  status(): Promise<ChainStatus> {
    const status = this.request('status', {}, statusSchema).then(({ node_info, sync_info }) => {
      if (node_info.network !== this.chainId) {
        throw new WrongChainError(node_info.network, this.chainId);
      }
      return { height: sync_info.latest_block_height, time: sync_info.latest_block_time };
    });
    this.verified ??= status;
    status.catch(() => (this.verified = undefined));
    return status;
  }

  /** The first call shares a batch with the check of the chain id, which saves a round trip. */
  async call<Result>(
    method: string,
    params: object,
    schema: v.GenericSchema<unknown, Result>,
  ): Promise<Result> {
    const verified = this.verified ?? this.status();
    const result = this.request(method, params, schema);
    result.catch(() => undefined);
    await verified;
    return result;
  }

  private async request<Result>(
    method: string,
    params: object,
    schema: v.GenericSchema<unknown, Result>,
  ) {
    const reply = await this.client.call(method, params).catch((error: unknown) => {
      // Whatever answers at this address after an outage may be another chain.
      if (!(error instanceof NodeError)) this.verified = undefined;
      throw error;
    });
    const parsed = v.safeParse(schema, reply);
    if (!parsed.success) throw new EndpointError(`its answer to ${method} could not be read`);
    return parsed.output;
  }
}
