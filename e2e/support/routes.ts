export interface Route {
  path: string;
  /** Text that the page shows only once it has its data. */
  shows: RegExp;
}

export const POLL_LIST: Route = { path: '/polls', shows: /polls, newest first$/ };

export const ROUTES: readonly Route[] = [
  { path: '/', shows: /^Chain time$/ },
  { path: '/activity', shows: /^Nothing yet$/ },
  POLL_LIST,
  { path: '/polls/new', shows: /^Link name$/ },
  { path: '/polls/pluto', shows: /^5 voters$/ },
  { path: '/deploy', shows: /^Migration admin$/ },
  { path: '/settings', shows: /^Block [\d,]+$/ },
];
