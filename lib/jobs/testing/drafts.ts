import { NEW_CONDITION, NEW_VARIABLE, newAction, newDraft } from '../draft/draft';
import { planOf } from '../draft/plan';

export const ALWAYS = { ...NEW_CONDITION, left: '1', right: '0' };

export const fixed = (name, value, more = {}) => ({
  ...NEW_VARIABLE,
  source: 'static',
  name,
  value,
  ...more,
});

/** What the builder makes of a job that always pays `to` one coin, with these changes. */
export function planWith(rpc, to: string, { condition = ALWAYS, action = {}, ...changes }) {
  const actions = [{ ...newAction('uorr'), to, amount: '1', ...action }];
  const draft = {
    ...newDraft('uorr', 'date'),
    rules: [{ condition, actions }],
    funds: [{ denom: 'uorr', amount: '2' }],
  };
  return planOf({ ...draft, ...changes }, rpc, 'UTC');
}
