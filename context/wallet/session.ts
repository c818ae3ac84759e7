import * as v from 'valibot';
import { EXTENSION_IDS } from '@/config/wallets';
import { browserStore } from '@/lib/storage/browser-store';
import { readValue, versioned, writeValue } from '@/lib/storage/stored';

const KEY = 'orrery/wallet';

const choiceSchema = v.union([
  v.object({ kind: v.literal('extension'), id: v.picklist(EXTENSION_IDS) }),
  v.object({ kind: v.literal('built-in'), name: v.string() }),
]);

/** Which wallet was chosen. No address is kept: the wallet is asked again on every load. */
export type WalletChoice = v.InferOutput<typeof choiceSchema>;

const format = versioned(1, choiceSchema);

export function saveSession(choice: WalletChoice) {
  writeValue(browserStore, KEY, format, choice);
}

export function clearSession() {
  writeValue(browserStore, KEY, format, undefined);
}

/** A session for a wallet that is not on offer here is cleared. So is none, which finds out at once if storage is blocked. */
export function loadSession(chainIsLocal: boolean): WalletChoice | undefined {
  const choice = readValue(browserStore, KEY, format);
  if (choice && (choice.kind === 'extension' || chainIsLocal)) return choice;
  clearSession();
  return undefined;
}
