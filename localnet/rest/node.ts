import { blockId, header } from '../rpc/header';
import { nodeInfo } from '../rpc/status';
import { get } from './route';

const SERVICE = '/cosmos/base/tendermint/v1beta1';

export const nodeRoutes = [
  get(`${SERVICE}/node_info`, (chain) => {
    const { id, ...info } = nodeInfo(chain);
    return {
      default_node_info: { ...info, default_node_id: id },
      application_version: { name: 'orrery', app_name: 'orrery', build_deps: [] },
    };
  }),
  get(`${SERVICE}/syncing`, () => ({ syncing: false })),
  get(`${SERVICE}/blocks/latest`, (chain) => {
    const { height } = chain.latest();
    const { chain_id, time } = header(chain, height);
    const block = { header: { chain_id, height: String(height), time } };
    const hash = Buffer.from(blockId(chain, height).hash, 'hex').toString('base64');
    return { block_id: { hash }, block, sdk_block: block };
  }),
  get('/cosmos/base/node/v1beta1/config', ({ spec }) => ({ minimum_gas_price: spec.gasPrice })),
];
