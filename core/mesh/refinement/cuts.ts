import type { NaturalPoint, Shape } from '../shapes/shape.ts';
import { cornerSet, type Form, isUpright, membersOf } from './forms.ts';

/** The corners of one child, in the order of its shape and the coordinates of the parent's form. */
export type Child = readonly NaturalPoint[];

export interface Cut {
  readonly children: readonly Child[];
  /** The ends of the inner edge that sets this cut apart from the form's others. */
  readonly diagonal?: readonly NaturalPoint[];
}

export function centreOf(points: readonly NaturalPoint[]): NaturalPoint {
  return points[0].map((_, axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}

/** The form at half its size, in each of its corners. */
function cornerChildren({ corners }: Form): Child[] {
  return corners.map((fixed) => corners.map((corner) => centreOf([fixed, corner])));
}

/** The triangle that the corner children leave: half the size, and turned by half a turn. */
function turned([x, y, ...rest]: NaturalPoint): NaturalPoint {
  return [(1 - x) / 2, (1 - y) / 2, ...rest];
}

/** The ways to halve the edges of a form. Each child lists the form's corners, the right way out or not. */
function halvings(form: Form): Cut[] {
  const { cell, corners } = form;
  const middle = (...around: number[]): NaturalPoint => centreOf(around.map((corner) => corners[corner]));
  const withCorners = (inner: Child[]): Child[] => [...cornerChildren(form), ...inner];
  switch (cell) {
    case 'triangle':
      return [{ children: withCorners([corners.map(turned)]) }];
    case 'wedge': {
      const layers = [-1, 1].map((end) => corners.map(([x, y, z]) => turned([x, y, (z + end) / 2])));
      return [{ children: withCorners(layers) }];
    }
    case 'tetrahedron':
      // The octahedron in the middle falls into four tetrahedra around any of its three diagonals.
      return [1, 2, 3].map((b) => {
        const [c, d] = [1, 2, 3].filter((corner) => corner !== b);
        const diagonal = [middle(0, b), middle(c, d)];
        const ring = [middle(0, c), middle(0, d), middle(b, d), middle(b, c)];
        const inner = ring.map((point, k) => [diagonal[0], point, ring[(k + 1) % 4], diagonal[1]]);
        return { children: withCorners(inner), diagonal };
      });
    case 'pyramid': {
      // A pyramid hangs in the middle, with a tetrahedron (a pyramid on a collapsed base) at each side.
      const base = [0, 1, 2, 3];
      const foot = middle(...base);
      const sides = base.map((a) => {
        const b = (a + 1) % 4;
        return [middle(a, 4), middle(b, 4), foot, foot, middle(a, b)];
      });
      return [{ children: withCorners([[...base.map((a) => middle(a, 4)), foot], ...sides]) }];
    }
    default:
      return [{ children: withCorners([]) }];
  }
}

/** The ways to halve an element's edges. Children have the parent's shape, and are collapsed as it is. */
export function uniformCuts(shape: Shape, form: Form): Cut[] {
  const laidOut = (child: Child): Child => form.cornerAt.map((corner) => child[corner]);
  // Only tetrahedra and pyramids come out mirrored, and both list their base before their apex.
  const mirrored = (child: Child): Child => [...child.slice(0, -1).reverse(), ...child.slice(-1)];
  return halvings(form).map(({ children, diagonal }) => ({
    diagonal,
    children: children.map((child) => laidOut(isUpright(shape, laidOut(child)) ? child : mirrored(child))),
  }));
}

/** A brick (or quadrilateral, or line) in each corner, which reaches to the centres of all that meet there. */
export function brickCut(childShape: Shape, { corners, basis }: Form): Cut {
  const { edges, faces } = basis.linear;
  const spans = [
    ...corners.map((_, corner) => [corner]),
    ...edges,
    ...faces.map(({ nodes }) => nodes),
    corners.map((_, corner) => corner),
  ].map(cornerSet);
  const centreOfSpan = (set: number): NaturalPoint =>
    centreOf(membersOf(spans.find((span) => (span & set) === set) ?? set).map((corner) => corners[corner]));
  const children = corners.map((_, corner) => {
    const neighbours = edges.filter((ends) => ends.includes(corner)).map(([a, b]) => a + b - corner);
    const along = (axes: number[], sense: number): Child =>
      childShape.linear.naturalCoordinates.map((point) =>
        centreOfSpan(cornerSet([corner, ...axes.filter((_, axis) => sense * point[axis] > 0)])),
      );
    const candidates = [along(neighbours, 1), along(neighbours.toReversed(), 1), along(neighbours, -1)];
    return candidates.find((child) => isUpright(childShape, child)) ?? candidates[0];
  });
  return { children };
}
