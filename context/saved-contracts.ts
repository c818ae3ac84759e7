import * as v from 'valibot';
import type { ContractList } from '@/lib/overview/survey';
import { browserStore } from '@/lib/storage/browser-store';
import { versioned } from '@/lib/storage/stored';
import { useNetwork } from './network';
import { useStored } from './stored';

const format = versioned(1, v.array(v.string()));

/**
 * The addresses that a person has added to one of their lists, on this network. `dismissed` holds
 * the ids of the overview's notices that they have put away.
 */
export function useSavedContracts(list: ContractList | 'watched' | 'dismissed') {
  const key = `orrery/${list}/${useNetwork().id}`;
  const [saved = [], setSaved] = useStored(key, format);
  // Read afresh, as a change may come long after this render, or follow another.
  const stored = () => format.decode(browserStore.get(key)) ?? [];
  return {
    saved,
    add: (address: string) => setSaved([...new Set([...stored(), address])]),
    remove: (address: string) => setSaved(stored().filter((other) => other !== address)),
  };
}
