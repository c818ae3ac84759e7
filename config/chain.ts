import * as z from 'zod/mini';
import { DENOM_PATTERN, endpoint, flag, isLoopback, text } from './fields';

const numberBetween = (least: number, most: number, whole: boolean) => {
  const error = `expected a ${whole ? 'whole ' : ''}number from ${least} to ${most}`;
  const fits = (value: number) => value >= least && value <= most && (!whole || value % 1 === 0);
  return z.number(error).check(z.refine(fits, error));
};

const httpsLink = text.check(z.regex(/^https:\/\//, 'expected an https:// address'));

const assetSchema = z.object({
  denom: text.check(z.regex(new RegExp(`^${DENOM_PATTERN}$`), 'expected a denom such as uosmo')),
  symbol: text,
  decimals: numberBetween(0, 36, true),
  name: z.optional(text),
  logo: z.optional(httpsLink),
});

export const chainSchema = z
  .object(
    {
      chainId: text.check(z.regex(/^[\w.-]{1,50}$/, 'expected a chain id such as osmosis-1')),
      name: z.optional(text),
      /** Tried in order. */
      rpc: z.tuple([endpoint], endpoint, 'expected a list of at least one address'),
      /** The app never calls these. Wallets need one to add the chain. */
      rest: z._default(z.array(endpoint, 'expected a list of addresses'), []),
      bech32Prefix: text.check(
        z.toLowerCase(),
        z.regex(/^[a-z][a-z0-9]{0,29}$/, 'expected a prefix such as osmo'),
      ),
      gasPrice: text.check(
        z.overwrite((price) => price.replace(/(?<=\d)\s+(?=[a-z])/i, '')),
        z.regex(
          new RegExp(`^\\d+(\\.\\d{1,18})?${DENOM_PATTERN}$`),
          'expected a price and a denom such as 0.025uosmo',
        ),
      ),
      /** The gas limit is the simulated gas times this. */
      gasMultiplier: z._default(numberBetween(1, 10, false), 1.4),
      coinType: z._default(numberBetween(0, 2 ** 31 - 1, true), 118),
      /** Nodes before CometBFT 0.37 send events as base64. That is detected unless this is set. */
      eventEncoding: z.optional(z.enum(['text', 'base64'], 'expected "text" or "base64"')),
      local: flag,
      testnet: flag,
      assets: z._default(
        z
          .array(assetSchema, 'expected a list of assets')
          .check(z.maxLength(2_000, { error: 'has over 2,000 assets', abort: true })),
        [],
      ),
      /** A transaction's page, with `{hash}` where its hash goes. */
      explorerTx: z.optional(httpsLink),
      contracts: z._default(
        z.record(z.string(), text.check(z.toLowerCase()), 'expected names with their addresses'),
        {},
      ),
    },
    'expected a chain',
  )
  .check(
    z.superRefine((chain, context) => {
      const remote = [...chain.rpc, ...chain.rest].find((url) => !isLoopback(url));
      if (chain.local && remote) {
        const message = `a local chain runs on this computer, but ${remote} is elsewhere`;
        context.addIssue({ code: 'custom', path: ['local'], message });
      }
      chain.assets.forEach(({ denom }, index) => {
        if (chain.assets.findIndex((asset) => asset.denom === denom) < index) {
          const message = `${denom} is listed twice`;
          context.addIssue({ code: 'custom', path: ['assets', index, 'denom'], message });
        }
      });
    }),
  );

export type Chain = z.output<typeof chainSchema>;
