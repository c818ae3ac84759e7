import { toPathSegment } from '@/lib/text/path-segment';

/** Of a DID, or of an address that is linked to one. A path may hold colons as they are. */
export const profilePath = (subject: string): string =>
  `/reputation/${toPathSegment(subject).replaceAll('%3A', ':')}`;

export const OWN_PAGE = { label: 'Open your reputation', href: '/reputation' };
export const MANAGE_PAGE = { label: 'Manage activities', href: '/reputation/manage' };
