import * as v from 'valibot';
import { fromCoin } from '@/lib/amount/amount';
import { coinFields } from '@/lib/chain/schemas';
import { claimText, EXPIRY_CLAIM, SERIAL_CLAIM, tryCredential } from '@/lib/credentials';
import { toMillis } from '@/lib/text/time';
import type { ContractCall } from '@/lib/tx/describer';
import type { Row } from '@/lib/tx/record';
import { variant } from '@/lib/tx/variants';
import type { Rpc } from '@/lib/chain/rpc';
import { readChecks } from './checks';
import { base64Text } from './criteria';
import { notaryFee } from './fee';
import { formatMoney, formatShare } from './money';
import { assetPath } from './paths';
import { readConfiguration, readSettings, tariffOf } from './queries';
import { assetIdOf, parseTerms, type Terms } from './terms';

const BOOKKEEPING = ['iss', 'iat', 'exp', EXPIRY_CLAIM, SERIAL_CLAIM];

function shownRows(whose: string, presentation: string | null | undefined): Row[] {
  if (!presentation) return [];
  const shown = tryCredential(presentation);
  const label = `${whose} issuer`;
  if (!shown) return [{ label, text: 'A credential that cannot be read' }];
  const names = Object.keys(shown.claims).filter((name) => !BOOKKEEPING.includes(name));
  const claims = names.map((name) => `${name}: ${claimText(shown.claims[name])}`);
  return [
    { label, text: shown.issuer ?? 'Not named' },
    { label: 'Made public', text: [...claims, 'its dates and serial'].join('; ') },
  ];
}

/** What the chain adds to the message: the fee, and what a record made today would be worth. */
async function outlook(rpc: Rpc, notary: string, configurationId: number, terms: Terms) {
  const [settings, configuration, { time }] = await Promise.all([
    readSettings(rpc, notary),
    readConfiguration(rpc, notary, configurationId),
    rpc.status(),
  ]);
  const assurance = configuration && (await readChecks(rpc, settings, configuration)).assurance;
  const tariff = tariffOf(settings, terms.value.asset.denom);
  const fee = tariff && { units: notaryFee(terms.value, tariff), asset: settings.feeAsset };
  return {
    rows: fee ? [{ label: 'Notary’s fee', amount: fee }] : [],
    warnings: [
      ...(assurance?.tone === 'warn' ? [`${assurance.title}. ${assurance.meaning}`] : []),
      ...(terms.maturity * 1000 <= toMillis(time) ? ['Its due date has already passed.'] : []),
    ],
  };
}

export const describeNotarise = variant(
  'notarise',
  {
    notary_info_id: v.number(),
    asset_data: base64Text,
    verifier_input: v.nullish(base64Text),
    caller_presentation: v.nullish(base64Text),
    owner: v.nullish(v.string()),
    max_notarise_fee: v.nullish(v.strictObject(coinFields)),
  },
  async (fields, { contract, sender }: ContractCall, { rpc }) => {
    const terms = parseTerms(fields.asset_data);
    if (!terms) return undefined;
    const { notary_info_id: id, max_notarise_fee: limit } = fields;
    const { rows, warnings } = await outlook(rpc, contract, id, terms).catch(() => ({
      rows: [],
      warnings: ['Its configuration could not be read, so what it checks is unknown.'],
    }));
    return {
      title: `Notarise an invoice for ${formatMoney(terms.value)}`,
      rows: [
        { label: 'Document’s hash', text: terms.documentHash },
        { label: 'Due', time: terms.maturity * 1000 },
        { label: 'Discount rate', text: formatShare(terms.discountRate) },
        { label: 'Owner', address: terms.owner },
        { label: 'Configuration', text: String(id) },
        ...shownRows('Your', fields.caller_presentation),
        ...shownRows('Asset’s', fields.verifier_input),
        ...rows,
        ...(limit ? [{ label: 'Its limit', amount: fromCoin(rpc.chain, limit) }] : []),
      ],
      warnings: [
        ...warnings,
        ...(terms.owner === sender ? [] : ['Another account will own it, and receive its tokens.']),
      ],
      canChange: true,
      link: { label: 'Open the record', href: assetPath(assetIdOf(fields.asset_data)) },
    };
  },
);
