import type { Vec3 } from '../../../geometry/vec3.ts';

/** Much ambient light keeps the colours near those of the legend. */
const AMBIENT = 0.7;
/** Faces are pushed back by this many pixels, and more where they are steep, so that lines on them show. */
const SETBACK = 1.5;
/** Keeps a pixel on the side between two triangles from being rounded out of both. */
const OVERLAP = 1e-9;

/** A z-buffer picture of triangles and lines. Points are x and y in pixels, and z toward the eye. */
export class Raster {
  readonly width: number;
  readonly height: number;
  /** Red, green and blue, row by row, on white. */
  readonly pixels: Uint8Array;
  readonly #nearest: Float32Array;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.pixels = new Uint8Array(3 * width * height).fill(255);
    this.#nearest = new Float32Array(width * height).fill(-Infinity);
  }

  /** The corners' shares, from 0 to 1, are interpolated and then looked up in the palette of RGB triples. */
  triangle(points: Float64Array, corners: Int32Array, shares: Float64Array, palette: Uint8Array): void {
    const a = 3 * corners[0];
    const b = 3 * corners[1];
    const c = 3 * corners[2];
    const ux = points[b] - points[a];
    const uy = points[b + 1] - points[a + 1];
    const uz = points[b + 2] - points[a + 2];
    const vx = points[c] - points[a];
    const vy = points[c + 1] - points[a + 1];
    const vz = points[c + 2] - points[a + 2];
    const area = ux * vy - uy * vx;
    if (!(Math.abs(area) > 0)) return;
    const slope = Math.hypot(uy * vz - uz * vy, uz * vx - ux * vz) / Math.abs(area);
    const light = AMBIENT + (1 - AMBIENT) / Math.hypot(1, slope);
    const base = points[a + 2] - SETBACK * (1 + slope);
    const colours = palette.length / 3;

    const left = Math.max(0, Math.ceil(Math.min(points[a], points[b], points[c])));
    const right = Math.min(this.width - 1, Math.max(points[a], points[b], points[c]));
    const top = Math.max(0, Math.ceil(Math.min(points[a + 1], points[b + 1], points[c + 1])));
    const bottom = Math.min(this.height - 1, Math.max(points[a + 1], points[b + 1], points[c + 1]));
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const u = ((x - points[a]) * vy - (y - points[a + 1]) * vx) / area;
        const v = ((y - points[a + 1]) * ux - (x - points[a]) * uy) / area;
        if (u < -OVERLAP || v < -OVERLAP || u + v > 1 + OVERLAP) continue;
        const pixel = y * this.width + x;
        const z = base + u * uz + v * vz;
        if (z <= this.#nearest[pixel]) continue;
        this.#nearest[pixel] = z;
        const colour = colourAt((1 - u - v) * shares[0] + u * shares[1] + v * shares[2], colours);
        for (let k = 0; k < 3; k++) this.pixels[3 * pixel + k] = light * palette[colour + k];
      }
    }
  }

  /** Blends the colour into what is there, wherever no face hides the line. */
  line(points: Float64Array, from: number, to: number, pen: Pen): void {
    const { colour, opacity, thickness } = pen;
    const dx = points[3 * to] - points[3 * from];
    const dy = points[3 * to + 1] - points[3 * from + 1];
    const dz = points[3 * to + 2] - points[3 * from + 2];
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy), 1));
    if (!Number.isFinite(steps)) return;
    const isSteep = Math.abs(dy) > Math.abs(dx);
    for (let step = 0; step <= steps; step++) {
      for (let aside = (1 - thickness) / 2; aside < thickness / 2; aside++) {
        const x = Math.round(points[3 * from] + (dx * step) / steps + (isSteep ? aside : 0));
        const y = Math.round(points[3 * from + 1] + (dy * step) / steps + (isSteep ? 0 : aside));
        const pixel = this.#pixelAt(x, y);
        if (pixel < 0 || points[3 * from + 2] + (dz * step) / steps < this.#nearest[pixel]) continue;
        for (let k = 0; k < 3; k++)
          this.pixels[3 * pixel + k] += opacity * (colour[k] - this.pixels[3 * pixel + k]);
      }
    }
  }

  /** Whether a face lies in front of a point by more than `slack` pixels. */
  hides([x, y, z]: Vec3, slack: number): boolean {
    const pixel = this.#pixelAt(Math.round(x), Math.round(y));
    return pixel >= 0 && this.#nearest[pixel] > z + slack;
  }

  #pixelAt(x: number, y: number): number {
    return x >= 0 && y >= 0 && x < this.width && y < this.height ? y * this.width + x : -1;
  }
}

export interface Pen {
  readonly colour: ArrayLike<number>;
  readonly opacity: number;
  readonly thickness: number;
}

/** Where the colour of a share starts in a palette of so many. */
export function colourAt(share: number, colours: number): number {
  return 3 * Math.max(0, Math.min(colours - 1, Math.floor(share * colours) || 0));
}
