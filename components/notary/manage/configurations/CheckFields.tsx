import { useState } from 'react';
import { AddressField } from '@/components/chain/AddressField';
import { Disclosure } from '@/components/ui/Disclosure';
import { SelectField, TextField } from '@/components/ui/Field';
import { useNetwork } from '@/context/network';
import type { RouteRefs } from '@/lib/notary/admin/messages';
import {
  choiceOf,
  MAX_EXTRA,
  NO_CHECK,
  readRouteChoice,
  routeChoice,
  TYPED,
  type RouteChoice,
} from '@/lib/notary/admin/route-choice';
import { CHECK_NAMES } from '@/lib/notary/admin/words';
import { ROLES, type Configuration, type Role } from '@/lib/notary/queries';
import type { RouteId } from '@/lib/notary/routes';
import { shortAddress } from '@/lib/text/words';
import { CriteriaRows } from '../CriteriaRows';
import { useApp, type ToolProps } from '../tool';

const HINTS = {
  caller: 'Who may notarise. The credential must name the sender.',
  asset: 'What may be notarised. The credential must name the exact terms.',
};

/** The state of `CheckFields`. `routes` has those that differ from `current`, or is the first mistake. */
export function useCheckFields(current?: Configuration) {
  const { chain } = useNetwork();
  const [initial] = useState({
    caller: routeChoice(current?.caller),
    asset: routeChoice(current?.asset),
  });
  const [choices, setChoices] = useState(initial);

  function routes(): RouteRefs | string {
    const changed: RouteRefs = {};
    for (const role of ROLES) {
      if (current && JSON.stringify(choices[role]) === JSON.stringify(initial[role])) continue;
      const route = readRouteChoice(choices[role], chain);
      if (typeof route === 'string') return `${CHECK_NAMES[role]}: ${route}`;
      if (route) changed[role] = route;
    }
    return changed;
  }

  const change = (role: Role, changes: Partial<RouteChoice>) =>
    setChoices({ ...choices, [role]: { ...choices[role], ...changes } });
  return {
    fields: { choices, change, current },
    routes: routes(),
    clear: () => setChoices(initial),
  };
}

export function CheckFields(props: ToolProps & ReturnType<typeof useCheckFields>['fields']) {
  const { settings, me, choices, change, current } = props;
  const own = useApp(settings, me).data?.routes ?? [];
  const official = useApp(settings, settings.authority).data?.routes ?? [];

  function labelOf({ app, id }: RouteId) {
    if (app === me) return `Route ${id} of your app`;
    return `Route ${id} of ${app === settings.authority ? 'the authority’s app' : shortAddress(app)}`;
  }

  return ROLES.map((role) => {
    const { choice, app, id, extra } = choices[role];
    const named = current?.[role];
    const offered = new Map(
      [...own, ...official, ...(named ? [named] : [])].map((each) => [
        choiceOf(each),
        labelOf(each),
      ]),
    );
    const options = [
      ...(choice === '' ? [{ value: '', label: 'Choose one' }] : []),
      ...Array.from(offered, ([value, label]) => ({ value, label })),
      { value: TYPED, label: 'A route of another app' },
      // The contract has no message that takes a check away.
      ...(named ? [] : [{ value: NO_CHECK, label: 'No check' }]),
    ];
    return (
      <fieldset key={role} aria-label={`${role} route`} className="flex min-w-0 flex-col gap-2">
        <SelectField
          label={CHECK_NAMES[role]}
          hint={HINTS[role]}
          options={options}
          value={choice}
          onChange={(chosen) => change(role, { choice: chosen })}
        />
        {choice === TYPED && (
          <>
            <AddressField
              label="App"
              value={app}
              onChange={(typed) => change(role, { app: typed })}
            />
            <TextField
              label="Route number"
              inputMode="numeric"
              value={id}
              onChange={(typed) => change(role, { id: typed })}
            />
          </>
        )}
        {choice !== '' && choice !== NO_CHECK && (
          <Disclosure label={`Extra criteria (${extra.rows.length + extra.kept.length})`}>
            <CriteriaRows
              fields={extra}
              most={MAX_EXTRA}
              onChange={(changed) => change(role, { extra: changed })}
            />
          </Disclosure>
        )}
      </fieldset>
    );
  });
}
