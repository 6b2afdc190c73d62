import { type Quadrature, standardQuadrature } from './quadrature.ts';
import type { Shape } from './shape.ts';

/** A shape's functions tabulated at the points of a rule, and the map from there onto one element at a time. */
export class Mapping {
  readonly shape: Shape;
  readonly pointCount: number;
  readonly weights: Float64Array;
  /** N[a] at each point. */
  readonly values: readonly Float64Array[];
  /** dN[a]/dξ[i] at `3 a + i`, at each point. */
  readonly derivatives: readonly Float64Array[];
  /** dx[j]/dξ[i] at `3 i + j`, at the point last mapped: its rows are the tangents. */
  readonly jacobian = new Float64Array(9);
  /** The cofactors of `jacobian`, which are det J · dξ[i]/dx[j]. On a surface, the last row is the area normal. */
  readonly cofactors = new Float64Array(9);

  constructor(shape: Shape, quadrature: Quadrature = standardQuadrature(shape)) {
    this.shape = shape;
    this.pointCount = quadrature.length;
    this.weights = Float64Array.from(quadrature, ({ weight }) => weight);
    this.values = quadrature.map(() => new Float64Array(shape.nodeCount));
    this.derivatives = quadrature.map(() => new Float64Array(3 * shape.nodeCount));
    quadrature.forEach(({ point }, k) => shape.evaluate(point, this.values[k], this.derivatives[k]));
  }

  /**
   * Maps a point onto the element whose node coordinates are `x`. Returns the size of the element for each unit
   * of the reference cell's: det J for a solid, negative where it is inverted; else the ratio of area or length.
   */
  map(point: number, x: Float64Array): number {
    const { jacobian: j, cofactors: c } = this;
    const derivatives = this.derivatives[point];
    for (let axis = 0; axis < 3; axis++) {
      let dx = 0;
      let dy = 0;
      let dz = 0;
      for (let a = 0; a < derivatives.length; a += 3) {
        const slope = derivatives[a + axis];
        dx += slope * x[a];
        dy += slope * x[a + 1];
        dz += slope * x[a + 2];
      }
      j[3 * axis] = dx;
      j[3 * axis + 1] = dy;
      j[3 * axis + 2] = dz;
    }
    c[0] = j[4] * j[8] - j[5] * j[7];
    c[1] = j[5] * j[6] - j[3] * j[8];
    c[2] = j[3] * j[7] - j[4] * j[6];
    c[3] = j[7] * j[2] - j[8] * j[1];
    c[4] = j[8] * j[0] - j[6] * j[2];
    c[5] = j[6] * j[1] - j[7] * j[0];
    c[6] = j[1] * j[5] - j[2] * j[4];
    c[7] = j[2] * j[3] - j[0] * j[5];
    c[8] = j[0] * j[4] - j[1] * j[3];
    if (this.shape.dimension === 3) return j[0] * c[0] + j[1] * c[1] + j[2] * c[2];
    if (this.shape.dimension === 2) return Math.sqrt(c[6] * c[6] + c[7] * c[7] + c[8] * c[8]);
    return Math.sqrt(j[0] * j[0] + j[1] * j[1] + j[2] * j[2]);
  }

  /** Maps a point of a solid, and writes dN[a]/dx[j] at `gradients[offset + 3 a + j]`. Returns det J. */
  mapGradients(point: number, x: Float64Array, gradients: Float64Array, offset: number): number {
    const determinant = this.map(point, x);
    const scale = 1 / determinant;
    const c = this.cofactors;
    const derivatives = this.derivatives[point];
    for (let a = 0; a < derivatives.length; a += 3) {
      const d0 = derivatives[a] * scale;
      const d1 = derivatives[a + 1] * scale;
      const d2 = derivatives[a + 2] * scale;
      gradients[offset + a] = d0 * c[0] + d1 * c[3] + d2 * c[6];
      gradients[offset + a + 1] = d0 * c[1] + d1 * c[4] + d2 * c[7];
      gradients[offset + a + 2] = d0 * c[2] + d1 * c[5] + d2 * c[8];
    }
    return determinant;
  }

  /** One component, at a point, of a nodal field that has `width` components. */
  interpolate(point: number, field: Float64Array, width = 1, component = 0): number {
    const values = this.values[point];
    let sum = 0;
    for (let a = 0; a < values.length; a++) sum += values[a] * field[width * a + component];
    return sum;
  }
}

/** Makes one value for each shape, when it is first asked for. */
export function perShape<Value>(create: (shape: Shape) => Value): (shape: Shape) => Value {
  const made = new Map<Shape, Value>();
  return (shape) => {
    let value = made.get(shape);
    if (value === undefined) made.set(shape, (value = create(shape)));
    return value;
  };
}

/** The mapping at FrontISTR's integration points. */
export const standardMapping = perShape((shape) => new Mapping(shape));
