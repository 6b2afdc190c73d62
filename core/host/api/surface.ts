import type { Lists } from '../../support/arrays.ts';

/** What is drawn of a mesh: the solids' skin, the shells and the beams. Cells refer to points, from 0. */
export interface Surface {
  /** x, y and z of each point. */
  readonly points: Float64Array;
  /** The mesh's node index of each point. */
  readonly pointNodes: Int32Array;
  /** Three points each, anticlockwise as seen from outside. */
  readonly triangles: Int32Array;
  /** The face key of each triangle: 8 × element + face. A shell or a plane element is its own face 0. */
  readonly triangleFaces: Int32Array;
  /** Two points for each piece of the faces' borders. */
  readonly edges: Int32Array;
  /** Two points for each piece of a beam, a truss or a connector. */
  readonly lines: Int32Array;
  /** The element index of each line. */
  readonly lineElements: Int32Array;
  /** Where any face is quadratic: the points of every face in the order of its shape, as the triangles come. */
  readonly facePoints?: Lists;
}

/** Cuts away the elements whose centres lie beyond a plane that is normal to an axis. */
export interface Clip {
  readonly axis: number;
  readonly position: number;
  /** Keeps the side of the higher coordinates. */
  readonly isFlipped: boolean;
}

export interface Extreme {
  readonly value: number;
  /** The user's id of the node or the element. */
  readonly id: number;
}

/** One number at each node or element, as far as a {@link Surface} shows it. */
export interface SurfaceValues {
  readonly location: 'node' | 'element';
  /** At each point; or, for elements, at each line and then at each triangle. */
  readonly values: Float64Array;
  /** Over the whole mesh, its inside too. */
  readonly min: Extreme;
  readonly max: Extreme;
}
