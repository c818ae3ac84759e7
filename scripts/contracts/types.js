import { compile } from 'json-schema-to-typescript';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { ROOT } from '../checkout/root.js';
import { read, run } from '../checkout/run.js';
import { cargoOptions } from './workspaces.js';

const SCHEMAS_FOLDER = join(ROOT, 'public/schemas');

const rootSchema = v.looseObject({
  title: v.string(),
  definitions: v.optional(v.record(v.string(), v.looseObject({}))),
});
const message = v.nullable(rootSchema);
const apiSchema = v.object({
  instantiate: message,
  execute: message,
  query: message,
  migrate: message,
  sudo: message,
  // What goes inside `send_nft`, which CosmWasm's schema format has no place for.
  hook: v.optional(message, null),
  responses: v.nullable(v.record(v.string(), rootSchema)),
});

/**
 * All of a contract's schemas as definitions of one, so that a type which several of them use is
 * declared once.
 * @param {v.InferOutput<typeof apiSchema>} api
 */
function definitionsOf({ responses, ...messages }) {
  const roots = [...Object.values(messages), ...Object.values(responses ?? {})];
  return Object.fromEntries(
    roots
      .filter((root) => root !== null)
      .flatMap(({ definitions, ...root }) => [
        [root.title, root],
        ...Object.entries(definitions ?? {}).map(([name, definition]) => [
          name,
          // What cosmwasm-std says of its string types is advice for Rust callers.
          definition.type === 'string' ? { ...definition, description: undefined } : definition,
        ]),
      ]),
  );
}

/**
 * The schema that the crate's example `<crate>-schema` prints.
 * @param {import('./workspaces.js').Workspace} workspace
 * @param {string} crate
 */
async function readApi(workspace, crate) {
  const example = ['--locked', '--example', `${crate}-schema`];
  const options = cargoOptions(workspace);
  // Built apart from running it, so that a long first build shows its progress.
  await run('cargo', ['build', ...example], options);
  return v.parse(apiSchema, JSON.parse(read('cargo', ['run', ...example], options)));
}

/**
 * @param {v.InferOutput<typeof apiSchema>} api
 * @param {string} crate
 */
async function typesOf(api, crate) {
  const source = await compile({ type: 'object', definitions: definitionsOf(api) }, 'Root', {
    additionalProperties: false,
    bannerComment: '',
    format: false,
    unreachableDefinitions: true,
  });
  const declarations = source
    .replace(/export interface Root \{\s*\}/, '')
    .replace(/^ \* This interface was referenced by .*\n \* via the .*\n/gm, '')
    .replace(/^ \* ?\n(?= \*\/)/gm, '')
    .replace(/^\/\*\*\n \*\/\n/gm, '')
    // In TypeScript `{}` admits almost any value, not only the empty object.
    .replace(/interface (\w+) \{\s*\}/g, 'type $1 = {};')
    .replace(/(?<=[:=] )\{\s*\}/g, 'Record<string, never>');
  return `// Generated from the ${crate} contract by \`npm run contracts\`. Do not edit.\n\n${declarations}`;
}

/**
 * What is made from a contract's schema, by path: its types, and the messages for the console.
 * @param {import('./workspaces.js').Workspace} workspace
 * @param {import('./workspaces.js').Contract} contract
 * @returns {Promise<[string, string][]>}
 */
export async function generatedFiles(workspace, { crate, name, types }) {
  if (!types) return [];
  const api = await readApi(workspace, crate);
  const { instantiate, execute, query, migrate } = api;
  const messages = JSON.stringify({ contract_name: crate, instantiate, execute, query, migrate });
  return [
    [join(ROOT, types), await typesOf(api, crate)],
    [join(SCHEMAS_FOLDER, `${name}.json`), messages],
  ];
}

/** @param {import('./workspaces.js').Contract[]} contracts all that are released */
export function straySchemas(contracts) {
  return readdirSync(SCHEMAS_FOLDER)
    .filter((file) => !contracts.some(({ name }) => file === `${name}.json`))
    .map((file) => join(SCHEMAS_FOLDER, file));
}
