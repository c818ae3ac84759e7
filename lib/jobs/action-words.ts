import * as v from 'valibot';
import type { Chain } from '@/config/chain';
import { fromCoin } from '@/lib/amount/amount';
import { formatAmount } from '@/lib/amount/format';
import { JsonNumber, writeJson, type Json } from '@/lib/json/value';
import { base64Text, jsonIn } from './engine/fill';
import { attempt } from './engine/mistake';
import { REFERENCE } from './engine/syntax';
import { writeName } from './formula';

const text = v.string();
const coin = v.strictObject({ denom: text, amount: text });
const coins = v.array(coin);

const SEND = v.strictObject({
  generic: v.strictObject({
    bank: v.strictObject({ send: v.strictObject({ to_address: text, amount: coins }) }),
  }),
});
const EXECUTE = v.strictObject({
  generic: v.strictObject({
    wasm: v.strictObject({
      execute: v.strictObject({ contract_addr: text, msg: text, funds: coins }),
    }),
  }),
});
const TRANSFER = v.strictObject({
  ibc_transfer: v.strictObject({
    channel_id: text,
    to_address: text,
    amount: coin,
    timeout_seconds: v.instance(JsonNumber),
  }),
});
const WITHDRAW = v.strictObject({
  withdraw_assets: v.strictObject({
    asset_infos: v.array(v.record(text, v.union([text, v.array(text)]))),
  }),
});
const REPAY = v.strictObject({ repay: v.strictObject({ on_behalf_of: text }) });

const isReference = (field: string) => field.startsWith(REFERENCE);
const shown = (field: string) => (isReference(field) ? `[${writeName(field)}]` : field);

export interface ActionWords {
  text: string;
  /** A `call` is given as its JSON, and so is all of a `raw` message. */
  kind: 'send' | 'transfer' | 'own' | 'call' | 'raw';
}

/** One of a job's messages, with every address in full and each variable in square brackets. */
export function actionWords(chain: Chain, owner: string | undefined, message: Json): ActionWords {
  const worded = (...all: v.InferOutput<typeof coin>[]) =>
    all
      .map((one) =>
        /^\d+$/.test(one.amount) && !isReference(one.denom)
          ? formatAmount(fromCoin(chain, one))
          : `${shown(one.amount)} base units of ${shown(one.denom)}`,
      )
      .join(' and ');
  const raw = `Send the message ${writeJson(message)}`;

  if (v.is(SEND, message)) {
    const { amount, to_address: to } = message.generic.bank.send;
    return {
      text: `Send ${worded(...amount)} to ${shown(to)}`,
      kind: to === owner ? 'own' : 'send',
    };
  }
  if (v.is(TRANSFER, message)) {
    const {
      amount,
      to_address: to,
      channel_id: channel,
      timeout_seconds: wait,
    } = message.ibc_transfer;
    const way = `by ${shown(channel)}, timing out after ${wait.text} seconds`;
    return { text: `Transfer ${worded(amount)} to ${shown(to)} ${way}`, kind: 'transfer' };
  }
  if (v.is(WITHDRAW, message)) {
    const assets = message.withdraw_assets.asset_infos.flatMap((asset) => Object.values(asset));
    const names = assets.map((asset) => [asset].flat().map(shown).join(' '));
    return { text: `Return all ${names.join(' and ')} to the owner`, kind: 'own' };
  }
  if (!v.is(EXECUTE, message)) return { text: raw, kind: 'raw' };

  const { contract_addr: contract, msg, funds } = message.generic.wasm.execute;
  const call = isReference(msg) ? shown(msg) : (base64Text(msg) ?? msg);
  const parsed = attempt(() => jsonIn(call)).value;
  if (
    contract === chain.contracts.redBank &&
    v.is(REPAY, parsed) &&
    parsed.repay.on_behalf_of === owner
  ) {
    return { text: `Repay ${worded(...funds)} of the owner’s Red Bank debt`, kind: 'own' };
  }
  const paying = funds.length > 0 ? `, paying ${worded(...funds)},` : '';
  return { text: `Call ${shown(contract)}${paying} with ${call}`, kind: 'call' };
}
