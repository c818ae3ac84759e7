import * as v from 'valibot';
import { fromJsonBytes } from '@/lib/text/bytes';
import type { Rpc } from './rpc';
import { askRawValue } from './wasm-queries';

const cw2Schema = v.object({ contract: v.string(), version: v.string() });

const moduleSchema = v.object({
  module: v.string(),
  version: v.string(),
  dependencies: v.array(v.object({ id: v.string(), version_req: v.array(v.string()) })),
  metadata: v.nullish(v.string()),
});

/** Abstract's key from 0.24, its key before that, and the one that its documentation spells. */
const MODULE_KEYS = ['mod', 'module_data', 'contract_info'];

/** What a contract says of itself in its state. It proves nothing. */
export interface Declared {
  cw2: v.InferOutput<typeof cw2Schema> | undefined;
  module: (v.InferOutput<typeof moduleSchema> & { key: string }) | undefined;
}

export async function readDeclared(rpc: Rpc, address: string): Promise<Declared> {
  const stored = await Promise.all(
    MODULE_KEYS.map(async (key) => ({ key, bytes: await askRawValue(rpc, address, key) })),
  );
  const readAs = <Value extends object>(schema: v.GenericSchema<unknown, Value>) =>
    stored.flatMap(({ key, bytes }) => {
      try {
        return [{ ...v.parse(schema, fromJsonBytes(bytes)), key }];
      } catch {
        return [];
      }
    });
  return {
    cw2: readAs(cw2Schema).find(({ key }) => key === 'contract_info'),
    module: readAs(moduleSchema)[0],
  };
}
