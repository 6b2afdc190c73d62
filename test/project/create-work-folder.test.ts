import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { builtInEngine } from '../../core/engines/built-in.ts';
import { readResult } from '../../core/formats/frontistr/results/read-result.ts';
import { NO_EQUATIONS } from '../../core/model/model.ts';
import { createWorkFolder } from '../../core/project/create-work-folder.ts';
import { openFolderMesh, openWorkFolder } from '../../core/project/work-folder.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { fullModel, withoutPlaces } from '../helpers/full-model.ts';
import { hasFistr, runFistr } from '../helpers/real-frontistr.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';
import { hold, material, push, section, steelModel } from '../helpers/static-model.ts';

const quiet = new Reporter();

function created(content, reporter = quiet) {
  const folder = join(scratchFolder(), 'job');
  createWorkFolder(folder, content, reporter);
  return folder;
}

async function expectSameAnswer(content, increment, ourModel = content.model) {
  const [ours, theirs] = [created({ ...content, model: ourModel }), created(content)];
  await builtInEngine.solve(ours, { threads: 1 }, quiet);
  runFistr(theirs);
  const [actual, expected] = [ours, theirs].map(
    (folder) => readResult(join(folder, `model.res.0.${increment}`), content.mesh).fields[0].values,
  );
  const scale = Math.max(...expected.map(Math.abs));
  expect(scale).toBeGreaterThan(0);
  expect(Math.max(...expected.map((value, k) => Math.abs(value - actual[k])))).toBeLessThan(1e-6 * scale);
}

const AWKWARD = [
  '固定 面',
  '荷重',
  'my face',
  '1st',
  '42',
  'x'.repeat(70),
  'x'.repeat(71),
  'all',
  'fix',
  'FIX',
].concat(['SOLID', 'C', 'R', 'hecmw_a', 'a,b=c', 'Träger', '!END', '', '-', 'E1', '_ok', 'my_face']);

function awkwardlyNamed() {
  const { mesh } = fullModel();
  const named = (groups, members) => new Map([...groups, ...AWKWARD.map((name) => [name, members])]);
  const nodeGroups = named(mesh.nodeGroups, mesh.nodeGroups.get('X1'));
  nodeGroups.set('FIX', mesh.nodeGroups.get('X0'));
  const loaded = AWKWARD.filter((name) => !['FIX', 'all', '42'].includes(name));
  return {
    mesh: {
      ...mesh,
      nodeGroups,
      elementGroups: named(mesh.elementGroups, mesh.elementGroups.get('Far')),
      surfaceGroups: named(mesh.surfaceGroups, mesh.surfaceGroups.get('X1')),
    },
    model: steelModel([hold('FIX', 1, 3), ...loaded.map((name) => push(name, 3, 1))], {
      materials: [material('軟鋼'), material('TYPE', { youngsModulus: 1e5 }), material('unused one')],
      sections: [section('Near', '軟鋼'), section('SOLID', 'TYPE')],
    }),
  };
}

test('a model with every part reads back as it was, with no warning', () => {
  const content = fullModel();
  const warnings = [];
  const reporter = new Reporter((event) => event.kind === 'warning' && warnings.push(event.message));
  const work = openWorkFolder(created({ ...content, project: { cad: 'a.step' } }, reporter), reporter);
  expect(warnings).toEqual([]);
  expect(withoutPlaces(work.model)).toEqual(withoutPlaces(content.model));
  expect(work.mesh).toEqual(content.mesh);
  expect(work.project).toEqual({ cad: 'a.step' });
});

test('names are made legal, listed and remembered, and references follow them', () => {
  const warnings = [];
  const folder = created(awkwardlyNamed(), new Reporter((event) => warnings.push(event.message)));
  const { mesh, model, project } = openWorkFolder(folder, quiet);
  const original = (name) => project.originalNames.node[name] ?? name;
  expect([...mesh.nodeGroups.keys()].slice(6).map(original)).toEqual(AWKWARD);
  expect(project.originalNames.node).toMatchObject({ Trager: 'Träger', my_face_2: 'my face', FIX_2: 'FIX' });
  expect(model.conditions[0].target).toBe('FIX_2');
  expect(warnings).toContain('FrontISTR cannot take the name "1st", so it is written as node_1st');
});

test('with no model the folder opens, and a run asks for a material', async () => {
  const { mesh } = fullModel();
  const folder = created({ mesh });
  expect(openFolderMesh(folder, quiet).mesh).toEqual(mesh);
  await expect(builtInEngine.solve(folder, {}, quiet)).rejects.toThrow(/the model needs a material/);
});

test('nothing is overwritten unasked', () => {
  const { mesh, model } = fullModel();
  const folder = created({ mesh, extraFiles: { 'notes.txt': 'mine' } });
  const before = readFileSync(join(folder, 'model.cnt'));
  expect(() => createWorkFolder(folder, { mesh, model }, quiet)).toThrow(/is a work folder already/);
  expect(readFileSync(join(folder, 'model.cnt'))).toEqual(before);
  writeFileSync(join(folder, 'model.res.0.1'), 'stale');
  createWorkFolder(folder, { mesh, model, overwrite: true }, quiet);
  expect(openWorkFolder(folder, quiet).model.materials).toHaveLength(2);
  expect(readdirSync(folder).sort()).toEqual([
    'hecmw_ctrl.dat',
    'kumiki.json',
    'model.cnt',
    'model.msh',
    'notes.txt',
  ]);

  const other = scratchFolder();
  writeFileSync(join(other, 'model.msh'), 'a Gmsh file');
  expect(() => createWorkFolder(other, { mesh }, quiet)).toThrow(/already has a file model.msh/);
  expect(readdirSync(other)).toEqual(['model.msh']);
});

test('a failure leaves no folder behind', () => {
  const { mesh } = fullModel();
  mesh.coordinates[4] = NaN;
  const folder = join(scratchFolder(), 'new');
  expect(() => createWorkFolder(folder, { mesh }, quiet)).toThrow(/node 6 has a coordinate/);
  expect(existsSync(folder)).toBe(false);
});

test('a run takes its solver from kumiki.json, unless it is given one', async () => {
  const model = steelModel([hold('X0', 1, 3), push('X1', 3, 1)]);
  const folder = created({ mesh: fullModel().mesh, model, project: { solver: 'cg-diagonal' } });
  expect((await builtInEngine.solve(folder, { threads: 1 }, quiet)).solver).toBe('cg-diagonal');
  expect((await builtInEngine.solve(folder, { threads: 1, solver: 'direct' }, quiet)).solver).toBe('direct');
});

describe.skipIf(!hasFistr)('the real fistr1 gives the same answer', () => {
  /** The model with the alloy's table replaced by its value at the model's 40 degrees. */
  function withConstantModulus(model) {
    const [steel, alloy] = model.materials;
    const elastic = { rows: [{ youngsModulus: 56_000, poissonRatio: 0.33 }] };
    return { ...model, materials: [steel, { ...alloy, properties: { ...alloy.properties, elastic } }] };
  }

  // With a temperature load the two agree in one increment only, so that load and substeps are compared apart.
  test.each([342, 362])(
    'for every kind of condition and a table over temperature, on type %i',
    async (type) => {
      const { mesh, model } = fullModel(type);
      const steps = [{ ...model.steps[0], substeps: 1 }];
      const untied = { ...model, equations: NO_EQUATIONS, steps };
      await expectSameAnswer({ mesh, model: withConstantModulus(untied) }, 1);
      const fromZero = { ...untied, initialTemperatures: [], referenceTemperature: 0 };
      await expectSameAnswer({ mesh, model: fromZero }, 1, withConstantModulus(fromZero));
    },
  );

  test('for mechanical loads in substeps', async () => {
    const { mesh, model } = fullModel();
    const conditions = model.conditions.filter(({ kind }) => kind !== 'temperature');
    await expectSameAnswer(
      { mesh, model: withConstantModulus({ ...model, equations: NO_EQUATIONS, conditions }) },
      2,
    );
  });

  test('under names that it would reject', () => expectSameAnswer(awkwardlyNamed(), 1));

  test('and holds the nodes of an equation together', () => {
    const { mesh, model } = fullModel();
    const folder = created({ mesh, model });
    runFistr(folder);
    const { values } = readResult(join(folder, 'model.res.0.2'), mesh).fields[0];
    const [a, b] = model.equations.nodes;
    expect(values[3 * a + 1] / values[3 * b + 1]).toBeCloseTo(1, 3);
  });
});
