import { State } from 'cosmjs-types/ibc/core/channel/v1/channel';
import * as v from 'valibot';
import { parseAddress } from '../../sdk/address';
import { jsonBytes, toBase64, toHex } from '../../sdk/bytes';
import type { Context } from '../../sdk/context';
import { ChainError, failingAs, SDK } from '../../sdk/errors';
import { base64Bytes, objectOf, u64, type FieldsOf } from '../../sdk/wire-fields';
import { queryBalance, queryBalances, querySupply } from '../bank/queries';
import { allChannels, findChannel } from '../ibc/state';
import { bondDenom } from '../staking/params';
import { parseContractJson } from './contract-json';
import { redact } from './errors';
import { channelJson } from './ibc-json';
import { querySmart } from './smart-query';
import { delegationsJson, fullDelegationJson, validatorsJson } from './staking-answers';
import { codes, contracts, contractStorage } from './state';
import { parseFields, variantOf } from './variants';

const READ_GAS = 1_000;

/** A failure of the query system, which a contract can tell from a failure of what it asked. */
class SystemError extends Error {
  constructor(readonly json: object) {
    super();
  }
}

type Answer = (context: Context, fields: unknown, caller: string) => Uint8Array;

/** An answer that is not bytes is sent as JSON. */
function answering<Shape extends v.ObjectEntries>(
  shape: Shape,
  answer: (context: Context, fields: FieldsOf<Shape>, caller: string) => object,
): Answer {
  const schema = objectOf(shape);
  return (context, fields, caller) => {
    const result = answer(context, parseFields(schema, fields), caller);
    return result instanceof Uint8Array ? result : jsonBytes(result);
  };
}

function findContract(context: Context, addr: string) {
  const contract = contracts(context).get(parseAddress(context.prefix, addr));
  if (!contract) throw new SystemError({ no_such_contract: { addr } });
  return contract;
}

const holder = ({ prefix }: Context, address: string) =>
  failingAs(SDK.invalidAddress, () => parseAddress(prefix, address));

const storageOf = (context: Context, address: string) =>
  contractStorage(context, parseAddress(context.prefix, address));

const portFor = (context: Context, caller: string, named?: string | null) =>
  named || (contracts(context).get(caller)?.ibcPortId ?? '');

const text = v.string();
const bound = v.nullish(base64Bytes);

const ANSWERS = new Map(
  Object.entries({
    'bank.balance': answering({ address: text, denom: text }, (context, { address, denom }) => ({
      amount: queryBalance(context, holder(context, address), denom),
    })),
    'bank.all_balances': answering({ address: text }, (context, { address }) => ({
      amount: queryBalances(context, holder(context, address)).balances,
    })),
    'bank.supply': answering({ denom: text }, (context, { denom }) => ({
      amount: querySupply(context, denom),
    })),
    'ibc.port_id': answering({}, (context, _, caller) => ({ port_id: portFor(context, caller) })),
    'ibc.channel': answering(
      { channel_id: text, port_id: v.nullish(text) },
      (context, fields, caller) => {
        const channel = findChannel(
          context,
          portFor(context, caller, fields.port_id),
          fields.channel_id,
        );
        return { channel: channel?.state === State.STATE_OPEN ? channelJson(channel) : undefined };
      },
    ),
    'ibc.list_channels': answering({ port_id: v.nullish(text) }, (context, fields, caller) => {
      const port = portFor(context, caller, fields.port_id);
      const open = allChannels(context).filter(
        ({ portId, state }) => portId === port && state === State.STATE_OPEN,
      );
      context.gas.consume(READ_GAS * open.length, 'IterNextFlat');
      return { channels: open.map(channelJson) };
    }),
    'staking.bonded_denom': answering({}, (context) => ({ denom: bondDenom(context) })),
    'staking.all_validators': answering({}, (context) => ({ validators: validatorsJson(context) })),
    'staking.validator': answering({ address: text }, (context, { address }) => ({
      validator: validatorsJson(context).find((each) => each.address === address) ?? null,
    })),
    'staking.all_delegations': answering({ delegator: text }, (context, { delegator }) => ({
      delegations: delegationsJson(context, delegator),
    })),
    'staking.delegation': answering({ delegator: text, validator: text }, (context, fields) => ({
      delegation: fullDelegationJson(context, fields.delegator, fields.validator),
    })),
    'wasm.smart': answering({ contract_addr: text, msg: base64Bytes }, (context, fields) => {
      findContract(context, fields.contract_addr);
      return querySmart(context, fields.contract_addr, fields.msg);
    }),
    'wasm.raw': answering(
      { contract_addr: text, key: base64Bytes },
      (context, { contract_addr, key }) =>
        storageOf(context, contract_addr).get(key) ?? new Uint8Array(),
    ),
    'wasm.raw_range': answering(
      {
        contract_addr: text,
        start: bound,
        end: bound,
        limit: v.pipe(v.number(), v.safeInteger()),
        order: text,
      },
      (context, { contract_addr, start, end, limit, order }) => {
        const reverse = order === 'descending';
        const range = { start: start ?? undefined, end: end ?? undefined, reverse };
        const data: string[][] = [];
        for (const { key, value } of storageOf(context, contract_addr).range(range)) {
          if (data.length >= limit) return { data, next_key: toBase64(key) };
          context.gas.consume(30 + 3 * (key.length + value.length), 'IterNextFlat');
          data.push([toBase64(key), toBase64(value)]);
        }
        return { data, next_key: null };
      },
    ),
    'wasm.contract_info': answering({ contract_addr: text }, (context, { contract_addr }) => {
      const { codeId, creator, admin, ibcPortId, ibc2PortId } = findContract(
        context,
        contract_addr,
      );
      const ports = { ibc_port: ibcPortId || undefined, ibc2_port: ibc2PortId || undefined };
      return {
        code_id: Number(codeId),
        creator,
        admin: admin || undefined,
        pinned: false,
        ...ports,
      };
    }),
    'wasm.code_info': answering({ code_id: u64 }, (context, { code_id }) => {
      const code = codes(context).get(code_id);
      if (!code) throw new SystemError({ no_such_code: { code_id: Number(code_id) } });
      return { code_id: Number(code_id), creator: code.creator, checksum: toHex(code.codeHash) };
    }),
  }),
);

/** Answers a contract's question about the chain, in CosmWasm's two layers of result. */
export function answerChainQuery(
  context: Context,
  caller: string,
  request: Uint8Array,
): Uint8Array {
  context.gas.consume(READ_GAS, 'contract sub-query');
  try {
    const { name, fields } = variantOf(parseContractJson(v.unknown(), request));
    const answer = ANSWERS.get(name);
    const kind = name === 'stargate' ? 'Stargate queries are disabled on this chain' : name;
    if (!answer) throw new SystemError({ unsupported_request: { kind } });
    return jsonBytes({ ok: { ok: toBase64(answer(context, fields, caller)) } });
  } catch (error) {
    if (error instanceof ChainError) return jsonBytes({ ok: { error: redact(error) } });
    if (error instanceof SystemError) return jsonBytes({ error: error.json });
    if (!(error instanceof SyntaxError)) throw error;
    const invalid_request = { error: error.message, request: toBase64(request) };
    return jsonBytes({ error: { invalid_request } });
  }
}
