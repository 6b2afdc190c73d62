import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { elementsOf } from '../../../core/mesh/groups.ts';
import { SI, unitSystemNamed } from '../../../core/model/units/systems.ts';
import { assignMaterial } from '../../../core/project/library/assign-material.ts';
import { readBuiltInMaterials } from '../../../core/project/library/built-in.ts';
import { openWorkFolder } from '../../../core/project/work-folder.ts';
import { editFile, scratchFolder } from '../../helpers/scratch-folder.ts';
import { listener } from '../../helpers/scratch-library.ts';

const system = unitSystemNamed('ton_mm_s');
const { reporter } = listener();
const builtIn = (name) => readBuiltInMaterials().find((material) => material.name === name);

/** The pulled cube as three elements in one section; PAIR holds the last two, and LAST the last. */
function threeElements() {
  const folder = scratchFolder('pulled-cube');
  const nodes = '10, 20, 30, 40, 50, 60, 70, 80';
  const more = ` 8, ${nodes}\n 9, ${nodes}\n!EGROUP, EGRP=PAIR\n 8, 9\n!EGROUP, EGRP=LAST\n 9\n!NGROUP`;
  editFile(folder, 'cube.msh', '!NGROUP', more);
  return folder;
}

function moduliOfElements(folder) {
  const { mesh, model } = openWorkFolder(folder, reporter);
  const moduli = [];
  for (const { elementGroup, material } of model.sections) {
    const { properties } = model.materials.find(({ name }) => name === material);
    for (const element of elementsOf(mesh, elementGroup))
      moduli[element] = properties.elastic.rows[0].youngsModulus;
  }
  return moduli;
}

test('only the elements of the group change', () => {
  const folder = threeElements();
  assignMaterial(builtIn('A6061-T6'), folder, { group: 'last', system }, reporter);
  expect(moduliOfElements(folder)).toEqual([200_000, 200_000, 69_000]);
  assignMaterial(builtIn('SUS304'), folder, { group: 'PAIR' }, reporter);
  expect(moduliOfElements(folder)).toEqual([200_000, 193_000, 193_000]);
  assignMaterial({ ...builtIn('S355'), name: 'Steel' }, folder, { group: 'LAST' }, reporter);
  expect(moduliOfElements(folder)).toEqual([200_000, 193_000, 210_000]);
  assignMaterial(builtIn('SS400'), folder, {}, reporter);
  expect(moduliOfElements(folder)).toEqual([205_000, 205_000, 205_000]);
});

test('solids with no section get one, and assigning again changes nothing', () => {
  const folder = threeElements();
  editFile(folder, 'cube.msh', /!MATERIAL[^]*STEEL\n/, '');
  assignMaterial(builtIn('SUS304'), folder, { group: 'LAST', system }, reporter);
  assignMaterial(builtIn('SS400'), folder, {}, reporter);
  expect(moduliOfElements(folder)).toEqual([205_000, 205_000, 205_000]);
  const before = readFileSync(join(folder, 'cube.msh'), 'utf8');
  assignMaterial(builtIn('SS400'), folder, {}, reporter);
  expect(readFileSync(join(folder, 'cube.msh'), 'utf8')).toBe(before);
});

test('the unit system is never guessed, and a refusal changes nothing', () => {
  const folder = scratchFolder('pulled-cube');
  const assign = (options) => assignMaterial(builtIn('SS400'), folder, options, reporter);
  expect(() => assign({})).toThrow(/names no unit system/);
  expect(() => assign({ system, group: 'CUBES' })).toThrow(/unknown element group CUBES/);
  expect(moduliOfElements(folder)).toEqual([200_000]);
  assign({ system: SI });
  expect(() => assign({ system })).toThrow(/is in kg_m_s, not in ton_mm_s/);
  expect(moduliOfElements(folder)).toEqual([205e9]);
});
