import type { Chain } from '@/config/chain';
import { visibleJson } from '@/lib/json/visible';
import { writeCoins, type Call } from '../call';

/** One word for a POSIX shell, in which nothing is special between single quotes. */
export function shellWord(text: string): string {
  return /^[\w./:,-][\w./:,=-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function operands(call: Call): string[] {
  switch (call.kind) {
    case 'query':
      return ['query', 'wasm', 'contract-state', 'smart', call.contract];
    case 'execute':
      return ['tx', 'wasm', 'execute', call.contract];
    case 'instantiate':
      return ['tx', 'wasm', 'instantiate', String(call.codeId)];
    case 'migrate':
      return ['tx', 'wasm', 'migrate', call.contract, String(call.codeId)];
    case 'update-admin':
      return ['tx', 'wasm', 'set-contract-admin', call.contract, call.admin];
    case 'clear-admin':
      return ['tx', 'wasm', 'clear-contract-admin', call.contract];
  }
}

const flag = (name: string, value: string) => `--${name} ${shellWord(value)}`;

export function cliSnippet(call: Call, chain: Chain): string {
  const lines = [['wasmd', ...operands(call)].map(shellWord).join(' ')];
  if ('json' in call) lines.push(shellWord(visibleJson(call.json)));
  if (call.kind === 'instantiate') {
    lines.push(flag('label', call.label), call.admin ? flag('admin', call.admin) : '--no-admin');
  }
  if ('funds' in call && call.funds.length > 0) lines.push(flag('amount', writeCoins(call.funds)));
  if (call.kind !== 'query') {
    lines.push(
      `--from "$KEY" ${flag('chain-id', chain.chainId)}`,
      `--gas auto --gas-adjustment 1.4 ${flag('gas-prices', chain.gasPrice)}`,
    );
  }
  lines.push(`${flag('node', chain.rpc[0])} --output json`);
  return lines.join(' \\\n  ');
}
