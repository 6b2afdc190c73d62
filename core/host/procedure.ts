import { z } from 'zod';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import { currentLanguage } from '../support/language.ts';
import { pack, unpack } from './api/codec.ts';
import type { Reply } from './api/protocol.ts';
import { faultOf } from './fault.ts';

/** One call of the API: the schema of its input, and its work. */
export interface Procedure<Context, Schema extends z.ZodType = z.ZodType, Output = unknown> {
  readonly input: Schema;
  run(input: z.output<Schema>, context: Context): Output;
}

/** Procedures by feature, then by name. */
export type Registry<Context> = Readonly<Record<string, Readonly<Record<string, Procedure<Context>>>>>;

export interface Call {
  readonly feature: string;
  readonly name: string;
  /** The packed input. */
  readonly body: Uint8Array<ArrayBuffer>;
}

type ProcedureBuilder<Context> = <Schema extends z.ZodType, Output>(
  input: Schema,
  run: (input: z.output<Schema>, context: Context) => Output,
) => Procedure<Context, Schema, Output>;

export function procedureBuilder<Context>(): ProcedureBuilder<Context> {
  return (input, run) => ({ input, run });
}

export function packFault(error: unknown): Uint8Array<ArrayBuffer> {
  return pack({ fault: faultOf(error) } satisfies Reply);
}

/** Checks a call's input, runs it, and packs its output or its fault. */
export async function answer<Context>(
  registry: Registry<Context>,
  { feature, name, body }: Call,
  context: Context,
): Promise<Uint8Array<ArrayBuffer>> {
  try {
    if (!Object.hasOwn(registry, feature) || !Object.hasOwn(registry[feature], name))
      throw new UserError(t`unknown request ${`${feature}.${name}`}`);
    const procedure = registry[feature][name];
    const input = procedure.input.safeParse(unpack(body), {
      error: z.locales[currentLanguage()]().localeError,
    });
    if (!input.success) throw new UserError(t`the request is not valid: ${z.prettifyError(input.error)}`);
    return pack({ output: await procedure.run(input.data, context) } satisfies Reply);
  } catch (error) {
    return packFault(error);
  }
}
