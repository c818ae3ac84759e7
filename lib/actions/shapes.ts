import * as v from 'valibot';
import { coinFields } from '@/lib/chain/schemas';

const text = v.string();
export const coin = v.strictObject(coinFields);
const stake = v.strictObject({ validator: text, amount: coin });
const option = v.picklist(['yes', 'no', 'abstain', 'no_with_veto']);
const only = <Name extends string, Value extends v.GenericSchema>(name: Name, value: Value) =>
  v.strictObject(v.entriesFromList([name], value));

export const SEND = only(
  'bank',
  only('send', v.strictObject({ to_address: text, amount: v.array(coin) })),
);
export const DELEGATE = only('staking', only('delegate', stake));
export const UNDELEGATE = only('staking', only('undelegate', stake));
export const CLAIM = only(
  'distribution',
  only('withdraw_delegator_reward', only('validator', text)),
);
export const VOTE = only(
  'gov',
  only(
    'vote',
    v.union([
      v.strictObject({ proposal_id: v.number(), option }),
      v.strictObject({ proposal_id: v.number(), vote: option }),
    ]),
  ),
);
export const TRANSFER = only(
  'ibc',
  only(
    'transfer',
    v.strictObject({
      channel_id: text,
      to_address: text,
      amount: coin,
      timeout: only('timestamp', text),
    }),
  ),
);
export const EXECUTE = only(
  'wasm',
  only(
    'execute',
    v.strictObject({ contract_addr: text, msg: v.pipe(text, v.base64()), funds: v.array(coin) }),
  ),
);
