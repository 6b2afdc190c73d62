import { listAt } from '../../support/arrays.ts';
import { elementType } from '../element-types.ts';
import { findGroup } from '../groups.ts';
import { elementCount, elementOfKey, faceOfKey, type Mesh, nodeCount, shapeOf } from '../mesh.ts';
import { type Candidates, findCandidates } from './cover-candidates.ts';
import { coveredCells, coveredInnerFaces, coveredSkinFaces } from './cover-regions.ts';
import { elementOfPart, markNodes, nodesOfPart, partAt, partKey, wholePart } from './parts.ts';
import { edgeKey } from './surface-topology.ts';

export interface CoverHints {
  /** The name of the node group, which a group of faces or elements may share. */
  readonly name?: string;
  /** False where the set is known to stand for no volume. */
  readonly volumes?: boolean;
}

function wholeElement(mesh: Mesh, element: number): number {
  return partKey(element, wholePart(shapeOf(mesh, element)));
}

/** The parts of the surface group of this name, else of the element group, that lie within the set. */
function namesakeParts(mesh: Mesh, nodes: Int32Array, name: string): number[] {
  const faces = Array.from(findGroup(mesh.surfaceGroups, name) ?? [], (key) => {
    const element = elementOfKey(key);
    const isShell = elementType(mesh.elementTypes[element]).family === 'shell';
    return isShell ? wholeElement(mesh, element) : partKey(element, faceOfKey(key));
  });
  const elements = faces.length > 0 ? [] : (findGroup(mesh.elementGroups, name) ?? []);
  const parts = [...new Set(faces), ...Array.from(elements, (element) => wholeElement(mesh, element))];
  const members = new Set(parts.length > 0 ? nodes : []);
  return parts.filter((key) => nodesOfPart(mesh, key).every((node) => members.has(node)));
}

/** Edges in the order in which they are believed: features and line elements, then the skin, then the inside. */
function edgesByRank({ mesh, topology, edges }: Candidates): number[][] {
  const ranks: number[][] = [[], [], []];
  for (const [edge, key] of edges) {
    const isLine = shapeOf(mesh, elementOfPart(key)).dimension === 1;
    const isFeature = isLine || topology.isFeature.get(edge);
    ranks[isFeature ? 0 : isFeature === false ? 1 : 2].push(key);
  }
  return ranks;
}

/** Leaves out the longest side of each triangle: it only cuts the corner of a bent line. */
function withoutShortcuts(mesh: Mesh, edges: readonly number[], settled: readonly number[]): number[] {
  const x = mesh.coordinates;
  const linked = new Map<number, number[]>();
  const link = (key: number): void => {
    const [a, b] = nodesOfPart(mesh, key);
    linked.set(a, [...(linked.get(a) ?? []), b]).set(b, [...(linked.get(b) ?? []), a]);
  };
  settled.forEach(link);
  return edges
    .map((key) => {
      const [a, b] = nodesOfPart(mesh, key);
      return { key, a, b, length: Math.hypot(...[0, 1, 2].map((axis) => x[3 * a + axis] - x[3 * b + axis])) };
    })
    .sort((p, q) => p.length - q.length || edgeKey(mesh, p.a, p.b) - edgeKey(mesh, q.a, q.b))
    .filter(({ key, a, b }) => {
      const isLinear = partAt(mesh, key).shape.nodeCount === 2;
      if (isLinear && linked.get(a)?.some((node) => linked.get(b)?.includes(node))) return false;
      link(key);
      return true;
    })
    .map(({ key }) => key);
}

/**
 * The cells, faces and edges that a set of nodes stands for, as part keys; the faces and edges of a listed part
 * are implied. It takes the simplest reading: first what a group of the same name says, then volumes, faces and
 * edges in turn, each only where it accounts for a node that nothing before it did.
 */
export function coveredParts(mesh: Mesh, nodes: Int32Array, hints: CoverHints = {}): Int32Array {
  const { name, volumes = true } = hints;
  if (nodes.length < 2) return new Int32Array(0);
  const accepted: number[][] = [];
  const explained = new Uint8Array(nodeCount(mesh));
  const accept = (parts: number[]): number[] => {
    accepted.push(parts);
    markNodes(mesh, parts, explained);
    return parts;
  };
  const isOpen = (key: number): boolean => nodesOfPart(mesh, key).some((node) => !explained[node]);
  const isDone = (): boolean => nodes.every((node) => explained[node]);
  const result = (): Int32Array => Int32Array.from(accepted.flat());

  if (name !== undefined) accept(namesakeParts(mesh, nodes, name));
  if (isDone()) return result();
  if (volumes && nodes.length === nodeCount(mesh) && accepted.flat().length === 0)
    return Int32Array.from({ length: elementCount(mesh) }, (_, element) => wholeElement(mesh, element));

  const candidates = findCandidates(mesh, nodes);
  const cells = [...candidates.cells].filter((cell) =>
    listAt(mesh.elementNodes, cell).some((node) => !explained[node]),
  );
  if (volumes) accept(coveredCells(candidates, cells));
  if (isDone()) return result();
  accept(coveredSkinFaces(candidates, candidates.skinFaces.filter(isOpen)));
  accept(coveredInnerFaces(candidates, candidates.innerFaces.filter(isOpen)));
  const [features, ...others] = edgesByRank(candidates);
  const lines = [...accept(features.filter(isOpen))];
  for (const edges of others)
    for (const edge of accept(withoutShortcuts(mesh, edges.filter(isOpen), lines))) lines.push(edge);
  return result();
}
