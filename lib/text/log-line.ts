const MAX_LENGTH = 400;

/** Text from a chain or a job as one short line, which cannot steer a terminal. */
export const logLine = (text: string): string => text.replace(/\p{C}/gu, ' ').slice(0, MAX_LENGTH);
