import { expect, test } from 'vitest';
import { amino } from '../actors';
import * as ask from '../ibc-queries';
import type { LinkedNetworks } from '../linked';
import { sign } from '../sign';
import type { Subject } from '../subject';
import { alike } from './ibc-packets';

export function stakingTests({ halley }: LinkedNetworks) {
  const VALIDATOR = alike(/wasmvaloper1\w+/);

  /** Each network has validators of its own, so the two do not get the same bytes. */
  function stake(action: string, amount: string, denom = 'uhal') {
    return async (subject: Subject) => {
      const [{ operatorAddress: validatorAddress }] = (await ask.staking('Validators')(subject))
        .answer.validators;
      const value = {
        delegatorAddress: amino.address,
        validatorAddress,
        amount: { denom, amount },
      };
      const message = { typeUrl: `/cosmos.staking.v1beta1.Msg${action}`, value };
      const { status, log, events } = await subject.broadcast(
        await sign(subject, amino, [message], halley.signing),
      );
      return { status, log, events: events.filter(({ type }) => type !== 'tx') };
    };
  }

  test('has the same coin and unbonding time', async () => {
    const terms = await halley.agree(async (subject) => {
      const { bondDenom, unbondingTime, maxEntries } = (await ask.staking('Params')(subject)).answer
        .params;
      return { bondDenom, unbondingTime, maxEntries };
    });
    expect(terms.bondDenom).toBe('uhal');
  });

  test.each([
    ['Undelegate', '5', 'uhal', 'failed staking/19'],
    ['Delegate', '0', 'uhal', 'failed sdk/18'],
    ['Delegate', '5', 'uusd', 'failed sdk/18'],
    ['Delegate', '9000000000000', 'uhal', 'failed sdk/5'],
  ])('%s of %s%s is %s', async (action, amount, denom, status) => {
    expect(await halley.agree(stake(action, amount, denom))).toMatchObject({ status });
  });

  test('records a delegation', async () => {
    expect(await halley.agree(stake('Delegate', '500'), VALIDATOR)).toMatchObject({ status: 'ok' });
    const { answer } = await halley.agree(
      ask.staking('DelegatorDelegations', { delegatorAddr: amino.address }),
      VALIDATOR,
    );
    expect(answer).toMatchObject({ delegationResponses: [{ balance: { amount: '500' } }] });
    expect(await halley.agree(stake('Undelegate', '501'))).toMatchObject({
      status: 'failed sdk/18',
    });
  });
}
