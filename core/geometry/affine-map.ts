import { cross, dot, type Vec3 } from './vec3.ts';

/** The map x ↦ matrix · x + offset. The matrix is given by its rows. */
export interface AffineMap {
  readonly matrix: readonly [Vec3, Vec3, Vec3];
  readonly offset: Vec3;
}

export const ORIGIN: Vec3 = [0, 0, 0];

function triple<Item>(at: (axis: number) => Item): readonly [Item, Item, Item] {
  return [at(0), at(1), at(2)];
}

export function scaling(factors: Vec3): AffineMap {
  return { matrix: triple((i) => triple((j) => (i === j ? factors[i] : 0))), offset: ORIGIN };
}

export const IDENTITY = scaling([1, 1, 1]);

export function translation(offset: Vec3): AffineMap {
  return { ...IDENTITY, offset };
}

/** Exact at quarter turns, so that a plane of symmetry stays one. */
function cosineOf(degrees: number): number {
  const turned = Math.abs(degrees) % 360;
  return turned % 90 === 0 ? [1, 0, -1, 0][turned / 90] : Math.cos((turned * Math.PI) / 180);
}

/** A right-handed turn about an axis through `centre` (Rodrigues' formula). */
export function rotation(axis: Vec3, degrees: number, centre: Vec3 = ORIGIN): AffineMap {
  const n = triple((i) => axis[i] / Math.hypot(...axis));
  const cosine = cosineOf(degrees);
  const sine = cosineOf(degrees - 90);
  const skew = [
    [0, -n[2], n[1]],
    [n[2], 0, -n[0]],
    [-n[1], n[0], 0],
  ];
  const matrix = triple((i) =>
    triple((j) => (i === j ? cosine : 0) + sine * skew[i][j] + (1 - cosine) * n[i] * n[j]),
  );
  return { matrix, offset: triple((i) => centre[i] - dot(matrix[i], centre)) };
}

export function mapDirection({ matrix }: AffineMap, direction: Vec3): Vec3 {
  return triple((i) => dot(matrix[i], direction));
}

export function mapPoint({ matrix, offset }: AffineMap, point: Vec3): Vec3 {
  return triple((i) => dot(matrix[i], point) + offset[i]);
}

/** Maps points that are stored as x, y, z, x, y, z, ... */
export function mapPoints({ matrix, offset }: AffineMap, points: Float64Array): Float64Array {
  const mapped = new Float64Array(points.length);
  for (let axis = 0; axis < 3; axis++) {
    const [a, b, c] = matrix[axis];
    const shift = offset[axis];
    for (let k = 0; k < points.length; k += 3) {
      mapped[k + axis] = a * points[k] + b * points[k + 1] + c * points[k + 2] + shift;
    }
  }
  return mapped;
}

/** Where the unit vector along an axis goes. */
export function column({ matrix }: AffineMap, axis: number): Vec3 {
  return triple((i) => matrix[i][axis]);
}

/** One map, then another. */
export function compose(first: AffineMap, then: AffineMap): AffineMap {
  return {
    matrix: triple((i) => triple((j) => dot(then.matrix[i], column(first, j)))),
    offset: mapPoint(then, first.offset),
  };
}

/** The ratio of volumes: negative where the map mirrors. */
export function determinant({ matrix: [a, b, c] }: AffineMap): number {
  return dot(a, cross(b, c));
}

/** What is left of a map that keeps the axes at right angles, once its stretches and its offset are taken out. */
export function orthogonalPart(map: AffineMap): AffineMap {
  const matrix = triple((i) => triple((j) => map.matrix[i][j] / Math.hypot(...column(map, j))));
  return { matrix, offset: ORIGIN };
}
