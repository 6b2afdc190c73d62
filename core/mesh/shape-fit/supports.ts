// What a node must stay on.
import type { CadEdge } from '../../geometry/brep/cad-model.ts';
import type { CadFace } from '../../geometry/brep/cad-face.ts';
import { Projection } from '../../geometry/projection.ts';
import { normalOf, SURFACE_JET } from '../../geometry/surfaces/surface.ts';
import { add, dot, length, type Vec3 } from '../../geometry/vec3.ts';

export interface Support {
  /** Moves the point in the first three places onto the support. A surface puts its unit normal in the next three. */
  place(point: Float64Array): void;
}

export interface FlatPlane {
  readonly origin: Vec3;
  readonly normal: Vec3;
}

const foot = new Projection();
const best = new Projection();
const jet = new Float64Array(SURFACE_JET);

function take({ x, y, z }: Projection, point: Float64Array): void {
  point[0] = x;
  point[1] = y;
  point[2] = z;
}

/** The nearest of several trimmed faces. A single one is not trimmed, since a chord may leave a narrow face. */
export function onFaces(faces: readonly CadFace[]): Support {
  return {
    place(point) {
      let nearest = faces[0];
      best.distance = Infinity;
      for (const face of faces) {
        (faces.length > 1 ? face : face.surface).project(point[0], point[1], point[2], foot);
        if (!(foot.distance < best.distance)) continue;
        best.copy(foot);
        nearest = face;
      }
      if (best.distance === Infinity) return;
      take(best, point);
      nearest.surface.evaluate(best.u, best.v, jet);
      normalOf(jet, point, 3);
    },
  };
}

export function onEdges(edges: readonly CadEdge[]): Support {
  return {
    place(point) {
      best.distance = Infinity;
      for (const { curve } of edges) {
        curve.project(point[0], point[1], point[2], foot);
        if (foot.distance < best.distance) best.copy(foot);
      }
      if (best.distance < Infinity) take(best, point);
    },
  };
}

function heightOver({ origin, normal }: FlatPlane, point: ArrayLike<number>): number {
  let height = 0;
  for (let axis = 0; axis < 3; axis++) height += normal[axis] * (point[axis] - origin[axis]);
  return height;
}

export function isInPlane(plane: FlatPlane, point: Vec3, tolerance: number): boolean {
  return Math.abs(heightOver(plane, point)) <= tolerance;
}

export function onPlane(plane: FlatPlane): Support {
  return {
    place(point) {
      const height = heightOver(plane, point);
      for (let axis = 0; axis < 3; axis++) {
        point[axis] -= height * plane.normal[axis];
        point[3 + axis] = plane.normal[axis];
      }
    },
  };
}

/** Below this squared sine of their angle, a plane and a surface do not meet in a clear curve. */
const GRAZING = 0.02;

/** Where a plane cuts a surface: Newton's method, stepping within the tangent plane. */
export function onSection(surface: Support, plane: FlatPlane, precision: number): Support {
  const { normal } = plane;
  return {
    place(point) {
      for (let iteration = 0; iteration < 12; iteration++) {
        surface.place(point);
        const height = heightOver(plane, point);
        const cosine = normal[0] * point[3] + normal[1] * point[4] + normal[2] * point[5];
        if (1 - cosine * cosine < GRAZING) return;
        const step = height / (1 - cosine * cosine);
        for (let axis = 0; axis < 3; axis++) point[axis] -= step * (normal[axis] - cosine * point[3 + axis]);
        if (Math.abs(height) <= precision) return;
      }
    },
  };
}

/** Slides a point along its support until it is as far from node `a` as from node `b`. */
export function placeMidway(
  support: Support,
  point: Float64Array,
  x: Float64Array,
  a: number,
  b: number,
): void {
  const span = length(x[3 * b] - x[3 * a], x[3 * b + 1] - x[3 * a + 1], x[3 * b + 2] - x[3 * a + 2]);
  for (let iteration = 0; iteration < 5 && span > 0; iteration++) {
    let share = 0;
    for (let axis = 0; axis < 3; axis++) {
      const from = x[3 * a + axis];
      const to = x[3 * b + axis];
      share += ((point[axis] - (from + to) / 2) * (to - from)) / (span * span);
    }
    if (Math.abs(share) < 1e-7) return;
    for (let axis = 0; axis < 3; axis++) point[axis] -= share * (x[3 * b + axis] - x[3 * a + axis]);
    support.place(point);
  }
}

const probe = new Float64Array(6);

/** For matching, not for hot loops. */
export function footOn(support: Support, point: Vec3): { point: Vec3; normal: Vec3 } {
  probe.fill(0).set(point);
  support.place(probe);
  return { point: [probe[0], probe[1], probe[2]], normal: [probe[3], probe[4], probe[5]] };
}

/** The size of the cosine between a surface's normal, near a point, and a unit direction. A pole agrees with any. */
export function alignment(support: Support, point: Vec3, direction: Vec3): number {
  const { normal } = footOn(support, point);
  return dot(normal, normal) === 0 ? 1 : Math.abs(dot(normal, direction));
}

export function between(a: Vec3, b: Vec3, share: number): Vec3 {
  return add(add(a, a, -share), b, share);
}
