// Finds what lies under a pixel. It needs no picture from the graphics card, so it is the same on every machine.
import { add, length, type Vec3, vec3At } from '../../core/geometry/vec3.ts';
import { project } from '../../core/host/api/projection.ts';
import type { Surface } from '../../core/host/api/surface.ts';
import { elementOfKey } from '../../core/mesh/mesh.ts';

export interface SurfaceHit {
  /** Where it is drawn, which is on the deformed shape if that is shown. */
  readonly position: Vec3;
  /** The same place before deformation. */
  readonly restPosition: Vec3;
  /** The surface's points around it, and their weights, to interpolate its values with. */
  readonly points: readonly number[];
  readonly weights: readonly number[];
  /** The surface's point nearest to the pixel on that face or line, and the mesh's node there. */
  readonly point: number;
  readonly node: number;
  readonly nodePosition: Vec3;
  /** Counts the lines and then the triangles, as the surface's values of elements do. */
  readonly cell: number;
  /** A face key; a beam has none. */
  readonly face?: number;
  readonly element: number;
}

interface Candidate {
  readonly cell: number;
  readonly depth: number;
  readonly points: number[];
  /** On the screen. */
  readonly weights: number[];
}

/** How many pixels a click may miss a line or the outline by. */
const REACH = 6;

function frontTriangle(
  { triangles, lineElements }: Surface,
  seen: Float64Array,
  x: number,
  y: number,
): Candidate | undefined {
  const turn = (a: number, b: number): number =>
    (seen[4 * a] - x) * (seen[4 * b + 1] - y) - (seen[4 * b] - x) * (seen[4 * a + 1] - y);
  let best: Candidate | undefined;
  for (let k = 0; k < triangles.length; k += 3) {
    const a = triangles[k];
    const b = triangles[k + 1];
    const c = triangles[k + 2];
    const area = turn(b, c) + turn(c, a) + turn(a, b);
    const u = turn(b, c) / area;
    const v = turn(c, a) / area;
    const w = 1 - u - v;
    // A face seen edge on has only rounding for an area.
    if (!(Math.abs(area) > 1e-9 && Math.min(u, v, w) >= -1e-9)) continue;
    const depth = u * seen[4 * a + 2] + v * seen[4 * b + 2] + w * seen[4 * c + 2];
    if (!best || depth < best.depth)
      best = { cell: lineElements.length + k / 3, depth, points: [a, b, c], weights: [u, v, w] };
  }
  return best;
}

/** Of the sides of cells with `size` points, the one nearest to the pixel; the front one of those as near. */
function nearestSide(
  cells: Int32Array,
  size: number,
  firstCell: number,
  seen: Float64Array,
  x: number,
  y: number,
): Candidate | undefined {
  let best: Candidate | undefined;
  let least = REACH;
  for (let k = 0; k < cells.length; k++) {
    const a = cells[k];
    const b = cells[k % size === size - 1 ? k + 1 - size : k + 1];
    const dx = seen[4 * b] - seen[4 * a];
    const dy = seen[4 * b + 1] - seen[4 * a + 1];
    const along = ((x - seen[4 * a]) * dx + (y - seen[4 * a + 1]) * dy) / (dx * dx + dy * dy);
    const share = Math.min(Math.max(along, 0), 1);
    const miss = length(seen[4 * a] + share * dx - x, seen[4 * a + 1] + share * dy - y, 0);
    const depth = (1 - share) * seen[4 * a + 2] + share * seen[4 * b + 2];
    if (!(miss < least - 1e-6 || (miss < least + 1e-6 && best && depth < best.depth))) continue;
    least = miss;
    best = { cell: firstCell + Math.floor(k / size), depth, points: [a, b], weights: [1 - share, share] };
  }
  return best;
}

function pointsOfFace({ triangles, triangleFaces }: Surface, key: number): number[] {
  return [...triangles.subarray(3 * triangleFaces.indexOf(key), 3 * triangleFaces.lastIndexOf(key) + 3)];
}

/** `drawnPoints` are where the surface's points are drawn. */
export function hitSurface(
  surface: Surface,
  drawnPoints: Float64Array,
  projection: readonly number[],
  x: number,
  y: number,
): SurfaceHit | undefined {
  const seen = project(projection, drawnPoints);
  const lineCount = surface.lineElements.length;
  const triangle = frontTriangle(surface, seen, x, y);
  const line = nearestSide(surface.lines, 2, 0, seen, x, y);
  const front = line && (!triangle || line.depth <= triangle.depth + 1e-3) ? line : triangle;
  const found = front ?? nearestSide(surface.triangles, 3, lineCount, seen, x, y);
  if (!found) return undefined;

  const { cell, points } = found;
  // Perspective shrinks what is far, so shares of the screen are not shares of the face.
  const shares = found.weights.map((weight, k) => weight / seen[4 * points[k] + 3]);
  const total = shares.reduce((a, b) => a + b);
  const weights = shares.map((share) => share / total);
  const blend = (coordinates: Float64Array): Vec3 =>
    points.reduce<Vec3>((sum, point, k) => add(sum, vec3At(coordinates, 3 * point), weights[k]), [0, 0, 0]);

  const face = cell < lineCount ? undefined : surface.triangleFaces[cell - lineCount];
  const miss = (point: number): number => length(seen[4 * point] - x, seen[4 * point + 1] - y, 0);
  const nearby = face === undefined || !front ? points : pointsOfFace(surface, face);
  const point = nearby.reduce((a, b) => (miss(b) < miss(a) ? b : a));
  return {
    position: blend(drawnPoints),
    restPosition: blend(surface.points),
    points,
    weights,
    point,
    node: surface.pointNodes[point],
    nodePosition: vec3At(surface.points, 3 * point),
    cell,
    face,
    element: face === undefined ? surface.lineElements[cell] : elementOfKey(face),
  };
}
