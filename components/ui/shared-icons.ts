import type * as lucide from 'lucide-react';

/** The Lucide icons that most pages draw. `/icons.svg` holds these and the navigation's. */
export const SHARED_ICONS = [
  'ArrowLeft',
  'Check',
  'CircleAlert',
  'CircleCheck',
  'Copy',
  'FlaskConical',
  'Info',
  'Link2',
  'LoaderCircle',
  'Menu',
  'Monitor',
  'Moon',
  'Search',
  'Sun',
  'TriangleAlert',
  'Wallet',
] satisfies (keyof typeof lucide)[];

export type SharedIcon = (typeof SHARED_ICONS)[number];
