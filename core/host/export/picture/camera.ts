import { cross, dot, scale, unit, type Vec3, vec3At } from '../../../geometry/vec3.ts';

/** The direction in which the eye stands, and which way is up. */
export interface Viewpoint {
  readonly from: Vec3;
  readonly up: Vec3;
}

/** The window's first view. */
export const OBLIQUE: Viewpoint = { from: [0.8, -1.3, 0.75], up: [0, 0, 1] };

const WIDTH = 1500;
const MOST_HEIGHT = 860;
const LEAST_HEIGHT = 560;
/** Room for the marks and labels that stand off the model. */
const MARGIN = 110;

/** A parallel projection that fits some points. It gives pixels rightward, downward, and toward the eye. */
export class Camera {
  readonly width = WIDTH;
  readonly height: number;
  readonly #axes: readonly Vec3[];
  readonly #offsets: readonly number[];
  readonly #zoom: number;

  constructor({ from, up }: Viewpoint, points: Float64Array) {
    const toward = unit(from);
    const right = unit(cross(up, toward));
    this.#axes = [right, scale(cross(toward, right), -1), toward];
    const spans = this.#axes.map(([x, y, z]) => {
      let [low, high] = [Infinity, -Infinity];
      for (let k = 0; k < points.length; k += 3) {
        const along = x * points[k] + y * points[k + 1] + z * points[k + 2];
        if (along < low) low = along;
        if (along > high) high = along;
      }
      return { middle: (low + high) / 2, length: high - low };
    });
    const [across, down] = spans.map(({ length }) => length);
    const zoom = Math.min((WIDTH - 2 * MARGIN) / across, (MOST_HEIGHT - 2 * MARGIN) / down);
    this.#zoom = Number.isFinite(zoom) ? zoom : 1;
    this.height = Math.max(LEAST_HEIGHT, Math.round(this.#zoom * down + 2 * MARGIN));
    const centre = [WIDTH / 2, this.height / 2, 0];
    this.#offsets = spans.map(({ middle }, axis) => centre[axis] - this.#zoom * middle);
  }

  /** A direction as the eye sees it, with its length kept. */
  turn(direction: Vec3): Vec3 {
    return vec3At(this.#axes.map((axis) => dot(axis, direction)));
  }

  place(point: Vec3): Vec3 {
    return vec3At(this.placeAll(Float64Array.from(point)));
  }

  placeAll(points: Float64Array): Float64Array {
    const placed = new Float64Array(points.length);
    this.#axes.forEach(([x, y, z], axis) => {
      for (let k = 0; k < points.length; k += 3) {
        const along = x * points[k] + y * points[k + 1] + z * points[k + 2];
        placed[k + axis] = this.#offsets[axis] + this.#zoom * along;
      }
    });
    return placed;
  }
}
