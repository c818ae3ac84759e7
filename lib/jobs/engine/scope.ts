import type { Json } from '@/lib/json/value';
import { toBase64, toUtf8 } from '@/lib/text/bytes';
import { fill, jsonIn } from './fill';
import { valueOf } from './kind';
import { JobMistake, type Outcome } from './mistake';
import { calculate, writeNumber, type Domain, type Readings } from './number';
import {
  fieldsOf,
  nameIn,
  REFERENCE,
  type Formula,
  type Operand,
  type Text,
  type Variable,
} from './syntax';

export type Clock = Pick<Readings, 'time' | 'height'>;

/** A formula as what it works on. */
export function formOf(formula: Formula): { domain: Domain; operand: Operand } | { text: Text } {
  if ('string' in formula) return { text: formula.string };
  if ('bool' in formula) return { text: { ref: formula.bool } };
  if ('uint' in formula) return { domain: 'uint', operand: formula.uint };
  if ('decimal' in formula) return { domain: 'decimal', operand: formula.decimal };
  if ('int' in formula) return { domain: 'int', operand: formula.int };
  const operand = 'timestamp' in formula ? formula.timestamp : formula.block_height;
  return { domain: 'int', operand };
}

/** The variables that have been worked out, by position. Using one that failed repeats its mistake. */
export class Scope implements Readings {
  readonly time: bigint;
  readonly height: bigint;

  constructor(
    private readonly variables: readonly Variable[],
    readonly outcomes: readonly (Outcome<string> | undefined)[],
    clock: Clock,
  ) {
    this.time = clock.time;
    this.height = clock.height;
  }

  private find(reference: string) {
    const all = this.variables.map(fieldsOf);
    const position = all.findIndex(({ name }) => REFERENCE + name === reference);
    const [variable, outcome, name] = [all[position], this.outcomes[position], nameIn(reference)];
    if (!variable) throw new JobMistake(`Unknown variable: ${name}`);
    if (!outcome) {
      throw new JobMistake(`Later variable: ${name} can be used only by the variables after it`);
    }
    if (outcome.mistake !== undefined) throw new JobMistake(outcome.mistake);
    return { ...variable, value: outcome.value };
  }

  value(reference: string): string {
    return this.find(reference).value;
  }

  text(text: Text): string {
    return 'simple' in text ? text.simple : this.value(text.ref);
  }

  /** Puts each value in as one JSON value of its kind, so that it can change nothing around it. */
  fill(template: Json): string {
    return fill(template, (reference) => {
      const { kind, encode, value } = this.find(reference);
      if (encode) return `"${toBase64(toUtf8(value))}"`;
      return kind === 'bool' || kind === 'json' ? value : JSON.stringify(value);
    });
  }

  /** The value that `formula` gives `variable`. JSON that is written out may have references. */
  workOut(variable: Parameters<typeof valueOf>[0], formula: Formula): string {
    const form = formOf(formula);
    if ('domain' in form) {
      return valueOf(
        variable,
        writeNumber(form.domain, calculate(form.domain, form.operand, this)),
      );
    }
    const isTemplate = variable.kind === 'json' && 'simple' in form.text;
    const text = this.text(form.text);
    return valueOf(variable, isTemplate ? this.fill(jsonIn(text)) : text);
  }
}
