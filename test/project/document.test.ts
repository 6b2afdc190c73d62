import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { NO_EQUATIONS } from '../../core/model/model.ts';
import { createWorkFolder } from '../../core/project/create-work-folder.ts';
import { applyEdit, applyEdits } from '../../core/project/document/apply-edit.ts';
import { openDocument } from '../../core/project/document/state.ts';
import { openWorkFolder } from '../../core/project/work-folder.ts';
import { resultOrFault, UserError } from '../../core/support/errors.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { ENCODINGS } from '../helpers/encodings.ts';
import { fullModel, withoutPlaces } from '../helpers/full-model.ts';
import { hasFistr, runFistr } from '../helpers/real-frontistr.ts';
import { editFile, scratchFolder } from '../helpers/scratch-folder.ts';
import { hold, push, section } from '../helpers/static-model.ts';

const quiet = new Reporter();
const open = (folder) => openDocument(folder, quiet);
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const snapshot = (folder) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
const elastic = (youngsModulus, more = {}) => ({ youngsModulus, poissonRatio: 0.3, ...more });
const setElastic = (material, ...rows) => ({ kind: 'setProperty', material, property: 'elastic', rows });
const changeLoad = { kind: 'changeCondition', index: 3, condition: push('X1', 1, 50) };

function created(content) {
  const folder = scratchFolder();
  createWorkFolder(folder, content, quiet);
  return folder;
}

test.each(Object.keys(ENCODINGS))(
  'in %s with CRLF, only what was edited differs, and undo restores it',
  (encoding) => {
    const folder = scratchFolder('pulled-cube');
    const cnt = read(folder, 'cube.cnt')
      .replace(' X1, 1, 25.0', '# 固定\nx1 ,1,\t2.5e1  # 表')
      .replace('!WRITE', '!UNKNOWN\n 1\n!WRITE');
    const msh = read(folder, 'cube.msh').replace(' 25,', '# 固定\n 25,').replace('0.3', '.30 # 表');
    const encoded = (text) => ENCODINGS[encoding](text.replaceAll('\n', '\r\n'));
    writeFileSync(join(folder, 'cube.cnt'), encoded(cnt));
    writeFileSync(join(folder, 'cube.msh'), encoded(msh));
    const before = snapshot(folder);

    const opened = open(folder);
    expect(opened.reading.fault.message).toMatch(/cube.cnt:13: unknown keyword/);
    expect(opened.save()).toEqual([]);
    const addGroup = { kind: 'addGroup', group: 'node', name: 'Tip', members: [7, 1] };
    const edited = applyEdits(opened, [changeLoad, setElastic('steel', elastic(1e5)), addGroup]);
    expect([edited.isSaved, edited.save().sort(), edited.isSaved]).toEqual([
      false,
      ['cube.cnt', 'cube.msh'],
      true,
    ]);
    expect(readFileSync(join(folder, 'cube.cnt'))).toEqual(encoded(cnt.replace('2.5e1', '50.0')));
    expect(readFileSync(join(folder, 'cube.msh'))).toEqual(
      encoded(msh.replace('200000.0', '100000.0').replace('!END', '!NGROUP, NGRP=Tip\n20,70\n!END')),
    );
    opened.save();
    expect(snapshot(folder)).toEqual(before);
  },
);

test('an included file is edited where it is', () => {
  const folder = scratchFolder('pulled-cube');
  editFile(folder, 'cube.cnt', '!CLOAD\n X1, 1, 25.0', '!INCLUDE, INPUT=loads.cnt');
  editFile(folder, 'cube.msh', 'NGRP=X1\n 20, 30, 60, 70', 'NGRP=X1, INPUT=x1.txt\n!INCLUDE, INPUT=more.msh');
  writeFileSync(join(folder, 'loads.cnt'), '!CLOAD\n X1,\n 1, 25.0');
  writeFileSync(join(folder, 'x1.txt'), '20, 30\n');
  writeFileSync(join(folder, 'more.msh'), '!NGROUP, NGRP=X1, GENERATE\n 60, 70, 10');
  const rename = { kind: 'renameGroup', group: 'node', name: 'X1', newName: 'End' };
  const state = applyEdits(open(folder), [changeLoad, rename]);
  expect(state.save().sort()).toEqual(['cube.msh', 'loads.cnt', 'more.msh']);
  expect(read(folder, 'loads.cnt')).toBe('!CLOAD\n End, 1, 50.0,\n');
  const changed = applyEdit(state, { kind: 'changeGroup', group: 'node', name: 'End', members: [1] });
  changed.save();
  expect(openWorkFolder(folder, quiet).mesh).toEqual(changed.mesh);
  expect(read(folder, 'x1.txt')).toBe('20, 30\n');
});

test('a change from outside is noticed, and is overwritten only on request', () => {
  const folder = scratchFolder('pulled-cube');
  const state = applyEdit(open(folder), changeLoad);
  writeFileSync(join(folder, 'cube.msh'), read(folder, 'cube.msh'));
  expect(state.changedOnDisk()).toEqual([]);
  appendFileSync(join(folder, 'cube.cnt'), '# mine\n');
  expect(state.changedOnDisk()).toEqual(['cube.cnt']);
  expect(() => state.save()).toThrow(/cube.cnt: the file has changed on disk/);
  expect(read(folder, 'cube.cnt')).toContain('# mine');
  expect([state.save({ overwrite: true }), state.changedOnDisk()]).toEqual([['cube.cnt'], []]);
});

const { mesh, model } = fullModel();
const steps = [{ substeps: 1, duration: 1, active: { BOUNDARY: [1], LOAD: [] } }, model.steps[0]];
const solver = {
  method: 'BICGSTAB',
  preconditioner: 1,
  maxIterations: 5000,
  tolerance: 1e-9,
  equationMethod: 'penalty',
};
const request = {
  enabled: true,
  frequency: 3,
  switches: [
    { item: 'DISP', on: false },
    { item: 'NSTRAIN', on: true },
  ],
};
const brick = { ...section('Far', 'Steel'), brickFormulation: 'BBAR' };
const table = [elastic(2, { temperature: 0 }), elastic(1, { temperature: 9 })];
const regrouped = { ...push('X1', 2, 7), groupId: 2, amplitude: 'Ramp' };
const finer = { ...mesh, coordinates: mesh.coordinates.map((x) => x / 1000) };
const temperatures = [
  { target: 'ALL', value: 1 },
  { target: 'X1', value: 2 },
];
const steel = model.materials[0];

/** Each edit, the part of the state that it is about, and what that must then be. */
const EDITS = [
  [{ kind: 'addCondition', condition: hold('Y0', 2) }, (m) => m.conditions[1], hold('Y0', 2)],
  [
    { kind: 'addCondition', condition: { ...hold('Y0', 2), groupId: 5 } },
    (m) => m.steps[0].active.BOUNDARY,
    [1, 5],
  ],
  [
    { kind: 'changeCondition', index: 1, condition: regrouped },
    (m) => m.conditions,
    model.conditions.with(1, regrouped),
  ],
  [
    { kind: 'changeCondition', index: 5, condition: regrouped },
    (m) => m.conditions,
    model.conditions.with(5, regrouped),
  ],
  [
    { kind: 'changeCondition', index: 3, condition: regrouped },
    (m) => m.conditions,
    model.conditions.with(3, regrouped),
  ],
  [{ kind: 'removeCondition', index: 2 }, (m) => m.conditions, model.conditions.toSpliced(2, 1)],
  [setElastic('Steel', ...table), (m) => m.materials[0].properties.elastic.rows, table],
  [setElastic('Alloy', elastic(5)), (m) => m.materials[1].properties.elastic.rows, [elastic(5)]],
  [
    { kind: 'removeProperty', material: 'Steel', property: 'density' },
    (m) => m.materials[0].properties,
    { ...steel.properties, density: undefined },
  ],
  [
    { kind: 'addMaterial', material: { ...model.materials[1], name: 'New' } },
    (m) => m.materials[2],
    { ...model.materials[1], name: 'New' },
  ],
  [
    { kind: 'changeMaterial', material: { ...steel, name: 'Alloy' } },
    (m) => m.materials[1].properties,
    steel.properties,
  ],
  [
    { kind: 'renameMaterial', name: 'Alloy', newName: 'Al 6061' },
    (m, s) => [m.sections[1].material, s.project.originalNames],
    ['Al_6061', { material: { Al_6061: 'Al 6061' } }],
  ],
  [{ kind: 'assignSection', section: brick }, (m) => m.sections[1], brick],
  [{ kind: 'removeSection', index: 0 }, (m) => m.sections, model.sections.slice(1)],
  [{ kind: 'setSteps', steps }, (m) => m.steps, steps],
  [
    { kind: 'setSteps', steps: [{ substeps: 1, duration: 1 }] },
    (m) => m.steps,
    [{ substeps: 1, duration: 1 }],
  ],
  [{ kind: 'setSolver', solver }, (m) => m.solver, solver],
  [{ kind: 'setOutput', output: 'visual', request }, (m) => m.output, { ...model.output, visual: request }],
  [{ kind: 'setOutput', output: 'result', request }, (m) => m.output.result, request],
  [{ kind: 'setReferenceTemperature', value: -3 }, (m) => m.referenceTemperature, -3],
  [{ kind: 'setInitialTemperatures', temperatures }, (m) => m.initialTemperatures, temperatures],
  [
    { kind: 'changeGroup', group: 'surface', name: 'z1', members: [9, 2] },
    (m, s) => [...s.mesh.surfaceGroups.get('Z1')],
    [2, 9],
  ],
  [{ kind: 'renameGroup', group: 'node', name: 'X1', newName: 'Tip' }, (m) => m.conditions[1].target, 'Tip'],
  [
    { kind: 'renameGroup', group: 'element', name: 'Far', newName: 'B' },
    (m) => [m.sections[1].elementGroup, m.conditions[5].target],
    ['B', 'B'],
  ],
  [
    { kind: 'removeGroup', group: 'node', name: 'Z1' },
    (m, s) => [s.mesh.nodeGroups.has('Z1'), s.mesh.surfaceGroups.has('Z1')],
    [false, true],
  ],
  [{ kind: 'replaceEquations', equations: NO_EQUATIONS }, (m) => m.equations, NO_EQUATIONS],
  [{ kind: 'replaceMesh', mesh: finer }, (m, s) => [s.mesh.coordinates, m], [finer.coordinates, model]],
  [
    { kind: 'replaceText', text: '!SOLUTION, TYPE=STATIC\n!BOUNDARY\nX0,1,3\n!END' },
    (m) => m.conditions,
    [hold('X0', 1, 3)],
  ],
  [
    { kind: 'changeProject', changes: { solver: 'direct', cad: null } },
    (m, s) => s.project,
    { solver: 'direct' },
  ],
];

function expectSavedAsItIs(state) {
  state.save();
  const again = open(state.path);
  expect(again.mesh).toEqual(state.mesh);
  expect(again.written).toEqual(state.written);
  expect(again.project).toEqual(state.project);
  expect(again.reading.fault?.reason).toEqual(state.reading.fault?.reason);
}

test.each(EDITS.map((entry) => [entry[0].kind, ...entry]))(
  '%s does what it says',
  (kind, edit, part, expected) => {
    const state = applyEdit(
      open(created({ mesh, model, project: { cad: 'a.step' } })),
      structuredClone(edit),
    );
    expect(withoutPlaces(part(state.written, state))).toEqual(withoutPlaces(expected));
    expect(state.reading.fault === undefined).toBe(kind !== 'removeSection');
    expectSavedAsItIs(state);
  },
);

test('after any run of edits, the saved folder opens as the state was', () => {
  const opened = open(created({ mesh, model }));
  const tolerantly = (state, edit) => {
    const next = resultOrFault(() => applyEdit(state, edit));
    return next instanceof UserError ? state : next;
  };
  const runs = fc.array(fc.constantFrom(...EDITS.map(([edit]) => edit)), { minLength: 3, maxLength: 12 });
  fc.assert(
    fc.property(runs, (edits) => expectSavedAsItIs(edits.reduce(tolerantly, opened))),
    { seed: 1, numRuns: 25 },
  );
}, 30_000);

test.each([
  [{ kind: 'removeGroup', group: 'node', name: 'X0' }, /cube.cnt:4: the group X0 cannot be removed/],
  [{ kind: 'removeMaterial', name: 'STEEL' }, /cube.msh:22: material STEEL cannot be removed/],
  [{ kind: 'addCondition', condition: push('X2', 1, 1) }, /unknown node group X2/],
  [{ kind: 'addGroup', group: 'node', name: 'x0', members: [0] }, /the name x0 is taken/],
  [{ kind: 'addGroup', group: 'surface', name: 'S', members: [6] }, /not in the mesh/],
  [setElastic('STEEL', elastic(-1)), /must be greater than 0/],
  [{ kind: 'replaceText', file: '../other.txt', text: '' }, /cannot be edited as text/],
])('%j is refused', (edit, message) => {
  expect(() => applyEdit(open(scratchFolder('pulled-cube')), edit)).toThrow(message);
});

test('an empty folder is set up edit by edit, and FrontISTR runs it', () => {
  const opened = open(created({ mesh: boxMesh(361, [4, 1, 1], [4, 1, 1]) }));
  expect(opened.reading.fault.message).toMatch(/model.msh:\d+: element 1 is in no section/);
  const state = applyEdits(
    opened,
    [
      { kind: 'addGroup', group: 'node', name: '固定', members: opened.mesh.nodeGroups.get('X0') },
      { kind: 'addCondition', condition: hold('固定', 1, 3) },
      { kind: 'addMaterial', material: { ...steel, name: '軟鋼' } },
      { kind: 'assignSection', section: section('SOLID', '軟鋼') },
      { kind: 'addCondition', condition: push('X1', 3, 1) },
      { kind: 'setSteps', steps: [{ substeps: 2, duration: 1 }] },
    ].toSpliced(3, 0, { kind: 'addGroup', group: 'element', name: 'SOLID', members: [0, 1, 2, 3] }),
  );
  expect(state.reading).toMatchObject({ model: { steps: [{ substeps: 2 }] }, warnings: [] });
  state.save();
  expect(open(state.path).meshFile.placeOfElement(2)).toEqual(state.meshFile.placeOfElement(2));
  if (hasFistr) runFistr(state.path);
});
