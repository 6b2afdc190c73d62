import type { Shape } from '../mesh/shapes/shape.ts';

/** How a format's order of an element's nodes relates to FrontISTR's. */
export interface NodeOrder {
  readonly shape: Shape;
  /** For each place in the file, the local node that stands there: to write, `file[k] = own[localAt[k]]`. */
  readonly localAt: Int32Array;
  /** For each local node, its place in the file: to read, `own[a] = file[placeOf[a]]`. */
  readonly placeOf: Int32Array;
}

/**
 * Takes a format's order as the corners at whose centre each node lies, such as `'1 12 2 23 3 13'`. With no text,
 * the order is FrontISTR's own.
 */
export function nodeOrder(shape: Shape, text?: string): NodeOrder {
  const nodes = text?.match(/\d+/g)?.map((word) => [...word].map((digit) => Number(digit) - 1));
  const localAt = Int32Array.from(nodes ?? shape.nodeCorners, (corners) => shape.nodeAt(corners));
  const placeOf = Int32Array.from(shape.nodeCorners, (_, node) => localAt.indexOf(node));
  if (localAt.length !== shape.nodeCount || placeOf.includes(-1))
    throw new RangeError(`"${text}" does not name each node of a ${shape.name} once`);
  return { shape, localAt, placeOf };
}

/** Copies an element's nodes from a file's order into FrontISTR's. */
export function toOwnOrder({ placeOf }: NodeOrder, inFile: Int32Array, own: Int32Array): void {
  for (let node = 0; node < placeOf.length; node++) own[node] = inFile[placeOf[node]];
}
