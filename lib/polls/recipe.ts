import type { Recipe } from '@/lib/deploy/recipe';
import type { InstantiateMsg } from './generated';

export const recipe: Recipe = [
  {
    key: 'polls',
    artifact: 'polls',
    label: 'Orrery polls',
    instantiateMsg: (): InstantiateMsg => ({}),
  },
];
