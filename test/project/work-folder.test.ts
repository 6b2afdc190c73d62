import { describe, expect, test } from 'vitest';
import { bytesOfDocument } from '../../core/formats/text/text-document.ts';
import { faceKey } from '../../core/mesh/mesh.ts';
import { openFolderMesh, placeOfElement } from '../../core/project/work-folder.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { ENCODINGS } from '../helpers/encodings.ts';
import { edited, FILES, open, withKeywords, writeFolder } from '../helpers/two-tetrahedra.ts';

const mapFiles = (change, files = FILES) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));

/** What decides the answer: the mesh and the model, without places or letter case. */
function meaning(files) {
  const { mesh, model, warnings } = open(files);
  const plain = (key, value) => (key === 'place' ? undefined : value instanceof Map ? [...value] : value);
  return JSON.parse(JSON.stringify({ mesh, model, warnings }, plain).toLowerCase());
}

const withMeshKeywords = (text) => edited('!SECTION', `${text}\n!SECTION`);

test('a clean folder', () => {
  const folder = open(FILES);
  const { files, mesh, model, warnings } = folder;
  expect(warnings).toEqual([]);
  expect(files).toMatchObject({ meshFile: 'a.msh', result: { stem: 'a.res', binary: false } });
  expect([...mesh.nodeIds]).toEqual([10, 20, 30, 40, 75]);
  expect([...mesh.coordinates.subarray(3, 9)]).toEqual([1.5, 0, 0, 0, 1, 0]);
  expect([...mesh.elementNodes.items]).toEqual([0, 1, 2, 3, 1, 2, 3, 4]);
  expect([...mesh.nodeGroups.get('Fix')]).toEqual([0, 1, 2]);
  expect([...mesh.surfaceGroups.get('Top')]).toEqual([faceKey(1, 1)]);
  expect(model.materials[0].properties.elastic.rows).toEqual([{ youngsModulus: 2.1e5, poissonRatio: 0.3 }]);
  expect(model.conditions).toMatchObject([
    { kind: 'displacement', target: 'Fix', values: { firstDof: 1, lastDof: 3, value: 0.25 } },
    { kind: 'force', target: '75', groupId: 2, values: { dof: 3, value: -1.5 }, place: { line: 7 } },
    { kind: 'pressure', values: { value: 2.5 } },
    { kind: 'gravity', values: { value: 9800, directionZ: -1 } },
  ]);
  expect(model.solver).toMatchObject({
    method: 'CG',
    preconditioner: 3,
    maxIterations: 500,
    tolerance: 1e-6,
  });
  expect(placeOfElement(folder, 9)).toEqual({ file: 'a.msh', line: 11 });
});

describe('a folder as people save it means the same', () => {
  test.each(Object.entries(ENCODINGS))('%s, with a Japanese comment and group', (_, encode) => {
    const japanese = mapFiles((text) => `# 表\r\n${text.replace('Fix', '固定').replaceAll('\n', '\r\n')}`);
    const saved = mapFiles(encode, japanese);
    expect(meaning(saved)).toEqual(meaning(mapFiles((text) => text.replace('Fix', '固定'))));
    expect(bytesOfDocument(open(saved).deck.documents.get('a.cnt'))).toEqual(saved['a.cnt']);
  });

  test.each([
    ['lower case', (text) => text.toLowerCase()],
    ['upper case', (text) => text.toUpperCase()],
    ['tabs', (text) => text.replaceAll(', ', '\t,\t').replaceAll('=', '\t= ')],
    ['tabs for commas', (text) => text.replaceAll(', ', '\t')],
    ['indentation', (text) => text.replace(/^/gm, '  ')],
    ['trailing commas', (text) => text.replaceAll('\n', ',\n')],
    ['blank lines and comments', (text) => text.replaceAll('\n', '\n \n!! a, 1\n#!NODE\n')],
    ['remarks', (text) => text.replaceAll('\n', ' # 1, 2\n')],
    ['D exponents', (text) => text.replace(/(\d)e/g, '$1D')],
    ['no last line break', (text) => text.trimEnd()],
    ['no !END', (text) => text.replace('!END\n', '')],
    ['text after !END', (text) => text.replace('!END\n', '!END\nnotes\n!NONSENSE\n')],
  ])('%s', (_, change) => expect(meaning(mapFiles(change))).toEqual(meaning(FILES)));

  const rows = ['20, 1.5, 0.0, 0.0', '9, 20, 30, 40, 75', '10, 30, 10', '9, 2\n', '2.1e5, 0.3'];
  const conditions = ['Fix, 1, 3, 0.25', '75, 3, -1.5', 'Body, GRAV, 9.8e3, 0, 0, -1'];
  test.each([...rows, ...conditions])('the row %s, wrapped at any comma', (row) => {
    const clean = meaning(FILES);
    for (const { index } of row.matchAll(/ /g)) {
      expect(meaning(edited(row, `${row.slice(0, index)}\n${row.slice(index)}`))).toEqual(clean);
    }
  });

  test('included files, and INPUT=', () => {
    const nodes = '10, 0.0, 0.0, 0.0\n20, 1.5, 0.0, 0.0\n';
    const loads = '!CLOAD, GRPID=2\n75, 3, -1.5\n';
    const elements = '!ELEMENT, TYPE=341, EGRP=Body\n7, 10, 20, 30, 40\n';
    let files = edited(`!NODE\n${nodes}`, '!NODE, INPUT=parts\\nodes.txt\n');
    files = edited(loads, '!INCLUDE, INPUT=my loads.cnt\n', files);
    files = edited(elements, '!INCLUDE, INPUT=parts/elements.msh\n', files);
    files = { ...files, 'parts/nodes.txt': nodes, 'my loads.cnt': loads, 'parts/elements.msh': elements };
    expect(meaning(files)).toEqual(meaning(FILES));
    expect(placeOfElement(open(files), 7)).toEqual({ file: 'parts/elements.msh', line: 2 });
  });
});

test('cylindrical nodes are in degrees, and a missing coordinate is zero', () => {
  const { mesh } = open(withMeshKeywords('!NODE, SYSTEM=C\n80, 2, 30, 5\n!NODE\n81, 1, 2,\n82, 3, , 4'));
  const expected = [Math.sqrt(3), 1, 5, 1, 2, 0, 3, 0, 4];
  expect([...mesh.coordinates.subarray(15)]).toEqual(expected.map((x) => expect.closeTo(x, 14)));
});

test('the later of two definitions holds', () => {
  const { mesh, warnings } = open(withMeshKeywords('!NODE\n10, 7, 8, 9\n!ELEMENT, TYPE=731\n7, 75, 10, 20'));
  expect([...mesh.coordinates.subarray(0, 3)]).toEqual([7, 8, 9]);
  expect([...mesh.elementTypes]).toEqual([731, 341]);
  expect([...mesh.elementNodes.items]).toEqual([4, 0, 1, 1, 2, 3, 4]);
  expect(warnings).toHaveLength(2);
});

test('a range far larger than the mesh costs nothing', () => {
  const { mesh, warnings } = open(edited('10, 30, 10', '20, 2000000000, 20'));
  expect([...mesh.nodeGroups.get('Fix')]).toEqual([1, 3]);
  expect(warnings).toEqual([expect.stringMatching(/^a.msh:13: group Fix names unknown node 60.*99999998/)]);
});

test('equations are expanded over groups and directions', () => {
  const groups = '!NGROUP, NGRP=A\n20, 10\n!NGROUP, NGRP=B\n40, 75';
  const { equations } = open(
    withMeshKeywords(`${groups}\n!EQUATION\n2, 0.5\na, 3, 2.0, b,\n1, -1\nLINK, 30, 40`),
  ).model;
  expect([...equations.nodes]).toEqual([0, 3, 1, 4, 2, 3, 2, 3, 2, 3]);
  expect([...equations.dofs]).toEqual([3, 1, 3, 1, 1, 1, 2, 2, 3, 3]);
  expect([...equations.coefficients]).toEqual([2, -1, 2, -1, 1, -1, 1, -1, 1, -1]);
  expect([...equations.constants]).toEqual([0.5, 0.5, 0, 0, 0]);
});

test('an amplitude lists each value before its time', () => {
  const { amplitudes } = open(withMeshKeywords('!AMPLITUDE, NAME=A, TIME=TOTAL TIME\n5, 0, 6,\n1')).model;
  expect(amplitudes[0].time).toBe('total');
  expect(amplitudes[0].points).toEqual([
    { time: 0, value: 5 },
    { time: 1, value: 6 },
  ]);
});

test("a property in the control file wins, and the mesh file's is then not judged", () => {
  const files = edited('2.1e5, 0.3', '0, 0', withKeywords('!MATERIAL, NAME=STEEL\n!ELASTIC\n7e4, 0.33'));
  expect(open(files).model.materials[0].properties).toMatchObject({
    elastic: { rows: [{ youngsModulus: 7e4, poissonRatio: 0.33 }] },
    density: { rows: [{ density: 7.8e-9 }] },
  });
});

test('a step selects by GRPID, unless the deck has no version', () => {
  const files = withKeywords('!STEP, SUBSTEPS=9\n0.5, 2.0\nBOUNDARY, 1\nLOAD, 1');
  const { model, warnings } = open(files);
  expect(model.steps).toMatchObject([{ substeps: 4, duration: 2, active: { BOUNDARY: [1], LOAD: [1] } }]);
  expect(warnings).toEqual([expect.stringMatching(/^a.cnt:7: this !CLOAD has no effect/)]);
  expect(open(edited('!VERSION\n3\n', '', files)).model.steps).toEqual([{ substeps: 1, duration: 1 }]);
});

test('the mesh opens although the control file is refused', () => {
  const folder = writeFolder(edited('TYPE=STATIC', 'TYPE=HEAT'));
  expect([...openFolderMesh(folder, new Reporter()).mesh.elementIds]).toEqual([7, 9]);
});
