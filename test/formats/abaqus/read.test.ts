import { expect, test } from 'vitest';
import { readText, refusal } from '../../helpers/read-text-mesh.ts';

const NODES = '1, 0, 0, 0\n2, 1.\n3, 0, 1, 0\n4, , , 1d0\n';
const TET = `*Node, nset=N\n${NODES}*Element, type=C3D4, elset=E\n1, 1, 2,\n3, 4\n`;
const STEEL = '*Material, name=Steel\n*Elastic\n210000, 0.3\n';
const SECTION = '*Solid Section, elset=E, material=STEEL\n,\n';
const step = (lines, head = '') => `*Step${head}\n*Static\n*Boundary\n1, PINNED\n${lines}*End Step\n`;

test('instances are moved, then turned, and keep their sets and sections apart', () => {
  const { mesh, model, point, nodes, warnings } = readText(`*Part, name=P
${TET}${SECTION}*End Part
*Assembly, name=A
*Instance, name=a, part=P
*End Instance
*Instance, name="b 1", part=P
10, 0, 0
1, 0, 0, 1, 0, 5, 90
*End Instance
*Nset, nset="Both, tips", instance=a
4,
*Nset, generate,
 nset="Both, tips", instance="b 1"
2, 4, 2
*Nset, nset=Nested
"Both, tips", a.1
*Surface, name=Skin
"b 1".E,
*Surface, name=Base
a.E, S1
*End Assembly
${STEEL}*Step\n*Static\n*Cload\n"b 1".2, 3, 5.\n*End Step
`);
  expect(point(6)).toEqual([1, 10, 0]);
  expect(nodes('Nested')).toEqual([1, 4, 6, 8]);
  expect([...mesh.surfaceGroups.get('Skin')]).toEqual([8, 9, 10, 11]);
  expect([...mesh.surfaceGroups.get('Base')]).toEqual([0]);
  expect(model.sections.map(({ elementGroup }) => elementGroup)).toEqual(['a_E', 'b 1_E']);
  expect(model.conditions).toMatchObject([{ target: '6', values: { dof: 3, value: 5 } }]);
  expect(warnings[0]).toContain('node ids of b 1 clash with earlier ones, so 4 is added');
});

test('included files, local systems and the nodes of an element set', () => {
  const { point, nodes } = readText(
    '*SYSTEM\n5,0,0, 5,1,0\n4,0,0\n*NODE, INPUT=n\n*SYSTEM\n*NODE, SYSTEM=C\n9, 2, 90, 3\n*INCLUDE, INPUT=E\n*NSET, NSET=X, ELSET=E\n',
    { n: NODES, e: '*ELEMENT, TYPE=C3D4, ELSET=E\r\n** note\r\n7, 1, 2, 3, 4\r\n' },
  );
  expect([2, 3, 9].map(point)).toEqual([
    [5, 1, 0],
    [4, 0, 0],
    [0, 2, 3],
  ]);
  expect(nodes('X')).toEqual([1, 2, 3, 4]);
});

test('boundary elements become groups, and a partial set called ALL stays partial', () => {
  const { mesh, nodes } = readText(`${TET}*ELEMENT, type=CPS3, ELSET=Side\n2, 1, 2, 4\n*NSET, NSET=all\n1\n`);
  expect([...mesh.elementTypes]).toEqual([341]);
  expect([...mesh.surfaceGroups.get('Side')]).toEqual([1]);
  expect(nodes('SET_all')).toEqual([1]);
});

test('a traction becomes its nodal forces', () => {
  const { model } = readText(`${TET}${SECTION}${STEEL}${step('*Dload\nE, TRVEC1, 30., 3, 0, -4\n')}`);
  const forces = model.conditions.filter(({ kind }) => kind === 'force');
  // Face 1 has an area of 1/2, of which each of its nodes takes a third.
  expect(
    forces.map(({ target, values }) => `${target} ${values.dof} ${values.value.toFixed(9)}`).sort(),
  ).toEqual([1, 2, 3].flatMap((node) => [`${node} 1 3.000000000`, `${node} 3 -4.000000000`]));
});

test('OP=NEW releases the supports from before the step', () => {
  const { model } = readText(
    `${TET}${SECTION}${STEEL}*Boundary\nN, 1, 3\n*Step\n*Static\n*Boundary, op=NEW\n2, YSYMM\n*End Step\n`,
  );
  expect(model.conditions).toMatchObject([{ target: '2', values: { firstDof: 2, lastDof: 2 } }]);
});

test.each([
  [step('', ', nlgeom'), '14: *STEP, NLGEOM'],
  [`*Plastic\n200, 0\n${step('')}`, '14: *PLASTIC'],
  [`*Transform, nset=N\n0,1,0,1,0,0\n${step('')}`, '14: *TRANSFORM'],
  [step('') + step(''), '19: *STEP'],
  [step('*Cload, amplitude=A\n2, 1, 1.\n'), '18: *CLOAD, AMPLITUDE=A'],
  [step('*Dload\nE, TRSHR1, 1., 1, 0, 0\n'), '19: *DLOAD E, TRSHR1'],
  [step('*Cload\nnowhere, 1, 1.\n'), '19: *CLOAD nowhere'],
  [`*Element, type=SPRINGA\n5, 1, 2\n${step('')}`, '14: *ELEMENT, TYPE=SPRINGA'],
])('what would change the answer takes the step with it (%#)', (tail, listed) => {
  const { model, warnings } = readText(TET + SECTION + STEEL + tail);
  expect(model).toMatchObject({ conditions: [], sections: [{ material: 'Steel' }] });
  expect(warnings[0]).toContain(listed);
  expect(warnings.at(-1)).toContain('is left out');
});

test.each([
  [TET.slice(0, -3), 'main:7: element 1 has 3 nodes, but a C3D4 has 4'],
  [TET.replace('2, 1.', '2, 1.x'), 'main:3: "1.x" is not a number'],
  [TET.replace('3, 4\n', '3, 8\n'), 'main:7: unknown node 8 in element 1'],
  [`*Part, name=P\n${TET}`, 'main:9: the file ends inside the *PART'],
  [`*Node\n${NODES}`, 'main:5: the file ends without any element'],
  [`${TET}*Include, input=gone\n`, 'main:9: the file gone does not exist'],
  [`${TET}*Include, input=main\n`, 'main:9: the file main includes itself'],
  [`${TET}*Nset, nset=A\nB\n`, 'main:10: unknown set B'],
])('a faulty file gets its place and cause (%#)', (text, message) => {
  expect(refusal(text)).toContain(message);
});
