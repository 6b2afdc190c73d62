// The work folders that the user opened last, newest first.
import { existsSync, mkdirSync } from 'node:fs';
import { readTextDocument } from '../formats/text/text-document.ts';
import { resultOrFault, UserError } from '../support/errors.ts';
import { saveFiles } from './atomic-save.ts';
import { userDataPath } from './user-data.ts';
import { parseStored, type StoredFormat, storedText } from './versioned-json.ts';

const FILE = 'recent-folders.json';
const MOST_FOLDERS = 10;

const FORMAT: StoredFormat<{ readonly folders: readonly string[] }> = {
  migrations: [],
  schema: (z) => z.looseObject({ folders: z.array(z.string()) }),
};

/** A damaged list counts as an empty one. */
export function recentFolders(): readonly string[] {
  const path = userDataPath(FILE);
  if (!existsSync(path)) return [];
  const stored = resultOrFault(() => parseStored(FORMAT, readTextDocument({ path, name: path }), path));
  return stored instanceof UserError ? [] : stored.folders;
}

export function noteRecentFolder(folder: string): void {
  const folders = [...new Set([folder, ...recentFolders()])].slice(0, MOST_FOLDERS);
  mkdirSync(userDataPath(), { recursive: true });
  saveFiles(userDataPath(), [
    { name: FILE, write: (writer) => writer.text(storedText(FORMAT, { folders })) },
  ]);
}
