import { toCoin, type Amount } from '@/lib/amount/amount';
import { toBase64, toUtf8 } from '@/lib/text/bytes';
import { execute, type Execute, type Message } from '@/lib/tx/message';
import type { ExecuteMsg } from './generated/notary';
import type { ExecuteMsg as VerifierMsg } from './generated/verifier';
import type { RouteId } from './routes';
import { termsText, type Terms } from './terms';

export const toNotary: Execute<ExecuteMsg> = execute;

export const toVerifier: Execute<VerifierMsg> = execute;

export interface Notarisation {
  configurationId: number;
  terms: Terms;
  presentations: { caller?: string; asset?: string };
  /** All of it is attached, and what the fee leaves comes back. */
  feeLimit: Amount;
}

const binary = (text: string) => toBase64(toUtf8(text));

export function notarise(notary: string, sender: string, order: Notarisation): Message {
  const { configurationId, terms, presentations, feeLimit } = order;
  const msg: ExecuteMsg = {
    notarise: {
      notary_info_id: configurationId,
      asset_data: binary(termsText(terms)),
      verifier_input: presentations.asset && binary(presentations.asset),
      caller_presentation: presentations.caller && binary(presentations.caller),
      owner: terms.owner,
      max_notarise_fee: toCoin(feeLimit),
    },
  };
  return execute(notary, sender, msg, feeLimit.units > 0n ? [feeLimit] : []);
}

export function setRevoked(
  route: RouteId & { verifier: string },
  sender: string,
  serial: number,
  isRevoked: boolean,
): Message {
  const [revoke, unrevoke] = isRevoked ? [[serial], []] : [[], [serial]];
  const request = { route_id: route.id, revoke, unrevoke };
  return toVerifier(route.verifier, sender, {
    update_revocation_list: { app_addr: route.app, request },
  });
}
