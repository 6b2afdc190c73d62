import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CadModel } from '../../../core/geometry/brep/cad-model.ts';
import { Circle } from '../../../core/geometry/curves/analytic.ts';
import { TrimmedCurve } from '../../../core/geometry/curves/trimmed-curve.ts';
import { Cone, Plane } from '../../../core/geometry/surfaces/elementary.ts';
import { frameAbout } from '../../../core/geometry/transform.ts';
import { boxMesh } from '../../../core/mesh/box-mesh.ts';
import { scaledJacobian } from '../../../core/mesh/quality/measures.ts';
import { refineUniformly } from '../../../core/mesh/refinement/refine.ts';
import { midSideEnds } from '../../../core/mesh/shape-fit/node-roles.ts';
import { ShapeFitter } from '../../../core/mesh/shape-fit/shape-fitter.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import { igesBox } from '../../helpers/cad-parts.ts';
import { fitted, foldedCount, totalSize } from '../../helpers/fitted-parts.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';

/** Of height 5, about an axis through (x, 0). */
function tube(inner, outer, x = 0) {
  const frame = (z) => frameAbout([x, 0, z], [0, 0, 1]);
  const [[a, b], [c, d]] = [inner, outer].map((radius) =>
    [0, 5].map((z) => {
      const curve = new TrimmedCurve(new Circle(frame(z), radius));
      return { curve, start: curve.start, end: curve.start };
    }),
  );
  const face = (surface, first, second) => ({
    name: 'face',
    place: { file: 'tube' },
    surface,
    uses: [first, second].map((edge) => ({ edge, forward: edge === first })),
  });
  const walls = [face(new Cone(frame(0), inner), a, b), face(new Cone(frame(0), outer), c, d)];
  return new CadModel({
    faces: [...walls, face(new Plane(frame(0)), c, a), face(new Plane(frame(5)), d, b)],
    missingFaces: [],
  });
}

const pointAt = (x, node) => [...x.subarray(3 * node, 3 * node + 3)];

/** A quarter of that tube, one element thick, with straight edges. */
function quarter(code, inner, outer) {
  const mesh = boxMesh(code, [1, 1, 5], [1, 3, 2]);
  const x = mesh.coordinates;
  const ends = midSideEnds(mesh);
  mesh.nodeIds.forEach((_, node) => {
    const [radius, angle] = [inner + (outer - inner) * x[3 * node], (x[3 * node + 1] * Math.PI) / 2];
    x.set([radius * Math.cos(angle), radius * Math.sin(angle)], 3 * node);
  });
  mesh.nodeIds.forEach((_, node) => {
    for (let axis = 0; axis < 3 && ends[2 * node] >= 0; axis++)
      x[3 * node + axis] = (x[3 * ends[2 * node] + axis] + x[3 * ends[2 * node + 1] + axis]) / 2;
  });
  return mesh;
}

function fit(mesh, cad, smooth = false) {
  const messages = [];
  const reporter = new Reporter((event) => messages.push(event.message));
  const fitter = new ShapeFitter(mesh, { shape: cad && { cad, file: 'tube' }, smooth }, reporter);
  let fine = mesh;
  for (let level = 0; level < 2; level++) {
    const refinement = refineUniformly(fine);
    fine = { ...refinement.mesh, coordinates: fitter.fit(refinement) };
  }
  return { fine, messages };
}

describe.each([341, 342, 351, 352, 361, 362])('a quarter of a tube in elements %i', (code) => {
  it.each([6, 9.8])('gets its volume and keeps its cuts flat, with a bore of %f', (inner) => {
    const mesh = quarter(code, inner, 10);
    const { fine, messages } = fit(mesh, tube(inner, 10));
    const exact = (5 * Math.PI * (100 - inner ** 2)) / 4;
    expect(Math.abs(totalSize(fine) - exact)).toBeLessThan(
      Math.abs(totalSize(mesh) - exact) / (code % 2 ? 12 : 500),
    );
    expect(foldedCount(fine)).toBe(0);
    expect(messages).toEqual([expect.stringContaining('2 planes that the CAD shape lacks')]);
    const plain = refineUniformly(refineUniformly(mesh).mesh).mesh.coordinates;
    plain.forEach((value, k) => Math.abs(value) < 1e-12 && expect(fine.coordinates[k]).toBeCloseTo(0, 9));
    for (const node of mesh.nodeIds.keys()) {
      if (midSideEnds(mesh)[2 * node] < 0)
        expect(pointAt(fine.coordinates, node)).toEqual(pointAt(mesh.coordinates, node));
    }
  });
});

it('puts mid-side nodes midway along curved edges', () => {
  const { fine } = fit(quarter(342, 6, 10), tube(6, 10));
  const ends = midSideEnds(fine);
  const x = fine.coordinates;
  const gap = (a, b) => Math.hypot(...pointAt(x, a).map((value, axis) => value - x[3 * b + axis]));
  const onWall = [...fine.nodeIds.keys()].filter(
    (node) => ends[2 * node] >= 0 && Math.hypot(x[3 * node], x[3 * node + 1]) > 10 - 1e-9,
  );
  expect(onWall).toHaveLength(25 * 17 - 13 * 9);
  for (const node of onWall) expect(gap(node, ends[2 * node])).toBeCloseTo(gap(node, ends[2 * node + 1]), 5);
});

describe('a shape that is not that of the mesh', () => {
  const mesh = quarter(341, 6, 10);
  it.each([
    [tube(6, 10).scaled(1000), 'it is 1000 times as large'],
    [tube(6, 10).scaled(1 / 25.4), 'the mesh is 25.4 times as large'],
    [tube(1, 3, 40), 'another part'],
  ])('is refused (%#)', (cad, reason) => expect(() => fit(mesh, cad)).toThrow(reason));

  it('is used where it matches, and the rest is named', () => {
    expect(fit(mesh, tube(5, 10)).messages).toContainEqual(
      expect.stringMatching(/^12 element faces.* stay unfitted/),
    );
  });
});

it('smooths the inside of a distorted mesh, and keeps its volume', () => {
  const box = boxMesh(361, [2, 2, 2], [2, 2, 2]);
  const centre = box.nodeIds.findIndex((_, node) =>
    pointAt(box.coordinates, node).every((value) => value === 1),
  );
  box.coordinates.set([1.45, 1.3, 1.1], 3 * centre);
  const [plain, smooth] = [false, true].map((smooth) => fit(box, undefined, smooth).fine);
  const worst = (mesh) =>
    Math.min(...Array.from(mesh.elementIds, (_, element) => scaledJacobian(mesh, element)));
  expect(worst(smooth)).toBeGreaterThan(worst(plain));
  expect(totalSize(smooth)).toBeCloseTo(8, 9);
});

it('matches a mesh to the loose patches of an IGES file in inches, and names the factor of one in millimetres', async () => {
  const cad = join(scratchFolder(), 'box.igs');
  writeFileSync(cad, igesBox());
  const { fine, warnings } = await fitted(boxMesh(342, [1, 2, 3], [2, 2, 2]), { levels: 1, cad });
  expect([totalSize(fine), warnings]).toEqual([expect.closeTo(6, 9), []]);
  const large = boxMesh(342, [25.4, 50.8, 76.2], [2, 2, 2]);
  await expect(fitted(large, { levels: 1, cad })).rejects.toThrow('the mesh is 25.4 times as large');
});

it('backs nodes off rather than invert an element, and says so', () => {
  // The bore bulges through a wall whose outside is not the shape's, and so stays where it is.
  const { fine, messages } = fit(quarter(361, 9.9, 10), tube(9.9, 20));
  expect(foldedCount(fine)).toBe(0);
  expect(messages).toContainEqual(
    expect.stringMatching(/^level 1: \d+ nodes were backed off the CAD shape, by 0\.\d+/),
  );
});

/** A REVOCAP shape file of a cylinder's wall of radius 10, as one rational patch between each pair of angles. */
function patchedWall(angles) {
  const patches = angles.slice(1).map((to, id) => {
    const half = (to - angles[id]) / 2;
    const arc = [
      [10, angles[id], 1],
      [10 / Math.cos(half), angles[id] + half, Math.cos(half)],
      [10, to, 1],
    ];
    const ctrlpts = [0, 5].flatMap((z) =>
      arc.map(([r, angle, w]) => [r * Math.cos(angle), r * Math.sin(angle), z, w]),
    );
    const [uknots, vknots] = [
      { order: 3, vector: [0, 0, 0, 1, 1, 1] },
      { order: 2, vector: [0, 0, 1, 1] },
    ];
    return `  - nurbs: ${JSON.stringify({ id, uknots, vknots, ctrlpts })}\n`;
  });
  return `---\nsurface:\n${patches.join('')}`;
}

it.each([341, 362])('fits elements %i that span two patches of a REVOCAP shape file', async (code) => {
  const cad = join(scratchFolder(), 'wall.rnf');
  // The mesh has nodes every 30°, and none on the joints of the patches.
  writeFileSync(cad, patchedWall([-0.2, 0.3, 0.9, 1.8]));
  const coarse = quarter(code, 6, 10);
  const { fine } = await fitted(coarse, { levels: 2, cad });
  const radii = Array.from(fine.nodeGroups.get('X1'), (node) =>
    Math.hypot(...pointAt(fine.coordinates, node).slice(0, 2)),
  );
  expect(radii.length).toBeGreaterThanOrEqual(13 * 9);
  for (const radius of radii) expect(radius).toBeCloseTo(10, 8);
  expect(foldedCount(fine)).toBe(0);
});
