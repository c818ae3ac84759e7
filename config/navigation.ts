import { History, House, Rocket, Settings, Vote, type LucideIcon } from 'lucide-react';

export interface NavigationGroup {
  title: string;
  pages: { href: string; title: string; icon: LucideIcon }[];
}

/** Only pages that work are listed. */
export const NAVIGATION: readonly NavigationGroup[] = [
  {
    title: 'Account',
    pages: [
      { href: '/', title: 'Home', icon: House },
      { href: '/activity', title: 'Activity', icon: History },
    ],
  },
  {
    title: 'Community',
    pages: [{ href: '/polls', title: 'Polls', icon: Vote }],
  },
  {
    title: 'Network',
    pages: [
      { href: '/deploy', title: 'Deploy', icon: Rocket },
      { href: '/settings', title: 'Settings', icon: Settings },
    ],
  },
];
