import { inverse } from '../../linalg/dense/inverse.ts';

export type Cell = 'line' | 'triangle' | 'quadrilateral' | 'tetrahedron' | 'wedge' | 'hexahedron';

/** Coordinates in the reference cell, one for each of its dimensions. */
export type NaturalPoint = readonly number[];

/** A face of a solid, or a side of a surface element. */
export interface Face {
  readonly shape: Shape;
  /** The element's local nodes in the order of `shape`, anticlockwise as seen from outside. */
  readonly nodes: readonly number[];
}

export interface ShapeDefinition {
  readonly name: string;
  readonly cell: Cell;
  readonly corners: readonly NaturalPoint[];
  /** Pairs of corners, in the order of the mid-side nodes. */
  readonly edges: readonly (readonly [number, number])[];
  /** The corners of each face, in the order of FrontISTR's face numbers. */
  readonly faces: readonly (readonly number[])[];
  /** The shapes that the faces may have. */
  readonly faceShapes: readonly Shape[];
  /** For each node after the corners, the corners at whose centre it lies. */
  readonly extraNodes: readonly (readonly number[])[];
  /** The space that the shape functions span, as monomials such as `1 x y xy`. */
  readonly monomials: string;
  /** The shape on the corners alone, where that is another one. */
  readonly linear?: Shape;
}

/** The topology and the shape functions of a reference element, with its nodes in FrontISTR's order. */
export class Shape {
  readonly name: string;
  readonly cell: Cell;
  readonly dimension: number;
  readonly cornerCount: number;
  readonly nodeCount: number;
  readonly linear: Shape;
  /** For each node, the corners at whose centre it lies; a corner lists itself. */
  readonly nodeCorners: readonly (readonly number[])[];
  readonly naturalCoordinates: readonly NaturalPoint[];
  /** The two corners of each edge, then its mid-side node if it has one. */
  readonly edges: readonly (readonly number[])[];
  readonly faces: readonly Face[];
  /** Powers of x, y and z, three for each monomial. */
  readonly #powers: readonly number[];
  #coefficients?: Float64Array;

  constructor(definition: ShapeDefinition) {
    const { corners } = definition;
    this.name = definition.name;
    this.cell = definition.cell;
    this.dimension = corners[0].length;
    this.cornerCount = corners.length;
    this.linear = definition.linear ?? this;
    this.nodeCorners = [...corners.map((_, corner) => [corner]), ...definition.extraNodes];
    this.nodeCount = this.nodeCorners.length;
    this.naturalCoordinates = this.nodeCorners.map((around) =>
      corners[0].map(
        (_, axis) => around.reduce((sum, corner) => sum + corners[corner][axis], 0) / around.length,
      ),
    );
    this.edges = definition.edges.map((ends) => (definition.linear ? [...ends, this.nodeAt(ends)] : ends));
    this.faces = definition.faces.map((faceCorners) => {
      const [shape] = definition.faceShapes.filter(({ cornerCount }) => cornerCount === faceCorners.length);
      return {
        shape,
        nodes: shape.nodeCorners.map((around) => this.nodeAt(around.map((k) => faceCorners[k]))),
      };
    });
    this.#powers = definition.monomials
      .split(' ')
      .flatMap((monomial) => [...'xyz'].map((axis) => monomial.split(axis).length - 1));
  }

  /** The node at the centre of these corners, or -1. */
  nodeAt(corners: readonly number[]): number {
    return this.nodeCorners.findIndex(
      (around) => around.length === corners.length && corners.every((corner) => around.includes(corner)),
    );
  }

  /** Writes N[a] at a natural point and, if asked, dN[a]/dξ[i] at `derivatives[3 a + i]`. */
  evaluate(point: ArrayLike<number>, values: Float64Array, derivatives?: Float64Array): void {
    const { nodeCount } = this;
    const coefficients = (this.#coefficients ??= this.#interpolate());
    values.fill(0, 0, nodeCount);
    derivatives?.fill(0, 0, 3 * nodeCount);
    for (let term = 0; term < nodeCount; term++) {
      const value = this.#monomial(term, point, -1);
      for (let a = 0; a < nodeCount; a++) values[a] += coefficients[term * nodeCount + a] * value;
      for (let axis = 0; derivatives && axis < this.dimension; axis++) {
        const slope = this.#monomial(term, point, axis);
        for (let a = 0; a < nodeCount; a++)
          derivatives[3 * a + axis] += coefficients[term * nodeCount + a] * slope;
      }
    }
  }

  /** A monomial's value, or its derivative along an axis. */
  #monomial(term: number, point: ArrayLike<number>, derivativeAxis: number): number {
    let value = 1;
    for (let axis = 0; axis < this.dimension; axis++) {
      let power = this.#powers[3 * term + axis];
      if (axis === derivativeAxis) value *= power--;
      for (; power > 0; power--) value *= point[axis];
    }
    return value;
  }

  /** The inverse Vandermonde matrix: its columns make each function 1 at its node and 0 at the others. */
  #interpolate(): Float64Array {
    const vandermonde = this.naturalCoordinates.flatMap((node) =>
      this.naturalCoordinates.map((_, term) => this.#monomial(term, node, -1)),
    );
    return inverse(vandermonde, this.nodeCount);
  }
}
