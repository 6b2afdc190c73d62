import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rotation, scaling, translation } from '../../core/geometry/affine-map.ts';
import { forEachClosePair } from '../../core/geometry/close-pairs.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { skinFaces } from '../../core/mesh/face-neighbours.ts';
import { elementSize, invertedElements } from '../../core/mesh/measure.ts';
import { gatherFace, nodeCount } from '../../core/mesh/mesh.ts';
import { flipElements } from '../../core/mesh/operations/flip.ts';
import { joinMeshes } from '../../core/mesh/operations/join.ts';
import { mergeNodes } from '../../core/mesh/operations/merge.ts';
import { changeOrder } from '../../core/mesh/operations/order.ts';
import { repairOrientation } from '../../core/mesh/operations/repair.ts';
import { straightenFoldedElements } from '../../core/mesh/operations/straighten.ts';
import { transformMesh } from '../../core/mesh/operations/transform.ts';
import { seededRandom } from '../../core/support/random.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { deformed, jiggle, pointOf, SOLID_TYPES } from '../helpers/static-model.ts';

const quiet = new Reporter();
const RUNS = { seed: 3, numRuns: 8 };
const box = (code) => boxMesh(code, [2, 3, 4], [2, 3, 2]);
const volume = (mesh) => mesh.elementIds.reduce((sum, _, element) => sum + elementSize(mesh, element), 0);
const places = (mesh, nodes) => [...nodes].map((node) => String(pointOf(mesh, node))).sort();
const randomMarks = (mesh, seed, share) => {
  const random = seededRandom(seed);
  return Uint8Array.from(mesh.elementIds, () => Number(random() < share));
};

function faceNodes(mesh, key) {
  const nodes = new Int32Array(8);
  return [...nodes.subarray(0, gatherFace(mesh, key, nodes, new Float64Array(24)).nodeCount)];
}
const facesIn = (mesh, name) =>
  [...mesh.surfaceGroups.get(name)].map((key) => String(faceNodes(mesh, key).sort())).sort();

/** The closed skin of a box, as shells that face outward. */
function shellBox(solidCode, code) {
  const solid = box(solidCode);
  const faces = [...skinFaces(solid)].map((key) => faceNodes(solid, key));
  return {
    ...solid,
    elementIds: Int32Array.from(faces, (_, k) => k + 1),
    elementTypes: new Uint16Array(faces.length).fill(code),
    elementNodes: {
      offsets: Int32Array.from([...faces, []], (_, k) => k * faces[0].length),
      items: Int32Array.from(faces.flat()),
    },
    surfaceGroups: new Map([['SIDE', Int32Array.from(faces, (_, k) => 8 * k)]]),
  };
}

it('finds the same close pairs as a search of all pairs', () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(0, 0.01, 0.15), (seed, distance) => {
      const random = seededRandom(seed);
      const points = Array.from({ length: 150 }, () =>
        [0, 1, 2].map(() => 1e3 + Math.floor(7 * random()) / 10),
      );
      const found = [];
      forEachClosePair(Float64Array.from(points.flat()), distance, (a, b) => found.push(`${a} ${b}`));
      const isClose = (p, q) => Math.hypot(...p.map((x, axis) => x - q[axis])) <= distance;
      const all = points.flatMap((p, b) =>
        points.slice(0, b).flatMap((q, a) => (isClose(p, q) ? `${a} ${b}` : [])),
      );
      expect(found.sort()).toEqual(all.sort());
    }),
    RUNS,
  );
});

it('turns right-handedly about an axis through a point', () => {
  const { mesh } = transformMesh(box(361), rotation([0, 0, 2], 90, [1, 0, 0]), quiet);
  expect(pointOf(mesh, 0)).toEqual([1, -1, 0]);
});

describe.each(SOLID_TYPES)('solids of type %i', (code) => {
  it('keep their faces, and a positive volume, under any scale and rotation', () => {
    const factor = fc.constantFrom(-2, -1, 0.5, 3);
    fc.assert(
      fc.property(
        fc.tuple(factor, factor, factor),
        fc.integer({ min: -400, max: 400 }),
        (factors, degrees) => {
          const scaled = transformMesh(box(code), scaling(factors), quiet).mesh;
          const { mesh } = transformMesh(scaled, rotation([1, 2, 3], degrees), quiet);
          expect(volume(mesh)).toBeCloseTo(24 * Math.abs(factors[0] * factors[1] * factors[2]), 9);
          expect(invertedElements(mesh)).toEqual([]);
          for (const name of mesh.surfaceGroups.keys())
            expect(facesIn(mesh, name)).toEqual(facesIn(box(code), name));
        },
      ),
      RUNS,
    );
  });

  it('are repaired wherever they were inverted', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const mesh = jiggle(box(code), 0.03, seed);
        const marks = randomMarks(mesh, seed, 0.5);
        const broken = flipElements(mesh, marks, 'exchange').mesh;
        expect(invertedElements(broken)).toEqual([...marks.keys()].filter((element) => marks[element]));
        expect(repairOrientation(broken, quiet).mesh).toEqual(mesh);
      }),
      RUNS,
    );
  });

  it('join and merge into the box of twice the length', () => {
    const beside = jiggle(transformMesh(box(code), translation([2, 0, 0]), quiet).mesh, 1e-5, code);
    const { mesh } = mergeNodes(joinMeshes(box(code), beside, quiet).mesh, quiet);
    const long = boxMesh(code, [4, 3, 4], [4, 3, 2]);
    expect(new Set(mesh.nodeIds).size).toBe(nodeCount(long));
    expect(new Set(mesh.elementIds).size).toBe(long.elementIds.length);
    expect(skinFaces(mesh).length).toBe(skinFaces(long).length);
    expect(mesh.nodeGroups.get('X0_2')).toEqual(mesh.nodeGroups.get('X1'));
    for (const key of mesh.surfaceGroups.get('X1_2'))
      expect(pointOf(mesh, faceNodes(mesh, key)[0])[0]).toBeCloseTo(4, 4);
  });
});

it('refuses a merge that would collapse an element, also through a chain of nodes', () => {
  expect(() => mergeNodes(box(361), quiet, 1)).toThrow(/collapse element 1/);
  const between = transformMesh(box(361), translation([0.5, 0, 0]), quiet).mesh;
  expect(() => mergeNodes(joinMeshes(box(361), between, quiet).mesh, quiet, 0.6)).toThrow(/making one node/);
});

describe('a change of order', () => {
  it.each([341, 351, 361])('gives the quadratic box from type %i, and the linear one back', (code) => {
    const { mesh } = changeOrder(box(code), 2, quiet);
    const expected = box(code + 1);
    const nodePlaces = (of) => [...of.elementNodes.items].map((node) => pointOf(of, node));
    expect(nodePlaces(mesh)).toEqual(nodePlaces(expected));
    expect(new Set(mesh.nodeIds).size).toBe(nodeCount(expected));
    for (const [name, nodes] of mesh.nodeGroups)
      expect(places(mesh, nodes)).toEqual(places(expected, expected.nodeGroups.get(name)));
    expect(changeOrder(mesh, 1, quiet).mesh).toEqual(box(code));
  });

  it('gives a group on two faces no chord through the solid, and a group of everything every node', () => {
    const linear = box(341);
    const corner = new Set([...linear.nodeGroups.get('X1'), ...linear.nodeGroups.get('Y0')]);
    const nodeGroups = new Map([
      ['CORNER', Int32Array.from(corner).sort()],
      ['NODES', Int32Array.from(corner).sort()],
      ['BODY', linear.nodeIds.map((_, k) => k)],
    ]);
    const faces = Int32Array.of(...linear.surfaceGroups.get('X1'), ...linear.surfaceGroups.get('Y0')).sort();
    const { mesh } = changeOrder(
      { ...linear, nodeGroups, surfaceGroups: new Map([['CORNER', faces]]) },
      2,
      quiet,
    );
    const nodes = [...mesh.nodeIds.keys()];
    const isOnFaces = (node) => pointOf(mesh, node)[0] === 2 || pointOf(mesh, node)[1] === 0;
    expect([...mesh.nodeGroups.get('CORNER')]).toEqual(nodes.filter(isOnFaces));
    const onSkin = new Set([...skinFaces(mesh)].flatMap((key) => faceNodes(mesh, key)));
    expect([...mesh.nodeGroups.get('NODES')].filter((node) => !onSkin.has(node))).toEqual([]);
    expect([...mesh.nodeGroups.get('BODY')]).toEqual(nodes);
  });

  it('lets linear shells take the middle nodes of the quadratic solids under them', () => {
    const both = mergeNodes(joinMeshes(box(362), shellBox(361, 741), quiet).mesh, quiet).mesh;
    const { mesh } = changeOrder(both, 2, quiet);
    expect(new Set(mesh.elementTypes)).toEqual(new Set([362, 743]));
    expect(nodeCount(mesh)).toBe(nodeCount(box(362)) + skinFaces(box(362)).length);
    expect(volume(mesh)).toBeCloseTo(24 + 52, 10);
  });
});

it.each([
  [341, 731],
  [342, 732],
  [361, 741],
  [362, 742],
])('turns the minority of a sheet round (%i, %i)', (solid, code) => {
  const mesh = shellBox(solid, code);
  const broken = flipElements(mesh, randomMarks(mesh, code, 0.25), 'exchange').mesh;
  expect(broken.elementNodes).not.toEqual(mesh.elementNodes);
  expect(repairOrientation(broken, quiet).mesh).toEqual(mesh);
});

it('unfolds a curved element, and leaves sound ones alone', () => {
  const sound = box(342);
  const folded = deformed(sound, ([x, y, z]) => [x, y, x === 0.5 && y === 0 && z === 0 ? 3 : z]);
  expect(invertedElements(folded)).not.toEqual([]);
  expect(invertedElements(straightenFoldedElements(folded).mesh)).toEqual([]);
  expect(straightenFoldedElements(sound)).toEqual({ mesh: sound, movedNodes: 0 });
});
