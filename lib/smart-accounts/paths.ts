import { toPathSegment } from '@/lib/text/path-segment';

export const accountPath = (address: string): string => `/smart-accounts/${toPathSegment(address)}`;

export const checkPath = (address: string): string =>
  `/smart-accounts/check?contract=${encodeURIComponent(address)}`;

export const SUBMIT_PATH = '/smart-accounts/submit';
