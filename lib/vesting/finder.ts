import { byArtifact, type Finder } from '@/lib/search/query';
import { vestingPath } from './path';

export const finder: Finder = { contract: byArtifact('vesting', 'Vesting contract', vestingPath) };
