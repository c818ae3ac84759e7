import * as v from 'valibot';

export const MAX_MESSAGES = 20;

/** The contract takes no later expiry: the last second of the year 9999. */
const LAST_SECOND = 253_402_300_799;

const upTo = (most: number) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(most));

export const nonceSchema = v.pipe(
  v.string(),
  v.check((digits) => /^(0|[1-9]\d{0,19})$/.test(digits) && BigInt(digits) < 2n ** 64n),
);

/** The fields of `execute_signed`. */
export const ACTION_FIELDS = {
  msgs: v.pipe(v.array(v.unknown()), v.minLength(1), v.maxLength(MAX_MESSAGES)),
  signed: v.strictObject({
    chain_id: v.pipe(v.string(), v.maxLength(64)),
    account: v.pipe(v.string(), v.maxLength(128)),
    generation: upTo(2 ** 32 - 1),
    /** Seconds since 1970. */
    expires: upTo(LAST_SECOND),
    signature: v.pipe(v.string(), v.base64()),
  }),
  nonce: nonceSchema,
};

export const actionSchema = v.object(ACTION_FIELDS);

export type SignedAction = v.InferOutput<typeof actionSchema>;

export type UnsignedAction = Omit<SignedAction, 'signed'> & {
  signed: Omit<SignedAction['signed'], 'signature'>;
};

export const withSignature = (action: UnsignedAction, signature: string): SignedAction => ({
  ...action,
  signed: { ...action.signed, signature },
});

/** Random, so that one owner's browsers need not agree on the next. */
export const newNonce = (): string => crypto.getRandomValues(new BigUint64Array(1)).join('');
