import type { Shape } from './shapes/shape.ts';
import * as shapes from './shapes/shapes.ts';

export type ElementFamily = 'solid' | 'plane' | 'shell' | 'beam' | 'truss' | 'connector' | 'interface';

export interface ElementType {
  /** FrontISTR's number, such as 342. */
  readonly code: number;
  readonly family: ElementFamily;
  /** The geometry, carried by the first nodes. */
  readonly shape: Shape;
  /** More than the shape's where further nodes carry rotations (641, 761, 781) or a gap's other side (541). */
  readonly nodeCount: number;
}

function type(code: number, family: ElementFamily, shape: Shape, nodeCount = shape.nodeCount): ElementType {
  return { code, family, shape, nodeCount };
}

/** Every type that a mesh may hold. `fem/elements` says which of them can be solved. */
export const ELEMENT_TYPES: readonly ElementType[] = [
  type(111, 'truss', shapes.LINE2),
  type(112, 'truss', shapes.LINE3),
  type(231, 'plane', shapes.TRI3),
  type(232, 'plane', shapes.TRI6),
  type(241, 'plane', shapes.QUAD4),
  type(242, 'plane', shapes.QUAD8),
  type(301, 'truss', shapes.LINE2),
  type(341, 'solid', shapes.TET4),
  type(342, 'solid', shapes.TET10),
  type(351, 'solid', shapes.WEDGE6),
  type(352, 'solid', shapes.WEDGE15),
  type(361, 'solid', shapes.HEX8),
  type(362, 'solid', shapes.HEX20),
  type(511, 'connector', shapes.LINE2),
  type(541, 'interface', shapes.QUAD4, 8),
  type(611, 'beam', shapes.LINE2),
  type(612, 'beam', shapes.LINE3),
  type(641, 'beam', shapes.LINE2, 4),
  type(731, 'shell', shapes.TRI3),
  type(732, 'shell', shapes.TRI6),
  type(741, 'shell', shapes.QUAD4),
  type(742, 'shell', shapes.QUAD8),
  type(743, 'shell', shapes.QUAD9),
  type(761, 'shell', shapes.TRI3, 6),
  type(781, 'shell', shapes.QUAD4, 8),
];

export const MAX_ELEMENT_NODES = Math.max(...ELEMENT_TYPES.map(({ nodeCount }) => nodeCount));

const byCode = new Array<ElementType | undefined>(1000).fill(undefined);
for (const entry of ELEMENT_TYPES) byCode[entry.code] = entry;

export function findElementType(code: number): ElementType | undefined {
  return byCode[code];
}

/** The type of a code that is known to be valid, such as one from a mesh. */
export function elementType(code: number): ElementType {
  const found = byCode[code];
  if (!found) throw new RangeError(`no element type ${code}`);
  return found;
}
