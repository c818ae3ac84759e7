import type { ErrorRule } from '@/lib/tx/describer';
import { rule } from '@/lib/tx/error-rule';

export const VERIFIER_ERRORS: readonly ErrorRule[] = [
  rule(
    /Unauthorised Caller/,
    'Only the app’s admin can change its routes or revoke on them.',
    'Switch to the account that registered the app.',
  ),
  rule(
    /App Already Registered/,
    'That app is already registered.',
    'Add the route to it as its admin, or use another address as the app.',
  ),
  rule(
    /App Is Reserved/,
    'That app was deregistered, and is kept for its former admin.',
    'Use another address as the app.',
  ),
  rule(
    /App Is Not Registered|Route Not Registered/,
    'The verifier has no such route. It may have been removed.',
    'Look at the app’s routes again.',
  ),
  rule(
    /IDX Not In Requirement|Revocation List type/,
    'This route keeps no revocation list.',
    'Switch revocation on for the route first.',
  ),
  rule(
    /Unsupported Key Type|Invalid issuer key/,
    'An issuer’s key is not an Ed25519 public key that can be trusted.',
    'Copy it again from the issuer’s desk.',
  ),
  rule(
    /Unsupported Trust Registry/,
    'This verifier cannot fetch keys from a registry.',
    'Give the issuer’s key itself.',
  ),
  rule(
    /Invalid issuer/,
    'The verifier cannot accept this list of issuers.',
    'The details give the rule.',
  ),
  rule(
    /Invalid criteria: the lists hold/,
    'The route’s revocation list is full.',
    'Reinstate credentials that have expired anyway, or give the issuer a new key.',
  ),
  rule(
    /Invalid criteria/,
    'The verifier cannot accept these criteria.',
    'The details give the rule.',
  ),
  rule(
    /Too many routes|Duplicate route id/,
    'An app holds up to 100 routes, each with its own number.',
    'Remove a route, or use another app.',
  ),
];
