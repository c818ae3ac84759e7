import { useState } from 'react';
import { TextField } from '@/components/ui/Field';
import { useChainQuery } from '@/context/chain-query';
import { readProblem } from '@/lib/chain/read-problem';
import { readCode } from '@/lib/console/facts';
import { parseCodeId } from '@/lib/console/rules';
import { WhoseCode } from '../WhoseCode';

/** A code id as it is typed. `code` is there once the chain has been seen to have it. */
export function useCodeField(initial = '') {
  const [value, onChange] = useState(initial);
  const id = parseCodeId(value);
  const { data, error } = useChainQuery(
    ['console', 'code', id?.toString()],
    id === undefined ? undefined : (rpc) => readCode(rpc, id),
  );

  function mistakeOf() {
    if (id === undefined) return value.trim() ? 'A code id is a whole number from 1.' : undefined;
    if (data === null) return 'The chain has no code with that id.';
    return error && !data ? readProblem(error).cause : undefined;
  }

  const code = id !== undefined && data ? { id, ...data } : undefined;
  const mistake = mistakeOf();
  return {
    field: { value, onChange, code, error: mistake },
    code,
    mistake: mistake ?? (id === undefined ? 'Enter a code id.' : 'Looking the code up…'),
  };
}

type CodeFieldProps = ReturnType<typeof useCodeField>['field'] & { label: string };

export function CodeField({ code, ...field }: CodeFieldProps) {
  const hint = code && (
    <span className="flex flex-col items-start gap-1">
      <WhoseCode artifact={code.artifact} />
      <span className="font-mono">{code.checksum}</span>
    </span>
  );
  return <TextField {...field} inputMode="numeric" hint={hint} />;
}
