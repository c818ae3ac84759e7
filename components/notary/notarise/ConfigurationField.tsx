import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { SelectField, TextField } from '@/components/ui/Field';
import { useChainQuery } from '@/context/chain-query';
import { listConfigurations, ROLES, type Configuration, type Settings } from '@/lib/notary/queries';
import { parseWholeNumber } from '@/lib/text/whole-number';
import { shortAddress } from '@/lib/text/words';

const TYPED = 'typed';

function labelOf(configuration: Configuration, authority: string): string {
  const { id, admin } = configuration;
  const checks = ['no checks', 'one check', 'both checks'][
    ROLES.filter((role) => configuration[role]).length
  ];
  return `${id}: ${checks ?? ''}, by ${admin === authority ? 'the authority' : shortAddress(admin)}`;
}

/** Offers the oldest configurations, and takes the number of any other, also from the link. */
export function useConfigurationField({ address, authority }: Settings) {
  const linked = useSearchParams().get('configuration');
  const [chosen, setChosen] = useState(linked === null ? undefined : TYPED);
  const [typed, setTyped] = useState(linked ?? '');
  const query = useChainQuery(['notary-offered', address], (rpc) =>
    listConfigurations(rpc, address),
  );
  const offered = query.data?.items ?? [];
  // Never a stranger's by default: it may trust anyone.
  const usual = offered.find(({ admin }) => admin === authority);
  const value = chosen ?? (usual ? String(usual.id) : '');
  return {
    id: parseWholeNumber(value === TYPED ? typed : value),
    query,
    field: {
      options: [
        ...(value === '' ? [{ value: '', label: 'Choose one' }] : []),
        ...offered.map((each) => ({ value: String(each.id), label: labelOf(each, authority) })),
        { value: TYPED, label: 'Another, by its number' },
      ],
      ...{ value, setChosen, typed, setTyped },
    },
  };
}

export function ConfigurationField(field: ReturnType<typeof useConfigurationField>['field']) {
  return (
    <>
      <SelectField
        label="Configuration"
        hint="It decides which credentials are needed."
        options={field.options}
        value={field.value}
        onChange={field.setChosen}
      />
      {field.value === TYPED && (
        <TextField
          label="Its number"
          inputMode="numeric"
          value={field.typed}
          onChange={field.setTyped}
        />
      )}
    </>
  );
}
