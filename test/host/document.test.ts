import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SI, unitSystemNamed } from '../../core/model/units/systems.ts';
import { testHost } from './test-host.ts';

const MILLIMETRES = unitSystemNamed('ton_mm_s');
const INCHES = unitSystemNamed('lbf_in_s');

const modulusOf = (view) => view.model.materials[0].properties.elastic.rows[0].youngsModulus;
const setModulus = (youngsModulus) => [
  {
    kind: 'setProperty',
    material: 'STEEL',
    property: 'elastic',
    rows: [{ youngsModulus, poissonRatio: 0.3 }],
  } as const,
];

async function editing() {
  const host = await testHost();
  const read = (name) => readFileSync(join(host.folder, name), 'utf8');
  const write = (name, text) => writeFileSync(join(host.folder, name), text);
  /** Ends the folder's thread with no notice, and opens the folder anew. */
  async function crash() {
    await host.client.host.folders.release({ folder: host.id });
    return host.api.document.open();
  }
  return { ...host, read, write, crash };
}

test('a conversion takes unsaved edits along, and is undone exactly after a save', async () => {
  const { api, read, write, solve } = await editing();
  write('easyIstrSub_data', 'other 1\r\ndimension ton_mm_s\r\n');
  await api.document.edit(setModulus(70_000));
  const view = await api.units.convert(SI);
  expect([view.unitSystem?.name, modulusOf(view), view.model.conditions[1].values]).toMatchObject([
    'kg_m_s',
    7e10,
    { value: 1e5 },
  ]);
  expect((await api.mesh.summary()).bounds.max[0]).toBe(0.2);

  await api.document.undo();
  await api.document.save({});
  const contents = () => ['model.msh', 'model.cnt', 'easyIstrSub_data'].map(read);
  const before = contents();
  await solve();
  await api.document.redo();
  expect(await api.results.list()).toEqual([]);
  await api.document.save({});
  expect(await api.results.list()).toEqual([]);
  expect(read('easyIstrSub_data')).toBe('other 1\r\ndimension kg_m_s\r\n');
  expect((await api.document.undo()).unitSystem?.name).toBe('ton_mm_s');
  await api.document.save({});
  expect(contents()).toEqual(before);
});

test('results come back when the numbers are in their units again', async () => {
  const { api, solve } = await editing();
  await expect(api.units.convert(SI)).rejects.toThrow(/names no unit system/);
  await solve();
  expect(modulusOf(await api.units.relabel(MILLIMETRES))).toBe(210_000);
  await api.units.convert(INCHES);
  expect(await api.results.list()).toHaveLength(0);
  await api.units.convert(MILLIMETRES);
  expect(await api.results.list()).toHaveLength(1);
});

test('unsaved work is offered until it is answered, and forgotten once it is saved', async () => {
  const { api, crash, read, scratch, solve } = await editing();
  await solve();
  await api.units.relabel(MILLIMETRES);
  await api.units.convert(SI);
  await crash();
  const view = await crash();
  expect(modulusOf(view)).toBe(210_000);
  expect(view.recovery?.changedSince).toEqual([]);
  const restored = await api.document.recover('restore');
  expect([modulusOf(restored), restored.unitSystem?.name, restored.isSaved]).toEqual([
    2.1e11,
    'kg_m_s',
    false,
  ]);
  expect(await api.results.list()).toEqual([]);
  await api.document.save({});
  expect(read('kumiki.json')).toContain('kg_m_s');
  expect(readdirSync(join(scratch, 'data', 'recovery'))).toEqual([]);
});

test('recovery names the files that changed meanwhile, and mixes no two versions', async () => {
  const { api, crash, read, write } = await editing();
  const deck = read('model.cnt');
  await api.document.edit(setModulus(5));
  write('model.cnt', `# theirs\n${deck}`);
  expect((await crash()).recovery).toMatchObject({ edited: ['model.msh'], changedSince: ['model.cnt'] });
  expect(modulusOf(await api.document.recover('restore'))).toBe(5);
  expect(await api.document.text({ file: 'model.cnt' })).toBe(deck);
  expect((await api.document.undo()).isSaved).toBe(true);
  expect(await api.document.text({ file: 'model.cnt' })).toContain('# theirs');
});

test('work that was dropped is not offered', async () => {
  const { api, crash } = await editing();
  await api.document.edit(setModulus(5));
  await api.document.read();
  expect((await crash()).recovery).toBeUndefined();
  await api.document.edit(setModulus(5));
  await crash();
  await api.document.recover('discard');
  expect((await crash()).recovery).toBeUndefined();
});

test('keeping mine passes over the outside changes so far, and no later ones', async () => {
  const { api, folder, read, write } = await editing();
  const deck = read('model.cnt');
  await api.document.edit(setModulus(5));
  write('model.cnt', '# first\n');
  await api.document.keepMine();
  rmSync(join(folder, 'model.cnt'));
  await expect(api.document.save({})).rejects.toThrow(/changed on disk/);
  expect(existsSync(join(folder, 'model.cnt'))).toBe(false);
  await api.document.keepMine();
  await api.document.save({});
  expect(read('model.cnt')).toBe(deck);
});
