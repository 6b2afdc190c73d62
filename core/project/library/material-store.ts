import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Database } from 'better-sqlite3';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { type MaterialRecord, nameKey } from './library-material.ts';
import { migrate } from './schema.ts';

/** How long to wait for another process to finish its change. */
const BUSY_MILLISECONDS = 10_000;

interface MaterialRow {
  readonly id: number;
  readonly name: string;
  readonly category: string;
  readonly source: string;
}

interface FigureRow {
  readonly kind: string;
  readonly rowIndex: number;
  readonly field: string;
  readonly value: number;
}

function damaged(file: string): UserError {
  return new UserError(
    t`the material library is damaged; restore it from a backup, or move it away to start a new one`,
    { file },
  );
}

function explained(error: unknown, file: string): unknown {
  if (!(error instanceof Error && 'code' in error && error.name === 'SqliteError')) return error;
  const code = String(error.code);
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) return damaged(file);
  if (code.startsWith('SQLITE_BUSY'))
    return new UserError(t`another program keeps the material library locked; try again later`, { file });
  return new UserError(t`the material library cannot be used (${error.message})`, { file });
}

/** The user's own materials, in an SQLite file. Nothing is cached, so another process's changes show at once. */
export class MaterialStore {
  readonly #database: Database;

  private constructor(database: Database) {
    this.#database = database;
  }

  static async open(path: string): Promise<MaterialStore> {
    const { default: Sqlite } = await import('better-sqlite3');
    mkdirSync(dirname(path), { recursive: true });
    let database: Database | undefined;
    try {
      // The default rollback journal stays: a write-ahead log fails in a home folder on a network drive.
      database = new Sqlite(path, { timeout: BUSY_MILLISECONDS });
      database.pragma('foreign_keys = ON');
      if (database.pragma('quick_check', { simple: true }) !== 'ok') throw damaged(path);
      migrate(database);
      return new MaterialStore(database);
    } catch (error) {
      database?.close();
      throw explained(error, path);
    }
  }

  close(): void {
    this.#database.close();
  }

  /** Runs work under the write lock. If it throws, none of its changes is kept. */
  change<Result>(work: () => Result): Result {
    return this.#transaction('immediate', work);
  }

  all(): MaterialRecord[] {
    return this.#transaction('deferred', () =>
      this.#database
        .prepare<[], MaterialRow>('SELECT id, name, category, source FROM material ORDER BY name_key')
        .all()
        .map(({ id, ...row }) => ({ ...row, aliases: this.#aliases(id), properties: this.#properties(id) })),
    );
  }

  /** Adds a material, in place of any of the same name. */
  put({ name, aliases, category, source, properties }: MaterialRecord): void {
    this.change(() => {
      this.remove(name);
      const { lastInsertRowid: id } = this.#database
        .prepare('INSERT INTO material (name, name_key, category, source) VALUES (?, ?, ?, ?)')
        .run(name, nameKey(name), category, source);
      const addAlias = this.#database.prepare('INSERT INTO alias VALUES (?, ?, ?)');
      aliases.forEach((alias, position) => addAlias.run(id, position, alias));
      const addFigure = this.#database.prepare('INSERT INTO figure VALUES (?, ?, ?, ?, ?)');
      for (const [kind, rows = []] of Object.entries(properties)) {
        for (const [rowIndex, row] of rows.entries()) {
          for (const [field, value] of Object.entries(row)) addFigure.run(id, kind, rowIndex, field, value);
        }
      }
    });
  }

  remove(name: string): void {
    this.change(() => this.#database.prepare('DELETE FROM material WHERE name_key = ?').run(nameKey(name)));
  }

  #aliases(id: number): string[] {
    return this.#database
      .prepare<[number], string>('SELECT name FROM alias WHERE material_id = ? ORDER BY position')
      .pluck()
      .all(id);
  }

  #properties(id: number): MaterialRecord['properties'] {
    const figures = this.#database.prepare<[number], FigureRow>(
      'SELECT kind, row_index AS rowIndex, field, value FROM figure WHERE material_id = ?',
    );
    const properties: Record<string, Record<string, number>[]> = {};
    for (const { kind, rowIndex, field, value } of figures.all(id)) {
      const rows = (properties[kind] ??= []);
      rows[rowIndex] = { ...rows[rowIndex], [field]: value };
    }
    return properties;
  }

  #transaction<Result>(mode: 'deferred' | 'immediate', work: () => Result): Result {
    try {
      return this.#database.transaction(work)[mode]();
    } catch (error) {
      throw explained(error, this.#database.name);
    }
  }
}
