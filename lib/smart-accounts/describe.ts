import * as v from 'valibot';
import { contractInfo } from '@/lib/chain/contract';
import { unanswered } from '@/lib/chain/errors';
import type { Rpc } from '@/lib/chain/rpc';
import type { ContractCall, ContractDescriber, Describe } from '@/lib/tx/describer';
import { oneOf, variant } from '@/lib/tx/variants';
import { readSmartAccount } from './account';
import { ACTION_FIELDS, nonceSchema } from './action';
import { ACCOUNT_ERRORS } from './errors';
import { accountPath } from './paths';
import { shortfall } from './shortfall';
import { refusalOf } from './standing';
import { describeSteps, guardSteps } from './steps';

const { msgs } = ACTION_FIELDS;

const linkTo = (account: string) => ({ label: 'Open the account', href: accountPath(account) });

async function adminWarnings(rpc: Rpc, account: string, owner?: string): Promise<string[]> {
  const admin = (await contractInfo(rpc, account))?.admin;
  return admin && admin !== owner
    ? [`${admin} can replace the account’s code, and so take all that it holds.`]
    : [];
}

async function describeDeposit(account: string, rpc: Rpc) {
  const { owner } = await readSmartAccount(rpc, account);
  return {
    rows: [{ label: 'Smart account of', address: owner }],
    warnings: await adminWarnings(rpc, account, owner),
  };
}

const describeMessage = oneOf<ContractCall>(
  variant('execute', { msgs }, async (fields, { contract }, context) => ({
    title: 'Act as a smart account',
    ...(await describeSteps(contract, fields.msgs, context)),
  })),
  variant('execute_signed', ACTION_FIELDS, async (action, { contract }, context) => {
    const steps = await describeSteps(contract, action.msgs, context);
    return {
      ...steps,
      title: 'Submit a signed action',
      rows: [
        ...steps.rows,
        { label: 'Expires', time: action.signed.expires * 1000 },
        { label: 'Nonce', text: action.nonce },
      ],
    };
  }),
  variant('cancel_action', { nonce: nonceSchema }, ({ nonce }) => ({
    title: 'Cancel a signed action',
    rows: [{ label: 'Nonce', text: nonce }],
  })),
  variant('cancel_all_actions', {}, () => ({
    title: 'Cancel all signed actions',
    rows: [{ label: 'Covers', text: 'Every action signed so far, in any browser' }],
  })),
  variant('offer_account', { to: v.nullish(v.string()) }, ({ to }) =>
    typeof to === 'string'
      ? {
          title: 'Offer a smart account to a new owner',
          rows: [{ label: 'New owner', address: to }],
          warnings: [
            'Once they accept, all that the account holds is theirs. You cannot take it back.',
          ],
        }
      : { title: 'Withdraw the offer of a smart account', rows: [] },
  ),
  variant('accept_account', {}, async (_, { contract }, { rpc }) => ({
    title: 'Accept a smart account',
    rows: [{ label: 'Open actions', text: 'All are cancelled' }],
    warnings: [
      'Allowances and grants that the account has given to others stay in force.',
      ...(await adminWarnings(rpc, contract).catch(() => [])),
    ],
  })),
);

const describe: Describe<ContractCall> = async (call, context) => {
  const description = await describeMessage(call, context);
  return (
    description && {
      ...description,
      rows: [{ label: 'Account', address: call.contract }, ...description.rows],
      link: linkTo(call.contract),
    }
  );
};

const creationSchema = v.strictObject({ owner: v.nullish(v.string()) });

const describeCreation: Describe<ContractCall> = ({ contract, sender, msg }) => {
  if (!v.is(creationSchema, msg)) return undefined;
  const owner = msg.owner ?? sender;
  return {
    title: 'Create a smart account',
    rows: [{ label: 'Owner', address: owner }],
    warnings: owner === sender ? [] : ['You will have no control over it, or over what it holds.'],
    link: linkTo(contract),
  };
};

const batchSchema = v.object({ msgs });
const signedSchema = v.object({ execute_signed: v.strictObject(ACTION_FIELDS) });

async function check({ contract, msg, funds }: ContractCall, rpc: Rpc) {
  const action = v.is(signedSchema, msg) ? msg.execute_signed : undefined;
  const batch = v.is(v.object({ execute: batchSchema }), msg) ? msg.execute : action;
  if (!batch) return undefined;
  // Why the action no longer stands comes first: a used one has often emptied the account too.
  const refusal = action && (await refusalOf(rpc, action, contract).catch(unanswered));
  if (refusal) return refusal;
  await guardSteps(rpc, contract, batch.msgs);
  return funds.length === 0 ? shortfall(rpc, contract, batch.msgs) : undefined;
}

export const describer: ContractDescriber = {
  errors: ACCOUNT_ERRORS,
  describe,
  describeCreation,
  describeDeposit,
  check,
};
