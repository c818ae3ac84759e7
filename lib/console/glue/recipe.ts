import type { Recipe } from '@/lib/deploy/recipe';
import type { InstantiateMsg } from './generated';

export const recipe: Recipe = [
  {
    key: 'glue',
    artifact: 'glue',
    label: 'Orrery glue example',
    instantiateMsg: (): InstantiateMsg => ({
      about: {
        dependencies: [{ id: 'orrery:names', version_req: ['>=1.0.0', '<2.0.0'] }],
        metadata: 'An example for the console. Its dependency is declared and never called.',
      },
      counter: { start: 0 },
      jar: {},
      notes: {},
    }),
  },
];
