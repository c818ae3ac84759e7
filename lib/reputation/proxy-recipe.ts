import type { Recipe } from '@/lib/deploy/recipe';
import type { InstantiateMsg } from './generated/proxy';

/** For a chain that activities ask about. One proxy serves any number of them. */
export const recipe: Recipe = [
  {
    key: 'activityProxy',
    artifact: 'activity_proxy',
    label: 'Orrery activity proxy',
    instantiateMsg: (): InstantiateMsg => ({}),
  },
];
