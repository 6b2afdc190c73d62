import Sqlite from 'better-sqlite3';
import { execFile } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { MaterialLibrary } from '../../../core/project/library/material-library.ts';
import { migrate, MIGRATIONS } from '../../../core/project/library/schema.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';
import { scratchLibrary } from '../../helpers/scratch-library.ts';

const material = (name, density = 1000) => ({
  name,
  aliases: [],
  category: '',
  source: '',
  properties: { density: [{ density }] },
});

function versionOne() {
  const path = join(scratchFolder(), 'materials.sqlite');
  copyFileSync(join(import.meta.dirname, 'version-1.sqlite'), path);
  return path;
}

function withDatabase(path, work) {
  const database = new Sqlite(path);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

test('a file of version 1 opens', async () => {
  const library = await scratchLibrary(versionOne());
  expect(library.list('', 'own')).toEqual([
    {
      name: '試験鋼',
      origin: 'own',
      aliases: ['Test steel'],
      category: 'steel',
      source: 'Made up for a test',
      properties: {
        elastic: [
          { temperature: 20, youngsModulus: 200e9, poissonRatio: 0.3 },
          { temperature: 400, youngsModulus: 170e9, poissonRatio: 0.3 },
        ],
        density: [{ density: 7800 }],
        plastic: [
          { plasticStrain: 0, flowStress: 250e6 },
          { plasticStrain: 0.1, flowStress: 400e6 },
        ],
      },
    },
  ]);
});

test('migrations run once, and a failing one leaves the file as it was', () => {
  const path = versionOne();
  const before = readFileSync(path);
  const next = [...MIGRATIONS, 'ALTER TABLE material ADD COLUMN colour TEXT'];
  expect(() => withDatabase(path, (database) => migrate(database, [...next, 'DROP TABLE absent']))).toThrow(
    /absent/,
  );
  expect(readFileSync(path).equals(before)).toBe(true);
  withDatabase(path, (database) => {
    migrate(database, next);
    migrate(database, next);
    expect(database.pragma('user_version', { simple: true })).toBe(next.length);
    expect(database.prepare('SELECT name, colour FROM material').all()).toEqual([
      { name: '試験鋼', colour: null },
    ]);
  });
});

test.each([
  [
    'newer',
    (path) => withDatabase(path, (db) => db.pragma('user_version = 99')),
    /has version 99.*update Kumiki/,
  ],
  [
    'foreign',
    (path) => withDatabase(path, (db) => db.pragma('application_id = 7')),
    /not a material library/,
  ],
  ['text', (path) => writeFileSync(path, 'no database at all'.repeat(20)), /is damaged/],
  ['truncated', (path) => writeFileSync(path, readFileSync(path).subarray(0, 9000)), /is damaged/],
  ['overwritten', (path) => writeFileSync(path, readFileSync(path).fill(7, 4096, 8192)), /is damaged/],
])('a %s file is refused, and left alone', async (_, spoil, message) => {
  const path = versionOne();
  spoil(path);
  const before = readFileSync(path);
  await expect(MaterialLibrary.open(path)).rejects.toMatchObject({
    reason: expect.stringMatching(message),
    place: { file: path },
  });
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('processes that create and fill one file at once lose nothing', async () => {
  const path = join(scratchFolder(), 'materials.sqlite');
  const module = new URL('../../../core/project/library/material-library.ts', import.meta.url);
  const script = `
    const { MaterialLibrary } = await import(${JSON.stringify(module)});
    const library = await MaterialLibrary.open(process.argv[1]);
    for (let n = 0; n < 15; n++) library.add({ ...${JSON.stringify(material(''))}, name: process.argv[2] + n });`;
  const fill = (prefix) =>
    promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, path, prefix]);
  await Promise.all(['a', 'b', 'c'].map(fill));
  expect((await scratchLibrary(path)).list('', 'own')).toHaveLength(45);
}, 30_000);

test("an update renews the built-in materials, and leaves the user's own", async () => {
  const path = join(scratchFolder(), 'materials.sqlite');
  const builtIn = (name, density) => ({ ...material(name, density), origin: 'built-in' });
  const densityOf = (found) => found.properties.density[0].density;
  (await scratchLibrary(path, [builtIn('Old', 1)])).add(material('Mine', 5));
  const updated = await scratchLibrary(path, [builtIn('Old', 2), builtIn('MINE', 3)]);
  expect([updated.get('Old'), updated.get('Mine'), updated.get('Mine', 'built-in')].map(densityOf)).toEqual([
    2, 5, 3,
  ]);
  expect(() => updated.remove('Old')).toThrow(/built in/);
});

test('a name is text, and is replaced only when asked', async () => {
  const library = await scratchLibrary();
  const name = `O'Neil "50%"; --`;
  library.add(material(name));
  expect(() => library.add(material(name.toLowerCase(), 2))).toThrow(/already have/);
  library.add(material(name, 3), { replace: true });
  expect(library.list('50%')).toEqual([{ ...material(name, 3), origin: 'own' }]);
  library.remove(name);
  expect(library.list('', 'own')).toEqual([]);
});
