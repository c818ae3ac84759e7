import type { Feature } from '@/lib/deploy/recipe';

/** In the order that they are deployed. Each recipe and seed loads when it is first needed. */
export const FEATURES: readonly Feature[] = [
  {
    name: 'polls',
    title: 'Polls',
    contractKeys: ['polls'],
    recipe: () => import('@/lib/polls/recipe'),
    seed: () => import('@/lib/polls/seed'),
  },
];
