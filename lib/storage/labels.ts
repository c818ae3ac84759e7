/** What a person would call each kind of stored value, by the word after `orrery/` in its key. */
const LABELS = new Map([
  ['activity', 'transactions in Activity'],
  ['wallet', 'your choice of wallet'],
  ['theme', 'your theme'],
  ['time-zone', 'your time zone'],
  ['selected-network', 'your choice of network'],
  ['network', 'a saved network'],
  ['overrides', 'your own endpoints and addresses'],
  ['tokens', 'your list of tokens'],
  ['collections', 'your list of collections'],
  ['sales', 'your list of sales'],
  ['controllers', 'your list of interchain accounts'],
  ['vestings', 'your list of vesting contracts'],
  ['accounts', 'your list of smart accounts'],
  ['watched', 'the addresses that you watch'],
  ['dismissed', 'the notices that you put away'],
  ['checklist', 'whether the checklist is hidden'],
  ['signed-actions', 'your signed actions'],
  ['job-variables', 'your saved job variables'],
  ['deployment', 'your choices on the Deploy page'],
  ['vault', 'your credentials and keys'],
  ['notary-form', 'how you send to the notary'],
  ['set-aside', 'a value that was set aside'],
]);

export const labelOf = (key: string): string | undefined =>
  key.startsWith('orrery/') ? LABELS.get(key.split('/')[1] ?? '') : undefined;

/** Each kind once, as in "your theme and your list of tokens". */
export function describeKeys(keys: readonly string[]): string {
  const labels = new Set(keys.flatMap((key) => labelOf(key) ?? []));
  return new Intl.ListFormat('en-GB').format(labels);
}
