import type { Chain } from '@/config/chain';
import { knownContracts, type SavedContracts } from '@/lib/overview/survey';

export const knownCollections = ({ contracts }: Chain, saved: SavedContracts): string[] =>
  knownContracts([contracts.collection, contracts.wrappedCollection], saved.collections);
