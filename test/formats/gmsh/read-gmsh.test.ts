import { expect, test } from 'vitest';
import { byIds, readContent } from '../../helpers/mesh-files.ts';

const NODES = ['1 0 0 0', '2 1 0 0', '3 0 1 0', '4 0 0 1', '5 0 0 -1', '6 2 2 2'];
const TETRAHEDRON = '10 4 2 1 1 1 2 3 4';

function section(name, lines) {
  return `$${name}\n${lines.length}\n${lines.join('\n')}\n$End${name}\n`;
}

function version2(elements, names = []) {
  const header = '$Comments\nby hand\n$EndComments\n$MeshFormat\n2.2 0 8\n$EndMeshFormat\n';
  return header + section('Nodes', NODES) + section('Elements', elements) + section('PhysicalNames', names);
}

test('tags count apart in each dimension, and names may come last or not at all', () => {
  const elements = [TETRAHEDRON, '11 2 2 1 1 1 2 4', '12 15 2 1 1 3', '13 1 2 7 1 3 4'];
  const { mesh, warnings } = readContent(
    version2(elements, ['3 1 "body"', '2 1 "固定 面"', '0 1 "固定 面"']),
  );
  expect(byIds(mesh)).toMatchObject({
    nodeGroups: { '固定 面': [1, 2, 3, 4], PhysicalLine7: [3, 4] },
    elementGroups: { body: [10] },
    surfaceGroups: { '固定 面': [10.2] },
  });
  expect([...mesh.elementIds]).toEqual([10]);
  expect(warnings).toEqual([]);
});

test.each([
  ['1 3 2', 10.1],
  ['1 2 3', 20.1],
])('the inner face %s belongs to the solid that its normal leaves', (nodes, face) => {
  const { mesh } = readContent(version2([TETRAHEDRON, '20 4 0 1 3 2 5', `30 2 2 2 1 ${nodes}`]));
  expect(byIds(mesh).surfaceGroups).toEqual({ PhysicalSurface2: [face] });
});

test('free shells and beams stay, and so do those that the user keeps', () => {
  const text = version2([
    TETRAHEDRON,
    '2 2 2 2 1 1 2 4',
    '3 2 2 3 2 2 4 6',
    '4 1 2 4 1 5 6',
    '5 1 2 5 2 2 6',
  ]);
  const { mesh, warnings } = readContent(text);
  expect([...mesh.elementIds]).toEqual([10, 3, 4]);
  expect(byIds(mesh).nodeGroups.PhysicalLine5).toEqual([2, 6]);
  expect([...mesh.surfaceGroups.keys()]).toEqual(['PhysicalSurface2']);
  expect(warnings).toEqual([
    expect.stringMatching(/no solid and stay/),
    expect.stringMatching(/no edge and stay/),
  ]);
  const kept = readContent(text, { keep: ['physicalsurface2', 'PhysicalLine5'] }).mesh;
  expect([...kept.elementTypes]).toEqual([341, 731, 731, 611, 611]);
  expect(() => readContent(text, { keep: ['PhysicalLine6'] })).toThrow('unknown element group');
});

test('names that FrontISTR would confuse are kept apart', () => {
  const elements = [TETRAHEDRON, '20 4 2 2 2 1 3 2 5', '30 4 2 3 3 2 3 4 6'];
  const { mesh, warnings } = readContent(version2(elements, ['3 1 "part"', '3 2 "Part"', '3 3 "all"']));
  expect(byIds(mesh).elementGroups).toEqual({ part: [10], Part_2: [20], all_2: [30] });
  expect(warnings).toHaveLength(2);
});

test('pyramids and results are listed', () => {
  const { warnings } = readContent(
    `${version2([TETRAHEDRON, '11 7 0 1 2 3 4 5'])}$NodeData\n1\n$EndNodeData\n`,
  );
  expect(warnings).toEqual([
    expect.stringMatching(/mesh:19: 1 .*pyramids/),
    expect.stringMatching(/\$NodeData/),
  ]);
});

test('binary data is read in the other byte order', () => {
  const ints = (...values) => Buffer.from(Int32Array.from(values).buffer).swap32();
  const nodes = NODES.map((line) => line.split(' ').map(Number)).flatMap(([id, ...xyz]) => [
    ints(id),
    Buffer.from(Float64Array.from(xyz).buffer).swap64(),
  ]);
  const parts = [
    ['$MeshFormat\n2.2 1 8\n', ints(1), '\n$EndMeshFormat\n'],
    ['$Nodes\n6\n', ...nodes, '\n$EndNodes\n'],
    ['$Elements\n1\n', ints(4, 1, 2, 10, 1, 1, 1, 2, 3, 4), '\n$EndElements\n'],
  ];
  const { mesh } = readContent(Buffer.concat(parts.flat().map((part) => Buffer.from(part))));
  expect(mesh).toEqual(readContent(version2([TETRAHEDRON])).mesh);
});

test.each([
  ['2.2 0', '4 0', 'mesh:5: Kumiki reads versions 2.2 and 4.1'],
  ['$Nodes\n6', '$Nodes\n2000000000', 'mesh:15: the section $Nodes ends before all that its counts announce'],
  ['$Nodes\n6', '$Nodes\n5', 'mesh:14: the section $Nodes goes on beyond'],
  ['2 1 0 0', '2 1,5 0 0', 'mesh:10: "1,5" is not a number'],
  ['2 1 0 0', '2 1 0', 'mesh:10: a number is missing'],
  ['1 2 3 4', '1 2 3 4 5', 'mesh:18: the line holds "5" after its last field'],
  ['1 2 3 4', '1 2 3 9', 'mesh:18: unknown node 9 in element 10'],
  ['10 4', '10 777', "mesh:18: Gmsh's element type 777"],
  [/ 3 4\n[^]*/, ' 3', 'mesh:18: the file ends inside the section $Elements'],
])('%j as %j is refused', (from, to, message) => {
  expect(() => readContent(version2([TETRAHEDRON]).replace(from, () => to))).toThrow(message);
});
