import type { Recipe } from '@/lib/deploy/recipe';
import type { InstantiateMsg } from './generated';

export const recipe: Recipe = [
  {
    key: 'attestation',
    artifact: 'attestation',
    label: 'Orrery attestations',
    instantiateMsg: ({ deployer }): InstantiateMsg => ({ owner: deployer }),
  },
];
