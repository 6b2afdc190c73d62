import { GrowableArray, listAt, sortedUnique } from '../../support/arrays.ts';
import { DisjointSets } from '../../support/disjoint-sets.ts';
import { elementType } from '../element-types.ts';
import { faceKey, type MeshGeometry, nodeCount } from '../mesh.ts';
import { staysWhole } from './choose-pattern.ts';
import { partKey, partsOfShape, wholePart } from './parts.ts';
import { cornersOfPart, edgeKey, type SurfaceTopology, surfaceTopology } from './surface-topology.ts';

/** A set of nodes, and the parts whose nodes all belong to it. Each part is listed once. */
export interface Candidates {
  readonly mesh: MeshGeometry;
  readonly topology: SurfaceTopology;
  readonly nodes: Int32Array;
  readonly isMember: Uint8Array;
  /** The elements that touch the set, ascending. */
  readonly elements: Int32Array;
  /** Solid elements. */
  readonly cells: ReadonlySet<number>;
  /** Part keys. */
  readonly skinFaces: readonly number[];
  readonly innerFaces: readonly number[];
  /** Part keys, by edge key. */
  readonly edges: ReadonlyMap<number, number>;
  /** The pieces into which the edges join the set. */
  readonly pieces: DisjointSets;
}

export function findCandidates(mesh: MeshGeometry, nodes: Int32Array): Candidates {
  const topology = surfaceTopology(mesh);
  const isMember = new Uint8Array(nodeCount(mesh));
  const touching = new GrowableArray(Int32Array);
  for (const node of nodes) {
    isMember[node] = 1;
    for (const element of listAt(topology.elementsAt, node)) touching.push(element);
  }
  const elements = sortedUnique(touching.toArray());
  const cells = new Set<number>();
  const skinFaces: number[] = [];
  const innerFaces: number[] = [];
  const edges = new Map<number, number>();
  const pieces = new DisjointSets(isMember.length);
  const { offsets, items } = mesh.elementNodes;
  let first = 0;
  const isInSet = (local: number): boolean => isMember[items[first + local]] === 1;
  for (const element of elements) {
    const type = elementType(mesh.elementTypes[element]);
    if (staysWhole(type)) continue;
    first = offsets[element];
    const parts = partsOfShape(type.shape);
    for (let part = 0; part < parts.length; part++) {
      const { shape, nodes: locals } = parts[part];
      if (!locals.every(isInSet)) continue;
      const key = partKey(element, part);
      if (shape.dimension === 3) cells.add(element);
      else if (shape.dimension === 1) {
        const a = items[first + locals[0]];
        const b = items[first + locals[1]];
        if (a !== b) edges.set(edgeKey(mesh, a, b), key);
        for (const local of locals) pieces.join(a, items[first + local]);
      } else if (part === wholePart(type.shape) || topology.patchOf.has(key)) {
        if (cornersOfPart(mesh, key).length > 2) skinFaces.push(key);
      } else if (topology.neighbours[faceKey(element, part)] > faceKey(element, part)) innerFaces.push(key);
    }
  }
  return { mesh, topology, nodes, isMember, elements, cells, skinFaces, innerFaces, edges, pieces };
}
