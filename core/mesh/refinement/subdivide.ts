import { GrowableArray, type Lists } from '../../support/arrays.ts';
import { elementCount, type Mesh, type MeshGeometry, nodeCount, shapeOf } from '../mesh.ts';
import { CentreTable } from './centre-table.ts';
import { choosePattern, type Scheme } from './choose-pattern.ts';
import { elementOfPart, partKey, partOfKey } from './parts.ts';
import type { Pattern, Site } from './pattern.ts';

/** Each fine node as a weighted sum of coarse nodes. A coarse node lists only itself. */
export interface Interpolation {
  readonly parents: Lists;
  readonly weights: Float64Array;
}

/** The fine nodes and elements, and where they come from. Coarse nodes come first, at their old indices. */
export interface Subdivision {
  readonly geometry: MeshGeometry;
  readonly interpolation: Interpolation;
  /** For each new node, the corners of the coarse edge, face or cell that it was born in. Others list themselves. */
  readonly birthCorners: Lists;
  /** The coarse element that made each new node (one of those that hold it); -1 for a coarse node. */
  readonly birthElement: Int32Array;
  readonly parentOfElement: Int32Array;
  /** The children of element `e` are `firstChild[e]` up to `firstChild[e + 1]`. */
  readonly firstChild: Int32Array;
  /** The fine parts that tile these coarse ones; see `parts.ts`. */
  readonly childParts: (keys: Iterable<number>) => Int32Array;
}

/** The values of a nodal field, of `width` components, at the fine nodes. */
export function interpolate(
  { parents, weights }: Interpolation,
  field: Float64Array,
  width = 1,
): Float64Array {
  const { offsets, items } = parents;
  const fine = new Float64Array(width * (offsets.length - 1));
  for (let node = 0; node + 1 < offsets.length; node++) {
    for (let component = 0; component < width; component++) {
      // As offsets from one parent, so that what is constant over the parents stays so to the last bit.
      const base = field[width * items[offsets[node]] + component];
      let offset = 0;
      for (let k = offsets[node] + 1; k < offsets[node + 1]; k++)
        offset += weights[k] * (field[width * items[k] + component] - base);
      fine[width * node + component] = base + offset;
    }
  }
  return fine;
}

/** The nodes of the fine mesh, as they are born. */
class Births {
  readonly elements = new GrowableArray(Int32Array);
  readonly #parentOffsets = new GrowableArray(Int32Array);
  readonly #parents = new GrowableArray(Int32Array);
  readonly #weights = new GrowableArray(Float64Array);
  readonly #cornerOffsets = new GrowableArray(Int32Array);
  readonly #corners = new GrowableArray(Int32Array);

  constructor(coarseCount: number) {
    this.#parentOffsets.push(0);
    this.#cornerOffsets.push(0);
    for (let node = 0; node < coarseCount; node++) {
      this.#parents.push(node);
      this.#weights.push(1);
      this.#corners.push(node);
      this.#close(-1);
    }
  }

  add({ offsets, items }: Lists, element: number, { parents, weights, corners }: Site): void {
    const first = offsets[element];
    for (let k = 0; k < parents.length; k++) {
      this.#parents.push(items[first + parents[k]]);
      this.#weights.push(weights[k]);
    }
    for (let k = 0; k < corners.length; k++) this.#corners.push(items[first + corners[k]]);
    this.#close(element);
  }

  finish(): Pick<Subdivision, 'interpolation' | 'birthCorners' | 'birthElement'> {
    return {
      interpolation: {
        parents: { offsets: this.#parentOffsets.toArray(), items: this.#parents.toArray() },
        weights: this.#weights.toArray(),
      },
      birthCorners: { offsets: this.#cornerOffsets.toArray(), items: this.#corners.toArray() },
      birthElement: this.elements.toArray(),
    };
  }

  #close(element: number): void {
    this.elements.push(element);
    this.#parentOffsets.push(this.#parents.length);
    this.#cornerOffsets.push(this.#corners.length);
  }
}

/** Where linear elements meet quadratic ones, they take up the mid-side nodes that are there already. */
function centresInUse(mesh: Mesh): CentreTable {
  const table = new CentreTable();
  if (mesh.elementTypes.every((code) => code === mesh.elementTypes[0])) return table;
  const { offsets, items } = mesh.elementNodes;
  for (let element = 0; element < elementCount(mesh); element++) {
    const shape = shapeOf(mesh, element);
    if (shape.linear === shape) continue;
    const nodes = items.subarray(offsets[element], offsets[element + 1]);
    for (let a = shape.cornerCount; a < shape.nodeCount; a++)
      table.claim(nodes, shape.nodeCorners[a], nodes[a]);
  }
  return table;
}

function childPartFinder(patterns: readonly Pattern[], firstChild: Int32Array): Subdivision['childParts'] {
  return (keys) => {
    const fine = new GrowableArray(Int32Array);
    for (const key of keys) {
      const element = elementOfPart(key);
      for (const { child, part } of patterns[element].childParts[partOfKey(key)])
        fine.push(partKey(firstChild[element] + child, part));
    }
    return fine.toArray();
  };
}

const MAX_SITES = 256;

export function subdivide(mesh: Mesh, scheme: Scheme): Subdivision {
  const patterns = Array.from(mesh.elementTypes, (_, element) => choosePattern(mesh, element, scheme));
  const firstChild = new Int32Array(patterns.length + 1);
  patterns.forEach(({ childCount }, element) => (firstChild[element + 1] = firstChild[element] + childCount));
  const childCount = firstChild[patterns.length];
  const elementTypes = new Uint16Array(childCount);
  const parentOfElement = new Int32Array(childCount);
  const offsets = new Int32Array(childCount + 1);
  const items = new Int32Array(patterns.reduce((sum, { childSites }) => sum + childSites.length, 0));

  const coarse = mesh.elementNodes;
  const births = new Births(nodeCount(mesh));
  const centres = centresInUse(mesh);
  const nodeAt = new Int32Array(MAX_SITES);
  for (let element = 0; element < patterns.length; element++) {
    const { sites, childSites, childType } = patterns[element];
    for (let k = 0; k < sites.length; k++) {
      const { local, between } = sites[k];
      const unborn = births.elements.length;
      if (local >= 0) nodeAt[k] = coarse.items[coarse.offsets[element] + local];
      else nodeAt[k] = between.length === 0 ? unborn : centres.claim(nodeAt, between, unborn);
      if (nodeAt[k] === unborn) births.add(coarse, element, sites[k]);
    }
    const start = offsets[firstChild[element]];
    for (let k = 0; k < childSites.length; k++) items[start + k] = nodeAt[childSites[k]];
    for (let child = firstChild[element]; child < firstChild[element + 1]; child++) {
      elementTypes[child] = childType.code;
      parentOfElement[child] = element;
      offsets[child + 1] = offsets[child] + childType.nodeCount;
    }
  }
  const origins = births.finish();
  const coordinates = interpolate(origins.interpolation, mesh.coordinates, 3);
  return {
    ...origins,
    geometry: { coordinates, elementTypes, elementNodes: { offsets, items } },
    parentOfElement,
    firstChild,
    childParts: childPartFinder(patterns, firstChild),
  };
}
