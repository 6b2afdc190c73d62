import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SI, UNIT_SYSTEMS, unitSystemNamed } from '../../../core/model/units/systems.ts';
import { readBuiltInMaterials } from '../../../core/project/library/built-in.ts';
import { parseEdit, withEdits } from '../../../core/project/library/edit-figures.ts';
import { exportMaterials, importMaterials } from '../../../core/project/library/exchange-csv.ts';
import { modelMaterialOf } from '../../../core/project/library/in-system.ts';
import { checkMaterial, nameKey } from '../../../core/project/library/library-material.ts';
import { atRoomTemperature } from '../../../core/project/library/room-temperature.ts';
import { openWorkFolder } from '../../../core/project/work-folder.ts';
import { editFile, scratchFolder } from '../../helpers/scratch-folder.ts';
import { listener, scratchLibrary } from '../../helpers/scratch-library.ts';

const BUILT_IN = readBuiltInMaterials();
const MILLIMETRES = unitSystemNamed('ton_mm_s');

function typed(texts, system = undefined) {
  const edits = new Map(Object.entries(texts).map(([key, text]) => [key, parseEdit(key, text, system)]));
  const material = { name: 'Mine', aliases: [], category: '', source: '', properties: withEdits({}, edits) };
  checkMaterial(material);
  return material;
}

function csv(text) {
  const path = join(scratchFolder(), 'mat.csv');
  writeFileSync(path, text);
  return path;
}

test('there are at least 40 built-in materials, each with its own name', () => {
  expect(BUILT_IN.length).toBeGreaterThanOrEqual(40);
  expect(new Set(BUILT_IN.map(({ name }) => nameKey(name))).size).toBe(BUILT_IN.length);
});

test.each(BUILT_IN)('$name is valid, has a source, and is physically possible', (material) => {
  checkMaterial(material);
  const { plastic, ...others } = material.properties;
  const room = Object.assign({}, ...Object.values(others).map((rows) => atRoomTemperature(rows).values));
  const expectWithin = (value, least, most) => expect(value).toSatisfy((x) => x > least && x < most);
  expect(material.source).toMatch(/minim|typical|design value/i);
  // The speed of sound and the heat capacity per volume of solids span little, so a slip of ten shows.
  expectWithin(Math.sqrt(room.youngsModulus / room.density), 1200, 10_000);
  if (room.specificHeat) expectWithin(room.specificHeat * room.density, 1.2e6, 4.3e6);
  expectWithin(room.expansion, 4e-7, 1.5e-4);
  if (room.yieldStrength && room.tensileStrength)
    expectWithin(room.yieldStrength / room.tensileStrength, 0.2, 1);
  if (!plastic) return;
  expect(material.source).toContain('idealised');
  expect(plastic[0].flowStress).toBe(room.yieldStrength);
  const { flowStress, plasticStrain } = plastic.at(-1);
  const nominal = flowStress / Math.exp(plasticStrain + flowStress / room.youngsModulus);
  expect(nominal / room.tensileStrength).toBeCloseTo(1, 2);
});

test('a material is found by its JIS name or a like grade', async () => {
  const library = await scratchLibrary();
  const names = (search) => library.list(search).map(({ name }) => name);
  expect(names('ｓｕｓ 316')).toEqual(['SUS316', 'SUS316L']);
  expect(names('真鍮')).toEqual(['C2600-O', 'C3604']);
  expect(library.get('aisi 4140').name).toBe('SCM440');
  expect(() => library.get('A5052P')).toThrow(/A5052-H32, A5052-H34/);
  expect(() => library.get('SS40')).toThrow(/nearest known one is SS400/);
});

test('typed values are stored in SI', () => {
  const texts = {
    youngsModulus: '20: 210 GPa; 392 °F: 190000',
    poissonRatio: '0.3',
    plastic: '0: 245; 10 %: 0.4 GPa',
  };
  expect(typed(texts, MILLIMETRES).properties).toEqual({
    elastic: [
      { temperature: 20, youngsModulus: 210e9, poissonRatio: 0.3 },
      { temperature: 200, youngsModulus: 190e9, poissonRatio: 0.3 },
    ],
    plastic: [
      { plasticStrain: 0, flowStress: 245e6 },
      { plasticStrain: 0.1, flowStress: 400e6 },
    ],
  });
});

test.each([
  [{ youngsModulus: '210000' }, /needs a unit/],
  [{ youngsModulus: '210 kg' }, /wrong kind of unit/],
  [{ youngsModulus: '-1 GPa' }, /greater than 0/],
  [{ poissonRatio: '100: 0.3; 20: 0.3' }, /must rise/],
  [{ poissonRatio: '0.3; 0.2' }, /needs its temperature/],
  [{ poissonRatio: '0: 0.3; 9: 0.2', youngsModulus: '0: 2 GPa; 8: 1 GPa' }, /same temperatures/],
  [{ plastic: '0.1: 245 MPa' }, /start at 0/],
  [{ plastic: '20: 0: 245 MPa; 300: 0.1: 200 MPa' }, /start at 0/],
  [{}, /has no values/],
])('%j is refused', (texts, message) => {
  expect(() => typed(texts)).toThrow(message);
});

test("a folder's copy is in its units and at room temperature, and says so", () => {
  const { messages, reporter } = listener();
  const material = typed({
    youngsModulus: '0: 210 GPa; 100: 200 GPa',
    poissonRatio: '0.3',
    density: '7.85 g/cm3',
    expansion: '100: 12e-6; 200: 13e-6',
    yieldStrength: '1 GPa',
  });
  expect(modelMaterialOf(material, 'static', MILLIMETRES, reporter).properties).toEqual({
    elastic: { rows: [{ youngsModulus: 208_000, poissonRatio: 0.3 }] },
    density: { rows: [{ density: 7.85e-9 }] },
    expansion: { rows: [{ expansion: 12e-6 }] },
  });
  expect(messages.join('\n')).toMatch(/Elasticity .* at 20 °C.*\n.*expansion .* at 100 °C/);
  expect(() => modelMaterialOf(typed({ youngsModulus: '87 GPa' }), 'static', SI, reporter)).toThrow(
    /Poisson/,
  );
});

test('a deck with a plastic curve is still refused', () => {
  const folder = scratchFolder('pulled-cube');
  editFile(folder, 'cube.cnt', '!SOLVER', '!MATERIAL, NAME=STEEL\n!PLASTIC\n 200.0, 0.0\n!SOLVER');
  expect(() => openWorkFolder(folder, listener().reporter)).toThrow(/!PLASTIC is not supported/);
});

test.each(UNIT_SYSTEMS)('an export in $name imports with no change, and lists its losses', async (system) => {
  const library = await scratchLibrary();
  library.add(typed({ youngsModulus: '0: 210 GPa; 90: 200 GPa', plastic: '0: 1 GPa' }));
  const path = join(scratchFolder(), `mat.${system.name}.csv`);
  const { losses, exported } = exportMaterials(library.list(), path, { system });
  expect(losses.join('\n')).toMatch(/Elasticity .* Mine \(20 °C\)[^]*Plastic curve .* Mine[^]*sources/);
  expect(importMaterials(library, path, listener().reporter)).toEqual({
    added: [],
    replaced: [],
    unchanged: exported,
  });
  expect(() => exportMaterials([], path, { system })).toThrow(/exists already/);
});

test('an import says what it replaces, and keeps what has no column', async () => {
  const library = await scratchLibrary();
  library.add(
    typed({ youngsModulus: '2 GPa', poissonRatio: '0.3', density: '5 kg/m3', plastic: '0: 1 MPa' }),
  );
  const { messages, reporter } = listener();
  const summary = importMaterials(
    library,
    csv('kg_m_s,youngs,poisson\nmine,3e9,\nSS400,2e11,0.3\n'),
    reporter,
  );
  expect(summary).toEqual({ added: ['SS400'], replaced: ['mine'], unchanged: [] });
  expect(library.get('Mine').properties).toEqual(
    typed({ youngsModulus: '3 GPa', density: '5 kg/m3', plastic: '0: 1 MPa' }).properties,
  );
  expect(library.get('SS400').properties).toEqual({ elastic: [{ youngsModulus: 2e11, poissonRatio: 0.3 }] });
  expect(messages.join('\n')).toMatch(
    /2e9 Pa, .* 3e9 Pa\n.*0.3, .* no value\nSS400 differs from the built-in/,
  );
});

test.each(['a,3e9', ',3e9', 'B,-1'])('an import that ends in %s changes nothing', async (row) => {
  const library = await scratchLibrary();
  library.add(typed({ youngsModulus: '2 GPa' }));
  const before = library.list();
  const path = csv(`kg_m_s,youngs\nA,1e9\nMine,1e9\n${row}\n`);
  expect(() => importMaterials(library, path, listener().reporter)).toThrow(/mat.csv:4: /);
  expect(library.list()).toEqual(before);
});
