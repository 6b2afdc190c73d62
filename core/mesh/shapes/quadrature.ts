import type { NaturalPoint, Shape } from './shape.ts';

export interface QuadraturePoint {
  readonly point: NaturalPoint;
  readonly weight: number;
}

export type Quadrature = readonly QuadraturePoint[];

/** Gauss-Legendre on [-1, 1], ascending, by Newton's method on the Legendre polynomial. */
export function gaussLegendre(count: number): Quadrature {
  return Array.from({ length: count }, (_, index) => {
    let x = -Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let iteration = 0; iteration < 8; iteration++) {
      let [previous, value] = [1, x];
      for (let n = 2; n <= count; n++)
        [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return { point: [x], weight: 2 / ((1 - x * x) * slope * slope) };
  });
}

/** The tensor product, in which the first rule's points run fastest. */
function product(inner: Quadrature, outer: Quadrature): Quadrature {
  return outer.flatMap((b) =>
    inner.map((a) => ({ point: [...a.point, ...b.point], weight: a.weight * b.weight })),
  );
}

/** The centroid rule of a simplex, or its second-order rule with a point toward each corner. */
function simplexRule(dimension: number, order: number): Quadrature {
  const size = dimension === 2 ? 1 / 2 : 1 / 6;
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  if (order === 1) return [{ point: axes.map(() => 1 / (dimension + 1)), weight: size }];
  const far = (1 - 1 / Math.sqrt(dimension + 2)) / (dimension + 1);
  return [-1, ...axes].map((corner) => ({
    point: axes.map((axis) => (axis === corner ? 1 - dimension * far : far)),
    weight: size / (dimension + 1),
  }));
}

/** A rule on the simplex of one more dimension: the base shrinks to the apex along a Gauss line (Duffy). */
function cone(base: Quadrature, line: Quadrature): Quadrature {
  return line.flatMap(({ point: [x], weight }) => {
    const height = (1 + x) / 2;
    return base.map((below) => ({
      point: [...below.point.map((coordinate) => coordinate * (1 - height)), height],
      weight: (below.weight * (1 - height) ** below.point.length * weight) / 2,
    }));
  });
}

function ruleOn(shape: Shape, line: Quadrature, simplex: (dimension: number) => Quadrature): Quadrature {
  switch (shape.cell) {
    case 'line':
      return line;
    case 'quadrilateral':
      return product(line, line);
    case 'hexahedron':
      return product(product(line, line), line);
    case 'wedge':
      return product(simplex(2), line);
    case 'triangle':
    case 'tetrahedron':
      return simplex(shape.dimension);
  }
}

/** The points at which FrontISTR integrates this shape, in its order. */
export function standardQuadrature(shape: Shape): Quadrature {
  const order = shape.linear === shape ? 1 : 2;
  const line = gaussLegendre(shape.cell === 'line' ? order : order + 1);
  return ruleOn(shape, line, (dimension) => simplexRule(dimension, order));
}

/** A rule with `count` Gauss points along every direction, for integrals that must be exact on curved elements. */
export function gaussQuadrature(shape: Shape, count: number): Quadrature {
  const line = gaussLegendre(count);
  const simplex = (dimension: number): Quadrature =>
    dimension === 0 ? [{ point: [], weight: 1 }] : cone(simplex(dimension - 1), line);
  return ruleOn(shape, line, simplex);
}
