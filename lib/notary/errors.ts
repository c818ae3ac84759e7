import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';
import { ROLES } from './queries';
import { refusalProblem, REFUSALS } from './refusals';

const OTHER = { pattern: '', cause: 'the verifier refused.', nextStep: 'The details say why.' };

const CHECK_ERRORS = ROLES.flatMap((role) =>
  [...Object.values(REFUSALS), OTHER].map(({ pattern, ...words }) => ({
    pattern: new RegExp(`${role === 'caller' ? 'Caller' : 'Asset'} check failed: (?:${pattern})`),
    ...refusalProblem(role, words),
  })),
);

export const DUPLICATE = {
  cause: 'This document is already notarised under this configuration.',
  nextStep: 'It cannot be notarised there again, on any terms.',
};

export const FEE_ABOVE_LIMIT = {
  cause: 'The notary’s fee is above your limit.',
  nextStep: 'Check the fee, and raise the limit if you accept it.',
};

export const NO_RATE = {
  cause: 'The notary has no rate for this currency, so it cannot work out its fee.',
  nextStep: 'Ask its authority to set one.',
};

export const NO_CONFIGURATION = {
  cause: 'There is no such configuration. It may have been removed.',
  nextStep: 'Choose another.',
};

export const NOTARY_ERRORS: readonly ErrorRule[] = [
  ...CHECK_ERRORS,
  { pattern: /Document already notarised|Asset already notarised/, ...DUPLICATE },
  { pattern: /Fee above the limit/, ...FEE_ABOVE_LIMIT },
  rule(
    /Fee not paid/,
    'The coins attached do not cover the notary’s fee.',
    'Its rates may have changed. Look at the fee again.',
  ),
  rule(
    /Owner mismatch/,
    'The owner is not the one inside the asset’s data.',
    'Use the owner that the asset’s credential was issued for.',
  ),
  rule(
    /Asset data is for another/,
    'These terms were drawn up for another sender or configuration.',
    'Drop the document in again to draw up your own.',
  ),
  { pattern: /No conversion rate/, ...NO_RATE },
  rule(
    /Invalid asset data/,
    'The notary cannot accept these terms.',
    'The details name the field.',
  ),
  { pattern: /Notary info not found/, ...NO_CONFIGURATION },
  rule(/Asset not found/, 'The notary has no such record.', 'Check the link and the network.'),
  rule(/Route not found/, 'The verifier has no such route.', 'Register the route first.'),
  rule(
    /Invalid transition/,
    'The asset is not at a stage where that can be done.',
    'Look at its life cycle again.',
  ),
  rule(/Insufficient tokens/, 'You do not hold that many of its tokens.', 'Use a smaller amount.'),
  rule(
    /Unauthorized/,
    'This account does not have the role that this needs.',
    'Switch to the owner’s, the admin’s or the authority’s account.',
  ),
];
