import type { Database } from 'better-sqlite3';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';

/** "KMKL", which marks an SQLite file as a material library. */
const APPLICATION_ID = 0x4b4d4b4c;

/** Entry n takes a file from version n to n + 1. A released entry never changes. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE material (
     id INTEGER PRIMARY KEY,
     name TEXT NOT NULL,
     name_key TEXT NOT NULL UNIQUE,
     category TEXT NOT NULL,
     source TEXT NOT NULL
   ) STRICT;
   CREATE TABLE alias (
     material_id INTEGER NOT NULL REFERENCES material ON DELETE CASCADE,
     position INTEGER NOT NULL,
     name TEXT NOT NULL,
     PRIMARY KEY (material_id, position)
   ) STRICT;
   CREATE TABLE figure (
     material_id INTEGER NOT NULL REFERENCES material ON DELETE CASCADE,
     kind TEXT NOT NULL,
     row_index INTEGER NOT NULL,
     field TEXT NOT NULL,
     value REAL NOT NULL,
     PRIMARY KEY (material_id, kind, row_index, field)
   ) STRICT;`,
];

function supportedVersion(database: Database, newest: number): number {
  const place = { file: database.name };
  const version = database.pragma('user_version', { simple: true }) as number;
  const isBlank = version === 0 && !database.prepare('SELECT 1 FROM sqlite_schema').get();
  if (!isBlank && database.pragma('application_id', { simple: true }) !== APPLICATION_ID)
    throw new UserError(t`this database is not a material library; move it away to start a new one`, place);
  if (version > newest) {
    throw new UserError(
      t`the material library has version ${version}, but this Kumiki reads up to version ${newest}; update Kumiki`,
      place,
    );
  }
  return version;
}

/** Brings a file to the newest version, wholly or not at all. */
export function migrate(database: Database, migrations: readonly string[] = MIGRATIONS): void {
  const version = database.transaction(() => supportedVersion(database, migrations.length));
  if (version() === migrations.length) return;
  const upgrade = database.transaction(() => {
    // Asked again under the write lock: another process may have been quicker.
    for (const migration of migrations.slice(version())) database.exec(migration);
    database.pragma(`application_id = ${APPLICATION_ID}`);
    database.pragma(`user_version = ${migrations.length}`);
  });
  upgrade.immediate();
}
