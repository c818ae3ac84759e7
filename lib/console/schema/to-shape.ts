import { isJsonObject, own, writeJson, type Json, type JsonObject } from '@/lib/json/value';
import { integerShape, namedText } from './scalars';
import { SchemaError, tagOf, type Option, type Shape, type Slot } from './shape';

const MAX_OPTIONS = 500;
/** How far references and alternatives may lead before they come to a type. */
const MAX_CHAIN = 32;

const ANY: Shape = { kind: 'json' };

const listOf = (value: Json | undefined) => (Array.isArray(value) ? value : undefined);
const textOf = (value: Json | undefined) => (typeof value === 'string' ? value : undefined);
const aboutOf = (node: Json | undefined) => textOf(own(node, 'description'));

const constant = (value: Json): Option => ({
  label: textOf(value) ?? writeJson(value),
  shape: { kind: 'constant', value },
});

/** Null is not offered: it is what leaving the choice unset gives. */
function choiceOf(all: Option[], hasNull: boolean): Shape {
  if (all.length > MAX_OPTIONS) throw new SchemaError('A type has over 500 alternatives.');
  const options = all.filter(({ shape }) => shape.kind !== 'constant' || shape.value !== null);
  if (all.length === 1 && options.length === 0) return { kind: 'constant', value: null };
  return { kind: 'choice', options, isNullable: hasNull || options.length < all.length };
}

/** The shape of a message, from its JSON Schema. Each part is worked out once, when it is reached. */
export function toShape(root: JsonObject): Shape {
  const known = new Map<JsonObject, Shape>();

  const slot = (name: string, node: Json | undefined, isRequired = true): Slot => ({
    name,
    about: aboutOf(node),
    isRequired,
    shape: () => shapeOf(node, 0),
  });

  function referred(reference: string, chain: number): Shape {
    if (reference === '#') return shapeOf(root, chain);
    const [, table = '', name = ''] = /^#\/(definitions|\$defs)\/(.+)$/.exec(reference) ?? [];
    const target = own(own(root, table), name);
    if (target === undefined) {
      throw new SchemaError(`It refers to “${reference.slice(0, 80)}”, which it does not define.`);
    }
    const shape = shapeOf(target, chain);
    return shape.kind === 'text' && !shape.format ? { ...shape, ...namedText(name) } : shape;
  }

  function alternatives(nodes: Json[], chain: number): Shape {
    const present = nodes.filter((node) => own(node, 'type') !== 'null');
    const hasNull = present.length < nodes.length;
    if (hasNull && present.length === 1) return { ...shapeOf(present[0], chain), isNullable: true };
    const options: Option[] = [];
    for (const node of present) {
      if (options.length > MAX_OPTIONS) break;
      const shape = shapeOf(node, chain);
      const about = aboutOf(node);
      const name = textOf(own(node, 'title')) ?? textOf(own(node, '$ref'))?.split('/').at(-1);
      if (shape.kind === 'choice') options.push(...shape.options.map((one) => ({ about, ...one })));
      else options.push({ label: tagOf(shape)?.name ?? name ?? shape.kind, about, shape });
    }
    return choiceOf(options, hasNull);
  }

  function ofType(type: Json | undefined, node: JsonObject): Shape {
    const { properties, items, additionalProperties: others } = node;
    switch (type) {
      case 'string':
        return { kind: 'text' };
      case 'integer':
        return integerShape(textOf(node.format) ?? '', false);
      case 'boolean':
        return choiceOf([constant(true), constant(false)], false);
      case 'array':
        return Array.isArray(items)
          ? { kind: 'tuple', items: items.map((item, at) => slot(`Part ${at + 1}`, item)) }
          : { kind: 'list', item: slot('Item', items) };
      case 'object': {
        if (others) return ANY;
        const required = new Set(listOf(node.required));
        const fields = Object.entries(isJsonObject(properties) ? properties : {});
        return {
          kind: 'object',
          fields: fields.map(([key, of]) => slot(key, of, required.has(key))),
        };
      }
      case 'number':
      case undefined:
        return ANY;
      default:
        throw new SchemaError(`JSON Schema has no type ${writeJson(type).slice(0, 40)}.`);
    }
  }

  function build(node: JsonObject, chain: number): Shape {
    if (typeof node.$ref === 'string') return referred(node.$ref, chain);
    const [all, any] = [listOf(node.allOf), listOf(node.oneOf ?? node.anyOf)];
    // Fields together with alternatives are a flattened enum.
    if (all ?? any) {
      if (node.properties !== undefined || (all && all.length !== 1)) return ANY;
      return any ? alternatives(any, chain) : shapeOf(all?.[0], chain);
    }
    const values = node.const === undefined ? listOf(node.enum) : [node.const];
    if (values) return choiceOf(values.map(constant), false);
    const types = listOf(node.type) ?? [node.type];
    const [type, ...others] = types.filter((one) => one !== 'null');
    const isNullable = types.includes('null');
    return { ...(others.length > 0 ? ANY : ofType(type, node)), isNullable };
  }

  function shapeOf(node: Json | undefined, chain: number): Shape {
    if (!isJsonObject(node)) return ANY;
    if (chain > MAX_CHAIN) {
      throw new SchemaError(`Its references go round in a circle, or over ${MAX_CHAIN} deep.`);
    }
    const shape = known.get(node) ?? build(node, chain + 1);
    known.set(node, shape);
    return shape;
  }

  return shapeOf(root, 0);
}
