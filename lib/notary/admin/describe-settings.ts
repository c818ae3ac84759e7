import * as v from 'valibot';
import { wireDecimal } from '@/lib/amount/decimal';
import { wholeNumber } from '@/lib/chain/schemas';
import type { ContractCall } from '@/lib/tx/describer';
import { oneOf, variant } from '@/lib/tx/variants';
import { formatDecimal, formatShare } from '../money';
import { readSettings, tariffOf } from '../queries';
import { formatEurPrice } from './rates';

function change<Value>(before: Value | undefined, after: Value, format: (value: Value) => string) {
  return before === undefined ? format(after) : `${format(before)} → ${format(after)}`;
}

export const describeSettings = oneOf<ContractCall>(
  variant(
    'set_currency_conversion_rate',
    { currency: v.string(), rate: wireDecimal },
    async ({ currency, rate }, { contract }, { rpc }) => {
      const before = tariffOf(await readSettings(rpc, contract), currency)?.rate;
      const text = change(before, rate, (value) => `${formatDecimal(value)} EUR`);
      return { title: `Set the rate of ${currency}`, rows: [{ label: 'One unit is', text }] };
    },
  ),
  variant(
    'set_eur_price_in_udt',
    { price: wireDecimal },
    async ({ price }, { contract }, { rpc }) => {
      const { eurPrice, feeAsset } = await readSettings(rpc, contract);
      const text = change(eurPrice, price, (value) => formatEurPrice(value, feeAsset));
      return { title: 'Set the price of a euro', rows: [{ label: 'One euro is', text }] };
    },
  ),
  variant(
    'set_notarisation_fee_rate',
    { rate: wireDecimal },
    async ({ rate }, { contract }, { rpc }) => {
      const text = change((await readSettings(rpc, contract)).feeRate, rate, formatShare);
      return { title: 'Set the notary’s fee rate', rows: [{ label: 'Fee rate', text }] };
    },
  ),
  variant(
    'set_asset_type',
    { asset_type_id: wholeNumber, name: v.string() },
    async ({ asset_type_id, name }, { contract }, { rpc }) => {
      const { assetTypes } = await readSettings(rpc, contract);
      const before = assetTypes.find(({ id }) => id === asset_type_id)?.name;
      return {
        title: `${before === undefined ? 'Add' : 'Rename'} asset type ${asset_type_id}`,
        rows: [{ label: 'Name', text: change(before, name, String) }],
      };
    },
  ),
  variant('update_authority', { new_authority: v.string() }, (fields) => ({
    title: 'Hand over the notary',
    rows: [{ label: 'New authority', address: fields.new_authority }],
    warnings: [
      'It takes effect at once. The new authority sets the rates and receives the fees, and only it can hand the notary back.',
      'New records are vouched for only under the new authority’s own configurations and routes.',
    ],
  })),
);
