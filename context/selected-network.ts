import { useMemo } from 'react';
import * as v from 'valibot';
import { networkSchema, type Network } from '@/config/network';
import {
  networkKey,
  OVERRIDES_PREFIX,
  overridesFormat,
  SAVED_PREFIX,
  savedFormat,
  SELECTION,
  selectionFormat,
  withOverrides,
} from '@/lib/settings/stored-networks';
import { useStored } from './stored';

export interface SelectedNetwork {
  /** Starts every query key and every storage key, so that nothing crosses networks. */
  id: string;
  network: Network;
  /** Whether it is the one that this site was started with. */
  isServed: boolean;
  /** The person chose something that can no longer be read or applied, and has this instead. */
  isFallback: boolean;
}

/** The network chosen in Settings, or else the served one, with the person's own changes. */
export function useSelectedNetwork(served: Network | undefined): SelectedNetwork | undefined {
  const [selection = ''] = useStored(SELECTION, selectionFormat);
  const [saved] = useStored(SAVED_PREFIX + selection, savedFormat);
  const base = saved ?? served;
  const id = saved || !served ? selection : networkKey('site', served);
  const [overrides] = useStored(OVERRIDES_PREFIX + id, overridesFormat);

  return useMemo(() => {
    if (!base) return undefined;
    const changed = overrides && v.safeParse(networkSchema, withOverrides(base, overrides));
    return {
      id,
      network: changed?.success ? changed.output : base,
      isServed: !saved,
      isFallback: (selection !== '' && !saved) || changed?.success === false,
    };
  }, [base, id, overrides, saved, selection]);
}
