// The client's rules, for fields as they are typed.

export const DEFAULT_TIMEOUT_SECONDS = 3_600;
export const MAX_REQUEST_BYTES = 4_096;

const MAX_VERSION_NUMBER = 2 ** 32 - 1;

export const isHostName = (name: string): boolean => /^[a-z-]{3,20}$/.test(name);

export const cleanName = (typed: string): string => typed.trim().toLowerCase();

export const nameMistake = (typed: string): string | undefined =>
  /^[a-z0-9-]{1,64}$/.test(cleanName(typed))
    ? undefined
    : 'Use 1 to 64 letters from a to z, digits and hyphens.';

export const cleanVersion = (typed: string): string => typed.trim().replace(/^v/i, '');

export function versionMistake(typed: string): string | undefined {
  const numbers = cleanVersion(typed).split('.');
  const fits = (part: string) => /^(0|[1-9]\d*)$/.test(part) && Number(part) <= MAX_VERSION_NUMBER;
  return numbers.length === 3 && numbers.every(fits)
    ? undefined
    : 'A version is three numbers, such as 1.0.0.';
}
