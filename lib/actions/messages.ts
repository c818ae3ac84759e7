import { toCoin, type Amount } from '@/lib/amount/amount';
import { toBase64, toUtf8 } from '@/lib/text/bytes';

export type ActionKind =
  'send' | 'delegate' | 'undelegate' | 'claim' | 'vote' | 'transfer' | 'execute' | 'raw';

/** A CosmosMsg, for an account that a contract controls. A transfer's timeout is filled in later. */
export type RemoteMessage =
  | {
      ibc: {
        transfer: {
          channel_id: string;
          to_address: string;
          amount: object;
          timeout: { timestamp: string };
        };
      };
    }
  | { bank: object }
  | { staking: object }
  | { distribution: object }
  | { gov: object }
  | { wasm: object }
  | { stargate: object };

export const VOTE_OPTIONS = {
  yes: 'Yes',
  no: 'No',
  abstain: 'Abstain',
  no_with_veto: 'No, with veto',
};

export const send = (to: string, amount: Amount): RemoteMessage => ({
  bank: { send: { to_address: to, amount: [toCoin(amount)] } },
});

export const stake = (
  kind: 'delegate' | 'undelegate',
  validator: string,
  amount: Amount,
): RemoteMessage => ({
  staking: { [kind]: { validator, amount: toCoin(amount) } },
});

export const claimRewards = (validator: string): RemoteMessage => ({
  distribution: { withdraw_delegator_reward: { validator } },
});

export const vote = (
  field: 'option' | 'vote',
  proposal: number,
  option: string,
): RemoteMessage => ({
  gov: { vote: { proposal_id: proposal, [field]: option } },
});

export const transfer = (channelId: string, to: string, amount: Amount): RemoteMessage => ({
  ibc: {
    transfer: {
      channel_id: channelId,
      to_address: to,
      amount: toCoin(amount),
      timeout: { timestamp: '0' },
    },
  },
});

export const executeContract = (
  contract: string,
  json: string,
  funds: Amount | undefined,
): RemoteMessage => ({
  wasm: {
    execute: {
      contract_addr: contract,
      msg: toBase64(toUtf8(json)),
      funds: funds ? [toCoin(funds)] : [],
    },
  },
});

export const raw = (typeUrl: string, base64: string): RemoteMessage => ({
  stargate: { type_url: typeUrl, value: base64 },
});
