// The triangles of the marks: each is a profile turned about its direction.
import type { Mark } from '../../core/host/api/glyphs.ts';
import type { Direction } from '../../core/model/conditions/glyph.ts';

const SIDES = 8;

/** Points along the direction and away from it, in lengths of an arrow. The mark's own point is at 0. */
type Profile = readonly (readonly [along: number, radius: number])[];

// prettier-ignore
const PROFILES: Readonly<Record<Mark['shape'], Profile>> = {
  arrow: [[-1, 0], [-1, 0.025], [-0.3, 0.025], [-0.3, 0.09], [0, 0]],
  support: [[-0.33, 0], [-0.33, 0.12], [0, 0]],
  axis: [[-9, 0], [-9, 0.04], [8.4, 0.04], [8.4, 0.2], [9, 0]],
  dot: [[-0.09, 0], [-0.04, 0.08], [0.04, 0.08], [0.09, 0]],
};

function across([x, y, z]: Direction): [Direction, Direction] {
  const [a, b, c] = Math.abs(z) < 0.9 ? [-y, x, 0] : [0, -z, y];
  const size = Math.hypot(a, b, c);
  const u = [a / size, b / size, c / size] as const;
  return [u, [y * u[2] - z * u[1], z * u[0] - x * u[2], x * u[1] - y * u[0]]];
}

export function markGeometry(
  marks: readonly Mark[],
  length: number,
): { points: Float64Array; triangles: Int32Array } {
  const [points, triangles]: number[][] = [[], []];
  for (const { shape, point, direction, leaves, scale = 1 } of marks) {
    const [u, v] = across(direction);
    PROFILES[shape].forEach(([along, radius], ring) => {
      const first = points.length / 3;
      for (let side = 0; side < SIDES; side++) {
        const angle = (2 * Math.PI * side) / SIDES;
        for (let axis = 0; axis < 3; axis++) {
          const outward = Math.cos(angle) * u[axis] + Math.sin(angle) * v[axis];
          points.push(
            point[axis] + scale * length * ((along + (leaves ? 1 : 0)) * direction[axis] + radius * outward),
          );
        }
        const [here, next] = [first + side, first + ((side + 1) % SIDES)];
        if (ring > 0) triangles.push(here - SIDES, next - SIDES, next, here - SIDES, next, here);
      }
    });
  }
  return { points: Float64Array.from(points), triangles: Int32Array.from(triangles) };
}
