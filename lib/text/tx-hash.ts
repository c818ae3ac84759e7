/** From a hash in either case, with or without `0x`, or from an explorer's link to it. */
export function parseTxHash(text: string): string | undefined {
  return /(?:^|[^\da-z])(?:0x)?([\da-f]{64})(?![\da-z])/i.exec(text)?.[1]?.toUpperCase();
}

export const txPath = (hash: string): string => `/activity/${hash}`;

/** The page that says whether a transaction's packets are attested. */
export const attestationPath = (hash: string): string => `/interchain/attestations/packet/${hash}`;
