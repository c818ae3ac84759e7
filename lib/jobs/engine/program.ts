import * as v from 'valibot';
import { readJson } from '@/lib/json/read';
import { writeJson, type Json } from '@/lib/json/value';
import {
  conditionSchema,
  messagesSchema,
  variableSchema,
  type Condition,
  type Variable,
} from './syntax';

/** What a job does. The first execution whose condition holds is run. */
export interface Program {
  variables: Variable[];
  executions: { condition: Condition; messages: Json[] }[];
  terminate?: Condition | undefined;
}

/** As the contract holds it: JSON text inside JSON. */
export const PROGRAM_FIELDS = {
  vars: v.string(),
  executions: v.array(v.strictObject({ condition: v.string(), msgs: v.string() })),
  terminate_condition: v.nullish(v.string()),
};

export type ProgramText = v.InferOutput<v.ObjectSchema<typeof PROGRAM_FIELDS, undefined>>;

function part<Part>(schema: v.GenericSchema<unknown, Part>, text: string): Part {
  const read = readJson(text);
  return v.parse(schema, 'value' in read ? read.value : undefined);
}

/** Nothing unless every part of it is understood. */
export function readProgram(text: ProgramText): Program | undefined {
  const { vars, executions, terminate_condition: terminate } = text;
  try {
    return {
      variables: part(v.array(variableSchema), vars),
      executions: executions.map(({ condition, msgs }) => ({
        condition: part(conditionSchema, condition),
        messages: part(messagesSchema, msgs),
      })),
      terminate: terminate ? part(conditionSchema, terminate) : undefined,
    };
  } catch (error) {
    if (v.isValiError(error)) return undefined;
    throw error;
  }
}

export function writeProgram({ variables, executions, terminate }: Program) {
  return {
    // A query that the app builds has no numbers outside base64.
    vars: JSON.stringify(variables),
    executions: executions.map(({ condition, messages }) => ({
      condition: JSON.stringify(condition),
      msgs: writeJson(messages),
    })),
    ...(terminate && { terminate_condition: JSON.stringify(terminate) }),
  };
}

export const externalsOf = ({ variables }: Program) =>
  variables.flatMap((variable) => ('external' in variable ? [variable.external] : []));
