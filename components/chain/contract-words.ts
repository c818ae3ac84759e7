/** A contract's key in the network file, as it reads in a sentence. */
export const contractWords = (key: string): string =>
  key
    .replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/\b(nft|ibc)\b/, (initials) => initials.toUpperCase())
    .replace(/^ve /, 'vote-escrow ')
    .replace('red bank', 'Red Bank');
