import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { parseTextDocument } from '../../core/formats/text/text-document.ts';
import { projectFileText, readProjectFile } from '../../core/project/project-file.ts';
import { readSettings, settingsPath, updateSettings } from '../../core/project/settings.ts';
import { parseStored } from '../../core/project/versioned-json.ts';
import { ENCODINGS } from '../helpers/encodings.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';

const fixture = (name) => join(import.meta.dirname, 'fixtures', name);
afterEach(() => vi.unstubAllEnvs());

function projectOf(content) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'kumiki.json'), content);
  return readProjectFile(folder);
}

test.each(Object.keys(ENCODINGS))(
  'version 1 of kumiki.json opens in %s, and keeps unknown keys',
  (encoding) => {
    const text = readFileSync(fixture('kumiki-1.json'), 'utf8');
    expect(JSON.parse(projectFileText(projectOf(ENCODINGS[encoding](text))))).toEqual(JSON.parse(text));
  },
);

test.each([
  ['{ "version": 99 }', /kumiki.json: a newer Kumiki wrote this file in version 99/],
  ['{ "cad": "a" }', /needs a "version"/],
  ['{\n"version": 1\n"cad": "a" }', /kumiki.json:3: the file is not valid JSON/],
  ['[]', /one JSON object/],
  ['{ "version": 1, "solver": "fast" }', /the value of solver is not valid/],
])('%j is refused', (text, message) => {
  expect(() => projectOf(text)).toThrow(message);
});

test('a file takes the migrations from its own version on, in order', () => {
  const step = (name) => (data) => ({ steps: [...data.steps, name] });
  const format = { migrations: [step('to 2'), step('to 3')], schema: (z) => z.looseObject({}) };
  const from = (version) =>
    parseStored(format, parseTextDocument(Buffer.from(JSON.stringify({ version, steps: [] })), 'a'), 'a')
      .steps;
  expect([1, 2, 3].map(from)).toEqual([['to 2', 'to 3'], ['to 3'], []]);
});

test('version 1 of the settings opens and is updated, and a newer one is left alone', () => {
  vi.stubEnv('KUMIKI_DATA', scratchFolder());
  expect(readSettings()).toEqual({});
  copyFileSync(fixture('settings-1.json'), settingsPath());
  expect(readSettings().programs.gmsh).toBe('C:\\Gmsh\\gmsh.exe');
  updateSettings((settings) => ({ ...settings, programs: { gmsh: '/bin/gmsh' } }));
  expect(readSettings()).toEqual({ programs: { gmsh: '/bin/gmsh' }, notKnownYet: true });
  writeFileSync(settingsPath(), '{ "version": 99 }');
  expect(() => updateSettings(() => ({}))).toThrow(/newer Kumiki/);
  expect(readFileSync(settingsPath(), 'utf8')).toBe('{ "version": 99 }');
});
