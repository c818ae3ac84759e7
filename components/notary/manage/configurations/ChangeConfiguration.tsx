import { useState } from 'react';
import { HandoverForm, OWN_ADDRESS } from '@/components/tx/Handover';
import { Tabs } from '@/components/ui/Tabs';
import { changeRoutes } from '@/lib/notary/admin/messages';
import { toNotary } from '@/lib/notary/messages';
import type { Configuration } from '@/lib/notary/queries';
import { NotaryForm } from '../../NotaryForm';
import type { ToolProps } from '../tool';
import { CheckFields, useCheckFields } from './CheckFields';

const TABS = [
  { value: 'checks', label: 'Checks' },
  { value: 'admin', label: 'Admin' },
  { value: 'remove', label: 'Remove' },
] as const;

type ChangeProps = ToolProps & { configuration: Configuration; close: () => void };

function ChecksForm({ settings, me, configuration, close }: ChangeProps) {
  const { fields, routes } = useCheckFields(configuration);

  function messages() {
    if (typeof routes === 'string') return routes;
    if (Object.keys(routes).length === 0) return 'Nothing has changed.';
    return [changeRoutes(settings.address, me, configuration.id, routes)];
  }

  return (
    <NotaryForm messages={messages()} action="Review checks" onSent={close}>
      <CheckFields settings={settings} me={me} {...fields} />
    </NotaryForm>
  );
}

export default function ChangeConfiguration(props: ChangeProps) {
  const { settings, me, configuration } = props;
  const [tab, setTab] = useState<(typeof TABS)[number]['value']>('checks');
  const notary_info_id = configuration.id;
  return (
    <>
      <Tabs label="What to change" tabs={TABS} value={tab} onChange={setTab} />
      {tab === 'checks' && <ChecksForm {...props} />}
      {tab === 'admin' && (
        <HandoverForm
          atOnce
          as={NotaryForm}
          message={(new_admin) =>
            new_admin === me
              ? OWN_ADDRESS
              : toNotary(settings.address, me, { update_admin: { notary_info_id, new_admin } })
          }
        />
      )}
      {tab === 'remove' && (
        <NotaryForm
          messages={[toNotary(settings.address, me, { remove_notary_info: { notary_info_id } })]}
          action="Review removal"
        >
          <p>Its records stay. Nothing more can be notarised under it.</p>
        </NotaryForm>
      )}
    </>
  );
}
