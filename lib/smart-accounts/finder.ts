import { byArtifact, type Finder } from '@/lib/search/query';
import { accountPath } from './paths';

export const finder: Finder = {
  contract: byArtifact('smart_account', 'Smart account', accountPath),
};
