// The JSON files that Kumiki stores: each has a version, is migrated step by step, and is checked by a schema.
import { createRequire } from 'node:module';
import type { z } from 'zod';
import type { TextDocument } from '../formats/text/text-document.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import { currentLanguage } from '../support/language.ts';

export type Zod = typeof z;
export type JsonObject = Readonly<Record<string, unknown>>;

export interface StoredFormat<Data> {
  /** The first turns version 1 into 2, and so on; so the current version is their count plus one. */
  readonly migrations: readonly ((older: JsonObject) => JsonObject)[];
  /** Of the current version, without the key `version`. Its objects are loose, so that unknown keys are kept. */
  readonly schema: (z: Zod) => z.ZodType<Data>;
}

function currentVersion({ migrations }: StoredFormat<unknown>): number {
  return migrations.length + 1;
}

function parseObject({ lines }: TextDocument, file: string): JsonObject {
  const text = lines.map((line) => line.text).join('\n');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const line = /\(line (\d+)/.exec(message)?.[1];
    throw new UserError(t`the file is not valid JSON: ${message}`, { file, line: Number(line) || undefined });
  }
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as JsonObject;
  throw new UserError(t`the file must hold one JSON object`, { file });
}

/** The data, if the schema allows it. Loading zod takes as long as a small solve, so it waits until here. */
export function checkStored<Data>(format: StoredFormat<Data>, data: unknown, file: string): Data {
  const zod = createRequire(import.meta.url)('zod') as { z: Zod };
  const { localeError } = zod.z.locales[currentLanguage()]();
  const result = format.schema(zod.z).safeParse(data, { error: localeError });
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new UserError(t`the value of ${path.join('.')} is not valid: ${message}`, { file });
}

export function parseStored<Data>(format: StoredFormat<Data>, document: TextDocument, file: string): Data {
  const { version, ...stored } = parseObject(document, file);
  const current = currentVersion(format);
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw new UserError(t`the file needs a "version", which is a whole number from 1`, { file });
  if (version > current) {
    const message = t`a newer Kumiki wrote this file in version ${version}, and this one reads up to ${current}; update Kumiki`;
    throw new UserError(message, { file });
  }
  const migrated = format.migrations
    .slice(version - 1)
    .reduce<JsonObject>((data, step) => step(data), stored);
  return checkStored(format, migrated, file);
}

export function storedText<Data extends object>(format: StoredFormat<Data>, data: Data): string {
  const version = currentVersion(format);
  return `${JSON.stringify(Object.assign({ version }, data, { version }), null, 2)}\n`;
}
