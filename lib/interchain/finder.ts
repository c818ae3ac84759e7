import { byArtifact, type Finder } from '@/lib/search/query';
import { controllerPath } from './controller';

export const finder: Finder = {
  contract: byArtifact('ica_controller', 'Interchain account', controllerPath),
};
