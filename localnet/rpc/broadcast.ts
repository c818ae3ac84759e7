import { ExecTxResult, type TxResult } from 'cosmjs-types/tendermint/abci/types';
import type { Chain } from '../chain/chain';
import { sha256 } from '../sdk/address';
import { toHash } from '../sdk/bytes';
import { ChainError } from '../sdk/errors';
import { base64Bytes } from '../sdk/wire-fields';
import { defineMethod } from './method';
import { resultJson } from './transactions';

export interface Admission {
  hash: string;
  /** Says only whether the transaction entered a block. What its messages did is in `record`. */
  check: ExecTxResult;
  record?: TxResult;
}

export function broadcast(chain: Chain, tx: Uint8Array): Admission {
  const hash = toHash(sha256(tx));
  try {
    return { hash, check: ExecTxResult.fromPartial({}), record: chain.submit(tx) };
  } catch (error) {
    if (!(error instanceof ChainError)) throw error;
    const { code, codespace } = error.kind;
    return { hash, check: ExecTxResult.fromPartial({ code, codespace, log: error.message }) };
  }
}

function broadcasting(reply: (admission: Admission) => unknown) {
  return defineMethod({ tx: base64Bytes }, (chain, { tx }) => {
    if (chain.transactions.byHash(sha256(tx))) throw new Error('tx already exists in cache');
    return reply(broadcast(chain, tx));
  });
}

const broadcastSync = broadcasting(({ hash, check: { code, log, codespace } }) => ({
  code,
  data: '',
  log,
  codespace,
  hash,
}));

export const broadcastMethods = {
  broadcast_tx_sync: broadcastSync,
  broadcast_tx_async: broadcastSync,
  broadcast_tx_commit: broadcasting(({ hash, check, record }) => ({
    check_tx: resultJson(check),
    tx_result: resultJson(record?.result ?? ExecTxResult.fromPartial({})),
    hash,
    height: String(record?.height ?? 0),
  })),
};
