// Undo for a change of units. It keeps the old files, since converting back need not give the same text.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { rewriteLines } from '../../formats/text/rewrite-lines.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { FileToSave } from '../atomic-save.ts';
import { projectFileText } from '../project-file.ts';
import { applyUnitChange, type UnitChange } from './change-units.ts';

function digestOf(path: string): string {
  return existsSync(path) ? createHash('sha256').update(readFileSync(path)).digest('hex') : '';
}

/**
 * Applies a change, and returns the one that takes it back byte for byte. The old files are copied to `store`,
 * a folder for this change alone, which the caller removes once the undo is no longer wanted.
 */
export function applyWithUndo(change: UnitChange, store: string): UnitChange {
  const { folder, outdatesResults } = change;
  mkdirSync(store, { recursive: true });
  const files = change.files.map(({ name }, k): FileToSave => {
    // Only kumiki.json can be new, and an empty one says what none says.
    if (!existsSync(resolve(folder, name)))
      return { name, write: (writer) => writer.text(projectFileText({})) };
    const path = join(store, String(k));
    copyFileSync(resolve(folder, name), path);
    return { name, write: (writer) => rewriteLines({ path, name }, writer, (text) => text) };
  });
  applyUnitChange(change);

  const digests = files.map(({ name }) => digestOf(resolve(folder, name)));
  const check = (): void => {
    const edited = files.find(({ name }, k) => digestOf(resolve(folder, name)) !== digests[k]);
    if (edited)
      throw new UserError(
        t`${edited.name} was edited after the change of units, which can no longer be undone`,
      );
  };
  return { folder, files, outdatesResults, check };
}
