import { groupByKey, type Lists } from '../support/arrays.ts';
import { elementCount, type MeshGeometry, nodeCount, shapeOf } from './mesh.ts';
import { perShape } from './shapes/mapping.ts';

export const NO_HOST = -1;

/** A face, side or edge of an element. */
export interface Part {
  readonly dimension: number;
  readonly cornerCount: number;
  /** The element's local nodes, corners first. */
  readonly nodes: readonly number[];
}

/** The faces or sides of a shape in the order of their numbers, then a solid's edges. */
export const partsOf = perShape((shape): readonly Part[] => [
  ...shape.faces.map(({ shape: { dimension, cornerCount }, nodes }) => ({ dimension, cornerCount, nodes })),
  ...(shape.dimension === 3 ? shape.edges.map((nodes) => ({ dimension: 1, cornerCount: 2, nodes })) : []),
]);

/** For each element, the one of a higher dimension that it lies on (or `NO_HOST`), and on which of its parts. */
export interface Hosts {
  readonly element: Int32Array;
  readonly part: Uint8Array;
}

function holds(nodes: Int32Array, first: number, count: number, node: number): boolean {
  for (let k = first; k < first + count; k++) if (nodes[k] === node) return true;
  return false;
}

class HostSearch {
  readonly hosts: Hosts;
  readonly #mesh: MeshGeometry;
  readonly #guests: Int32Array;
  /** Indices into `#guests`, listed under each guest's lowest corner. */
  readonly #guestsAt: Lists;
  readonly #isGuestCorner: Uint8Array;
  readonly #corners = new Int32Array(4);

  constructor(mesh: MeshGeometry, guests: Int32Array) {
    const { offsets, items } = mesh.elementNodes;
    this.#mesh = mesh;
    this.#guests = guests;
    this.#isGuestCorner = new Uint8Array(nodeCount(mesh));
    const lowestCorners = guests.map((guest) => {
      let lowest = items[offsets[guest]];
      for (let k = 0; k < shapeOf(mesh, guest).cornerCount; k++) {
        this.#isGuestCorner[items[offsets[guest] + k]] = 1;
        lowest = Math.min(lowest, items[offsets[guest] + k]);
      }
      return lowest;
    });
    this.#guestsAt = groupByKey(lowestCorners, nodeCount(mesh));
    const count = elementCount(mesh);
    this.hosts = { element: new Int32Array(count).fill(NO_HOST), part: new Uint8Array(count) };
  }

  visit(host: number): void {
    const { offsets, items } = this.#mesh.elementNodes;
    let touching = 0;
    for (let k = offsets[host]; k < offsets[host + 1]; k++) touching += this.#isGuestCorner[items[k]];
    if (touching < 2) return;
    const parts = partsOf(shapeOf(this.#mesh, host));
    for (let part = 0; part < parts.length; part++) {
      const { cornerCount, nodes } = parts[part];
      if (cornerCount > touching) continue;
      let lowest = items[offsets[host] + nodes[0]];
      for (let k = 0; k < cornerCount; k++) {
        this.#corners[k] = items[offsets[host] + nodes[k]];
        lowest = Math.min(lowest, this.#corners[k]);
      }
      for (let k = this.#guestsAt.offsets[lowest]; k < this.#guestsAt.offsets[lowest + 1]; k++) {
        const guest = this.#guests[this.#guestsAt.items[k]];
        if (!this.#coincides(guest, parts[part])) continue;
        // Between two solids, a face belongs to the one that its normal points out of.
        const isSettled = this.hosts.element[guest] !== NO_HOST;
        if (isSettled && !this.#runsTheSameWay(guest, cornerCount)) continue;
        this.hosts.element[guest] = host;
        this.hosts.part[guest] = part;
      }
    }
  }

  /** Compares the corners as sets, so that a triangle meets the collapsed face of a brick. */
  #coincides(guest: number, part: Part): boolean {
    const { offsets, items } = this.#mesh.elementNodes;
    const { dimension, cornerCount } = shapeOf(this.#mesh, guest);
    if (dimension !== part.dimension) return false;
    for (let k = 0; k < cornerCount; k++)
      if (!holds(this.#corners, 0, part.cornerCount, items[offsets[guest] + k])) return false;
    for (let k = 0; k < part.cornerCount; k++)
      if (!holds(items, offsets[guest], cornerCount, this.#corners[k])) return false;
    return true;
  }

  #runsTheSameWay(guest: number, cornerCount: number): boolean {
    const { offsets, items } = this.#mesh.elementNodes;
    const first = items[offsets[guest]];
    const second = items[offsets[guest] + 1];
    if (cornerCount === 2) return this.#corners[0] === first;
    for (let k = 0; k < cornerCount; k++)
      if (this.#corners[k] === first && this.#corners[(k + 1) % cornerCount] === second) return true;
    return false;
  }
}

/** Finds what each of the `guests` lies on. A host never lies on another element itself. */
export function findHosts(mesh: MeshGeometry, guests: Int32Array): Hosts {
  const search = new HostSearch(mesh, guests);
  for (const dimension of [3, 2]) {
    for (let element = 0; element < elementCount(mesh); element++) {
      if (shapeOf(mesh, element).dimension === dimension && search.hosts.element[element] === NO_HOST)
        search.visit(element);
    }
  }
  return search.hosts;
}
