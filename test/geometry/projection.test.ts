import { describe, expect, test } from 'vitest';
import { Circle } from '../../core/geometry/curves/analytic.ts';
import { pointOnCurve } from '../../core/geometry/curves/curve.ts';
import { NurbsCurve, polyline } from '../../core/geometry/curves/nurbs-curve.ts';
import { TrimmedCurve } from '../../core/geometry/curves/trimmed-curve.ts';
import { evenSteps, interval } from '../../core/geometry/interval.ts';
import { Projection } from '../../core/geometry/projection.ts';
import { SplineBasis } from '../../core/geometry/spline-basis.ts';
import { PlacedSurface, offsetSurface } from '../../core/geometry/surfaces/derived.ts';
import { Torus } from '../../core/geometry/surfaces/elementary.ts';
import { NurbsSurface } from '../../core/geometry/surfaces/nurbs-surface.ts';
import { pointOnSurface } from '../../core/geometry/surfaces/surface.ts';
import { Extrusion, Revolution, RuledSurface } from '../../core/geometry/surfaces/swept.ts';
import { IDENTITY, frameAbout } from '../../core/geometry/transform.ts';
import { distance, norm, scale } from '../../core/geometry/vec3.ts';
import { seededRandom } from '../../core/support/random.ts';

const random = seededRandom(5);
const randomPoint = (size) => [0, 1, 2].map(() => size * (2 * random() - 1));
const foot = new Projection();

const SQUARE = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [1, 0],
];
const weight = (at) => (at % 2 ? Math.SQRT1_2 : 1);
const sphere = new NurbsSurface(
  new SplineBasis(2, [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4]),
  new SplineBasis(2, [0, 0, 0, 1, 1, 2, 2, 2]),
  SQUARE.slice(0, 5).flatMap(([z, r]) => SQUARE.map(([x, y]) => [r * x, r * y, -z])),
  SQUARE.slice(0, 5).flatMap((_, j) => SQUARE.map((_, i) => weight(i) * weight(j))),
);

function wavy(degree, knots) {
  const count = knots.length - degree - 1;
  const points = Array.from({ length: count * count }, (_, at) => [
    (at % count) / 2 - 1,
    Math.floor(at / count) / 2 - 1,
    random() - 0.5,
  ]);
  return new NurbsSurface(
    new SplineBasis(degree, knots),
    new SplineBasis(degree, knots),
    points,
    points.map(() => 0.7 + random()),
  );
}

const spline = new NurbsCurve(
  3,
  [0, 0, 0, 0, 1, 3, 3, 3, 3],
  [
    [1, 0, -1],
    [2, 0, -0.5],
    [0.2, 0, 0],
    [1.5, 0, 0.5],
    [1, 0, 1],
  ],
  [1, 2, 0.7, 1, 1],
);
const tilted = frameAbout([0.1, 0.2, 0.3], [1, 2, 3]);
const SURFACES = {
  sphere,
  smooth: wavy(3, [0, 0, 0, 0, 1, 2.5, 3, 3, 3, 3]),
  creased: wavy(2, [0, 0, 0, 1, 1, 2, 2, 2]),
  unclamped: wavy(2, [0, 1, 2, 3, 4, 5, 6, 7]),
  torus: new Torus(tilted, 1, 0.4),
  revolution: new Revolution(spline, IDENTITY),
  extrusion: new Extrusion(spline, [0.2, 1, 0], interval(-1, 1)),
  ruled: new RuledSurface(spline, new TrimmedCurve(new Circle(frameAbout([0, 2, 0], [0, 1, 0]), 1), 0, 2)),
  placed: new PlacedSurface(sphere, tilted),
};

describe.each(Object.entries(SURFACES))('%s', (_, surface) => {
  const { uRange, vRange } = surface;

  test('has derivatives that match differences', () => {
    const jet = (u, v) => {
      const values = new Float64Array(18);
      surface.evaluate(u, v, values);
      return values;
    };
    for (let trial = 0; trial < 20; trial++) {
      const [u, v] = [uRange, vRange].map(({ min, max }) => min + (max - min) * (0.01 + 0.98 * random()));
      for (const [derivative, of, du, dv] of [
        [3, 0, 1, 0],
        [6, 0, 0, 1],
        [9, 3, 1, 0],
        [12, 3, 0, 1],
        [15, 6, 0, 1],
      ]) {
        const [after, before] = [1e-6, -1e-6].map((h) => jet(u + h * du, v + h * dv));
        for (let k = 0; k < 3; k++)
          expect(jet(u, v)[derivative + k]).toBeCloseTo((after[of + k] - before[of + k]) / 2e-6, 5);
      }
    }
  });

  test('projects no farther than any of a dense sample', () => {
    const sample = evenSteps(uRange.min, uRange.max, 80).flatMap((u) =>
      evenSteps(vRange.min, vRange.max, 80).map((v) => pointOnSurface(surface, u, v)),
    );
    for (let trial = 0; trial < 200; trial++) {
      const point = randomPoint(2);
      surface.project(...point, foot);
      expect(foot.distance).toBeLessThan(
        sample.reduce((least, other) => Math.min(least, distance(point, other)), Infinity) + 1e-10,
      );
      expect(distance(point, pointOnSurface(surface, foot.u, foot.v))).toBeCloseTo(foot.distance, 10);
    }
  });
});

test('a NURBS sphere projects along its radii, at its poles and across its seam, with or without a hint', () => {
  const awkward = [
    [0, 0, 2],
    [0, 0, -0.5],
    [1e-5, -1e-5, 1.1],
    [2, 0, 0],
    [2, -1e-9, 0.3],
  ];
  for (const point of [...awkward, ...Array.from({ length: 100 }, () => randomPoint(2))]) {
    for (const method of ['projectFromHint', 'project']) {
      sphere[method](...point, foot);
      expect(distance([foot.x, foot.y, foot.z], scale(point, 1 / norm(point)))).toBeLessThan(1e-9);
    }
  }
});

test('the offset of a sphere is a sphere', () => {
  const larger = offsetSurface(sphere, 0.25);
  for (const point of Array.from({ length: 50 }, () => randomPoint(2))) {
    larger.project(...point, foot);
    expect(foot.distance).toBeCloseTo(Math.abs(norm(point) - 1.25), 7);
  }
});

test('a curve projects no farther than any of a dense sample', () => {
  for (const basis of [spline, polyline([0, 1, 2, 3].map(() => randomPoint(1)))]) {
    const curve = new TrimmedCurve(basis, 0.2, 2.9);
    const sample = evenSteps(0.2, 2.9, 540).map((at) => pointOnCurve(basis, at));
    for (const point of Array.from({ length: 200 }, () => randomPoint(2))) {
      curve.project(...point, foot);
      expect(foot.distance).toBeLessThan(Math.min(...sample.map((other) => distance(point, other))) + 1e-10);
    }
  }
});
