import { SelectField } from '@/components/ui/Field';
import { chainName } from '@/config/network';
import { useNetwork } from '@/context/network';
import { routesFrom } from '@/lib/ibc/routes';
import type { DraftAction } from '@/lib/jobs/draft/draft';
import { coinField } from '@/lib/jobs/draft/fields';
import { jsonField, messageField } from '@/lib/jobs/draft/json-fields';
import { targetField } from '@/lib/jobs/draft/rules';
import { CheckedField, CoinField, type Editing } from '../create/fields';
import { bind } from './ListEditor';
import { PickField } from './PickField';
import { JSON_HINT } from './SourceForms';

const TITLES = {
  send: 'Send coins',
  call: 'Call a contract',
  transfer: 'Transfer to another chain',
  raw: 'Any other message',
};

export function ActionEditor(editing: Editing<DraftAction>) {
  const { value: action, onChange } = editing;
  const { type } = action;
  const { rpc, chain } = useNetwork();
  const field = bind(editing);
  const routes = routesFrom(rpc).map(({ channelId, destination }) => ({
    value: channelId,
    label: chainName(destination.chain),
  }));

  return (
    <>
      <PickField
        label="Do"
        choices={routes.length > 0 ? ['send', 'call', 'transfer', 'raw'] : ['send', 'call', 'raw']}
        titleOf={(each) => TITLES[each]}
        value={type}
        onChange={(next) =>
          onChange({ ...action, type: next, channel: action.channel || (routes[0]?.value ?? '') })
        }
      />
      {type === 'transfer' && (
        <SelectField label="To chain" options={routes} {...field('channel')} />
      )}
      {type === 'raw' ? (
        <CheckedField
          label="CosmosMsg"
          rows={5}
          hint={JSON_HINT}
          read={jsonField}
          {...field('json')}
        />
      ) : (
        <>
          <CheckedField
            label={type === 'call' ? 'Contract' : 'Recipient'}
            hint="An address, or $name."
            read={() => targetField(action, rpc)}
            {...field('to')}
          />
          {type === 'call' && (
            <CheckedField
              label="Message"
              rows={4}
              hint={JSON_HINT}
              read={messageField}
              {...field('json')}
            />
          )}
          <CoinField
            label={type === 'call' ? 'Coins to attach' : 'Amount'}
            hint="An amount, or $name in base units."
            value={action}
            onChange={(coin) => onChange({ ...action, ...coin })}
            read={(coin) => coinField(coin, chain)}
          />
        </>
      )}
    </>
  );
}
