import { isJsonObject, type Json, type JsonPath } from '@/lib/json/value';
import { JobMistake } from './mistake';

const MAX_STEPS = 16;
const STEP = /\.([\w-]+)|\['(.*?)'\]|\[(\d{1,9})\]/gsy;

/** `$`, then any of `.key`, `['key']` and `[0]`. Anything else is refused, never passed over. */
export function pathOf(selector: string): JsonPath {
  const steps = [...selector.slice(1).matchAll(STEP)];
  if (steps.length > MAX_STEPS || `$${steps.map(([step]) => step).join('')}` !== selector) {
    throw new JobMistake(`Invalid selector: ${selector}`);
  }
  return steps.map(([, plain, quoted, index]) => plain ?? quoted ?? Number(index));
}

export function selectorOf(path: JsonPath): string {
  const steps = path.map((step) => {
    if (typeof step === 'number') return `[${step}]`;
    return /^[\w-]+$/.test(step) ? `.${step}` : `['${step}']`;
  });
  return `$${steps.join('')}`;
}

function below(part: Json | undefined, step: string | number): Json | undefined {
  if (typeof step === 'number') return Array.isArray(part) ? part[step] : undefined;
  return isJsonObject(part) && Object.hasOwn(part, step) ? part[step] : undefined;
}

export function select(answer: Json | undefined, selector: string): Json {
  const part = pathOf(selector).reduce(below, answer);
  if (part === undefined) throw new JobMistake(`Selector matches nothing: ${selector}`);
  return part;
}
