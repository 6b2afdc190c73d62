import { describe, expect, test } from 'vitest';
import { boxMesh } from '../../../core/mesh/box-mesh.ts';
import { elementCount, gatherFace, type Mesh, nodeCount } from '../../../core/mesh/mesh.ts';
import { refineUniformly, splitIntoHexahedra } from '../../../core/mesh/refinement/refine.ts';
import { refinedSize } from '../../../core/mesh/refinement/size.ts';
import { HEX8 } from '../../../core/mesh/shapes/shapes.ts';
import { seededRandom } from '../../../core/support/random.ts';
import { meshOfCells, nodesWhere, SOLIDS } from '../../helpers/cell-meshes.ts';

type Holds = (x: number, y: number, z: number) => boolean;

function expectToFollow(coarse: Mesh, holds: Holds, name = 'G') {
  let mesh: Mesh = { ...coarse, nodeGroups: new Map([[name, nodesWhere(coarse, holds)]]) };
  for (let level = 0; level < 2; level++) {
    mesh = refineUniformly(mesh).mesh;
    expect([...mesh.nodeGroups.get(name)], String(holds)).toEqual([...nodesWhere(mesh, holds)]);
  }
}

const ON_A_CUBE_OF_THREE: Holds[] = [
  (x) => x === 0,
  (x, y) => x === 3 || y === 0,
  (x, y, z) => x === 3 || y === 0 || z === 0,
  (x, y, z) => [x, y, z].some((value) => value === 0 || value === 3),
  (x, y, z) => z === 0 && (x === 3 || y === 0),
  (x, y, z) => z === 3 && (x === 0 || y === 0 || x === 3 || y === 3),
  (x, y, z) => z === 0 && ((x === 2 && y >= 1) || (y === 1 && x <= 2)),
  (x, y, z) => x === 0 || (z === 0 && x <= 1),
  (x, y, z) => x === 0 || (y === 0 && z === 0),
  (x, y, z) => z === 0 && x >= 1 && x <= 2 && y >= 1 && y <= 2,
  (x, y, z) => y === 1 && z === 1,
  (x) => x === 1,
  (x) => x <= 1,
  (x) => x >= 1,
  (x, y, z) => (x === 0 || x === 3) && y === 0 && z === 0,
  () => true,
];

describe.each(SOLIDS)('groups of solids of type %i', (code) => {
  const cube = boxMesh(code, [3, 3, 3], [3, 3, 3]);

  test('points, lines, faces and volumes are held all over and no further', () => {
    for (const holds of ON_A_CUBE_OF_THREE) expectToFollow(cube, holds);
  });

  test.each([1, 2, 3])('so is any choice of sides (seed %i)', (seed) => {
    const random = seededRandom(seed * code);
    const chosen = [0, 1, 2, 3, 4, 5].filter(() => random() < 0.5);
    expectToFollow(cube, (...point) => chosen.some((side) => point[side % 3] === (side < 3 ? 0 : 3)));
  });

  test("a thin plate's side is held if it is named, and not because top and bottom are", () => {
    const plate = boxMesh(code, [3, 3, 1], [3, 3, 1]);
    expectToFollow(plate, (x) => x === 0);
    expectToFollow(plate, (x, _, z) => x === 0 || z === 0);
    const faces = Int32Array.from([
      ...plate.surfaceGroups.get('Z0'),
      ...plate.surfaceGroups.get('Z1'),
    ]).sort();
    expectToFollow({ ...plate, surfaceGroups: new Map([['g', faces]]) }, (_x, _y, z) => z === 0 || z === 1);
  });

  test.each([refineUniformly, splitIntoHexahedra])('%o tiles surface and element groups', (refine) => {
    const { mesh, parentOfElement } = refine({
      ...cube,
      elementGroups: new Map([['E', Int32Array.of(1, 4)]]),
    });
    const [nodes, x] = [new Int32Array(8), new Float64Array(24)];
    for (const [name, faces] of mesh.surfaceGroups) {
      const found = new Set(
        [...faces].flatMap((key) => [...nodes.subarray(0, gatherFace(mesh, key, nodes, x).nodeCount)]),
      );
      const side = nodesWhere(mesh, (...point) => point['XYZ'.indexOf(name[0])] === 3 * Number(name[1]));
      expect(Int32Array.from(found).sort()).toEqual(side);
      expect(mesh.nodeGroups.get(name)).toEqual(side);
    }
    const children = [...parentOfElement.keys()].filter((child) => [1, 4].includes(parentOfElement[child]));
    expect([...mesh.elementGroups.get('E')]).toEqual(children);
  });

  test('the size is foreseen', () => {
    const { mesh } = refineUniformly(refineUniformly(cube).mesh);
    const { elements, nodes } = refinedSize(cube, 2);
    expect(elements).toBe(elementCount(mesh));
    expect(Math.abs(nodes / nodeCount(mesh) - 1)).toBeLessThan(0.03);
  });
});

test('a quadratic edge whose mid-side node is not in the group stays out of it', () => {
  expectToFollow(boxMesh(342, [2, 2, 2], [2, 2, 2]), (x, y, z) => z === 0 && x % 1 === 0 && y % 1 === 0);
});

test("a thin wall's sides are free between its held top and bottom, where the group goes on beyond them", () => {
  const brick = (x: number, y: number, z: number): [number, number[][]] => [
    361,
    HEX8.naturalCoordinates.map(([i, j, k]) => [x + (i + 1) / 2, y + (j + 1) / 2, z + (k + 1) / 2]),
  ];
  const plate = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((x) => [0, 1].map((y) => brick(x, y, 0)));
  const block = [8, 9].flatMap((x) => [0, 1].flatMap((y) => [1, 2].map((z) => brick(x, y, z))));
  const foot = [8, 9].flatMap((x) => [0, 1].map((y) => brick(x, y, 0)));
  expectToFollow(meshOfCells([...plate, ...foot, ...block]), (x, _, z) => z === 0 || (z === 1 && x <= 8));
});

test('the rim of a shell is held, and not the triangles in its corners', () => {
  const cells = [0, 1, 2].flatMap((x) =>
    [0, 1, 2].flatMap((y): [number, number[][]][] => [
      [
        731,
        [
          [x, y, 0],
          [x + 1, y, 0],
          [x + 1, y + 1, 0],
        ],
      ],
      [
        731,
        [
          [x, y, 0],
          [x + 1, y + 1, 0],
          [x, y + 1, 0],
        ],
      ],
    ]),
  );
  expectToFollow(meshOfCells(cells), (x, y) => x % 3 === 0 || y % 3 === 0);
  expectToFollow(meshOfCells(cells), (x) => x <= 1);
});
