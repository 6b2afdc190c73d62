import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder that lasts as long as the current test: empty, or a copy of one in test/decks. */
export function scratchFolder(deck?: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'kumiki 試験 '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  if (deck) cpSync(join(import.meta.dirname, '../decks', deck), folder, { recursive: true });
  return folder;
}

/** Replaces text that must be there. */
export function editFile(folder: string, name: string, from: string | RegExp, to: string) {
  const before = readFileSync(join(folder, name), 'utf8');
  const after = before.replace(from, to);
  if (after === before) throw new Error(`${name} has no ${from}`);
  writeFileSync(join(folder, name), after);
}
