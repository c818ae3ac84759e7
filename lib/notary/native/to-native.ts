import * as v from 'valibot';
import { wholeNumber } from '@/lib/chain/schemas';
import { fromUtf8 } from '@/lib/text/bytes';
import type { Message, ModuleMessage } from '@/lib/tx/message';
import { nativeInfoSchema, nativeRoutes } from './contract-shapes';
import { MSG } from './msg-service';
import { VerifiablePresentation } from './types';

const optionalText = v.nullish(v.string());

/** Strict, so that a message with a field that its native form lacks stays a contract call. */
const callSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.partial(
    v.strictObject({
      notarise: v.strictObject({
        notary_info_id: wholeNumber,
        asset_data: v.string(),
        verifier_input: optionalText,
        caller_presentation: optionalText,
        owner: optionalText,
        max_notarise_fee: v.nullish(v.strictObject({ denom: v.string(), amount: v.string() })),
      }),
      register_notary_info: v.strictObject({
        asset_type_id: wholeNumber,
        notary_info: v.nullish(nativeInfoSchema),
        ...nativeRoutes,
      }),
      update_verifier_routes: v.strictObject({ notary_info_id: wholeNumber, ...nativeRoutes }),
      update_admin: v.strictObject({ notary_info_id: wholeNumber, new_admin: v.string() }),
      remove_notary_info: v.strictObject({ notary_info_id: wholeNumber }),
      set_currency_conversion_rate: v.strictObject({ currency: v.string(), rate: v.string() }),
      set_eur_price_in_udt: v.strictObject({ price: v.string() }),
      set_notarisation_fee_rate: v.strictObject({ rate: v.string() }),
    }),
  ),
  v.maxEntries(1),
);

function native(name: string, fields: object): ModuleMessage | undefined {
  const request = Object.entries(MSG).find(([each]) => each === name)?.[1].request;
  return request && { typeUrl: request.typeUrl, value: request.fromPartial(fields) };
}

/**
 * A call to the notary contract as a message of d.notary.v1. Nothing where the specification has
 * none, as for the life cycle and tokens.
 */
export function toNative(message: Message): Message | undefined {
  if (message.typeUrl !== '/cosmwasm.wasm.v1.MsgExecuteContract') return undefined;
  const { sender, msg, funds } = message.value;
  const call = v.safeParse(callSchema, fromUtf8(msg));
  if (!call.success) return undefined;

  const { notarise } = call.output;
  if (!notarise) {
    const [name, fields] = Object.entries(call.output)[0] ?? [''];
    return funds.length === 0 ? native(name, { sender, ...fields }) : undefined;
  }

  // The chain takes the fee itself. What was attached was the most that it could be, and still is.
  const max_notarise_fee = notarise.max_notarise_fee ?? funds[0];
  const built = native('notarise', { sender, ...notarise, max_notarise_fee });
  const presentation = notarise.caller_presentation;
  if (!built || !presentation) return built;
  const value = VerifiablePresentation.encode({ presentation }).finish();
  return { ...built, extensionOption: { typeUrl: VerifiablePresentation.typeUrl, value } };
}
