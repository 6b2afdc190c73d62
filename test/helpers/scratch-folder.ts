import { cpSync, mkdtempSync, rmSync } from 'node:fs';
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
