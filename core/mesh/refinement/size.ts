import { elementType } from '../element-types.ts';
import { skinFaces } from '../face-neighbours.ts';
import { elementOfKey, faceOfKey, type MeshGeometry, nodeCount, shapeOf } from '../mesh.ts';
import type { Cell, Shape } from '../shapes/shape.ts';
import { brickTypeFor, staysWhole } from './choose-pattern.ts';

export interface MeshSize {
  readonly elements: number;
  /** An estimate, which improves with each level. */
  readonly nodes: number;
  /** The sum of the elements' node counts. */
  readonly connections: number;
}

/** Corners and edges for each cell of an endless mesh. */
const DENSITY: Readonly<Record<Cell, readonly [number, number]>> = {
  line: [1, 1],
  triangle: [1 / 2, 3 / 2],
  quadrilateral: [1, 2],
  tetrahedron: [1 / 6, 7 / 6],
  wedge: [1 / 2, 2],
  hexahedron: [1, 3],
};

function nodesPerCell(cell: Cell, like: Shape): number {
  const [corners, edges] = DENSITY[cell];
  if (like.linear === like) return corners;
  return corners + edges + (like.nodeCount - like.cornerCount - like.edges.length);
}

/** The size of a mesh after so many levels, without making it. */
export function refinedSize(mesh: MeshGeometry, levels: number, hexahedra = false): MeshSize {
  const childrenOf = ({ dimension, cornerCount }: Shape): number =>
    (hexahedra ? cornerCount : 1) * 2 ** (dimension * levels);
  const size = { elements: 0, nodes: 0, connections: 0 };
  const counts = new Map<number, number>();
  for (const code of mesh.elementTypes) counts.set(code, (counts.get(code) ?? 0) + 1);
  for (const [code, count] of counts) {
    const type = elementType(code);
    const { shape } = hexahedra && type.nodeCount === type.shape.nodeCount ? brickTypeFor(type) : type;
    const children = count * (staysWhole(type) ? 1 : childrenOf(type.shape));
    size.elements += children;
    size.nodes += children * nodesPerCell(shape.cell, shape);
    size.connections += children * shape.nodeCount;
  }
  // The cells account for only half of each node on the skin.
  for (const key of skinFaces(mesh)) {
    const { shape } = shapeOf(mesh, elementOfKey(key)).faces[faceOfKey(key)];
    size.nodes += (childrenOf(shape) * nodesPerCell(hexahedra ? 'quadrilateral' : shape.cell, shape)) / 2;
  }
  return { ...size, nodes: Math.max(Math.round(size.nodes), nodeCount(mesh)) };
}
