import { standardMapping } from '../shapes/mapping.ts';
import type { Cell, NaturalPoint, Shape } from '../shapes/shape.ts';
import * as shapes from '../shapes/shapes.ts';

/** The cell that an element really is. It differs from the element's shape where corners coincide. */
export interface Form {
  readonly cell: Cell | 'pyramid';
  readonly corners: readonly NaturalPoint[];
  /** The form's corner at each corner of the element. */
  readonly cornerAt: readonly number[];
  /** The shape whose functions span the form, and the form's corner at each of that shape's. */
  readonly basis: Shape;
  readonly cornerOfBasis: readonly number[];
  /** From the coordinates of `corners` to those of the basis. */
  readonly toBasis: (point: NaturalPoint) => NaturalPoint;
}

type Outline = Omit<Form, 'cornerAt'>;

function outlineOf(basis: Shape): Outline {
  const corners = basis.linear.naturalCoordinates;
  const cornerOfBasis = corners.map((_, corner) => corner);
  return { cell: basis.cell, corners, basis, cornerOfBasis, toBasis: (point) => point };
}

/** A brick whose top has shrunk to a point. */
function pyramidOf(basis: Shape): Outline {
  return {
    cell: 'pyramid',
    corners: [...basis.naturalCoordinates.slice(0, 4), [0, 0, 1]],
    basis,
    cornerOfBasis: [0, 1, 2, 3, 4, 4, 4, 4],
    toBasis: ([x, y, z]) => (z === 1 ? [0, 0, 1] : [(2 * x) / (1 - z), (2 * y) / (1 - z), z]),
  };
}

/** One bit for each of these corners. */
export function cornerSet(corners: readonly number[]): number {
  return corners.reduce((set, corner) => set | (1 << corner), 0);
}

export function membersOf(set: number): number[] {
  return [0, 1, 2, 3, 4, 5, 6, 7].filter((corner) => set & (1 << corner));
}

function edgeSignature(shape: Shape, cornerAt: readonly number[]): string {
  const edges = shape.edges.filter(([a, b]) => cornerAt[a] !== cornerAt[b]);
  return [...new Set(edges.map(([a, b]) => cornerSet([cornerAt[a], cornerAt[b]])))].sort().join();
}

/** Whether an element of this shape, with its corners at these points, is the right way out. */
export function isUpright(shape: Shape, corners: readonly NaturalPoint[]): boolean {
  const mapping = standardMapping(shape.linear);
  const x = Float64Array.from(corners.flatMap(([a, b = 0, c = 0]) => [a, b, c]));
  const size = mapping.map(0, x);
  return [mapping.jacobian[0], mapping.cofactors[8], size][shape.dimension - 1] > 0;
}

function* permutations(items: readonly number[]): Generator<number[]> {
  if (items.length === 0) yield [];
  for (const head of items)
    for (const tail of permutations(items.filter((item) => item !== head))) yield [head, ...tail];
}

function collapsedOutlines(shape: Shape): Outline[] {
  const { TRI3, TRI6, TET4, TET10, WEDGE6, WEDGE15, HEX8, HEX20, QUAD9 } = shapes;
  const isLinear = shape.linear === shape;
  if (shape.dimension === 1 || shape === QUAD9) return [];
  if (shape.dimension === 2) return [outlineOf(isLinear ? TRI3 : TRI6)];
  return [
    outlineOf(isLinear ? TET4 : TET10),
    pyramidOf(isLinear ? HEX8 : HEX20),
    outlineOf(isLinear ? WEDGE6 : WEDGE15),
  ];
}

/** The form of an element, if it has one. `twins` gives, for each corner, the first that has the same node. */
export function findForm(shape: Shape, twins: readonly number[]): Form | undefined {
  const distinct = [...new Set(twins)];
  if (distinct.length === shape.cornerCount) return { ...outlineOf(shape), cornerAt: twins };
  const outline = collapsedOutlines(shape).find(({ corners }) => corners.length === distinct.length);
  if (!outline) return undefined;
  const edges = edgeSignature(outline.basis, outline.cornerOfBasis);
  for (const order of permutations(distinct)) {
    const cornerAt = twins.map((twin) => order.indexOf(twin));
    const corners = cornerAt.map((corner) => outline.corners[corner]);
    if (edgeSignature(shape, cornerAt) === edges && isUpright(shape, corners))
      return { ...outline, cornerAt };
  }
  return undefined;
}
