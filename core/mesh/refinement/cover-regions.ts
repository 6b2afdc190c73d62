/**
 * A part whose nodes all lie in a set need not be covered by it: a tetrahedron may sit in the angle between two
 * held faces, and a triangle in the angle between two held edges. Such accidents are small beside the piece of the
 * set that they hang on, and they enclose no node. Regions that are meant do one or the other.
 */
import { listAt } from '../../support/arrays.ts';
import { DisjointSets } from '../../support/disjoint-sets.ts';
import { elementOfKey, faceKey, shapeOf } from '../mesh.ts';
import type { Candidates } from './cover-candidates.ts';
import { elementOfPart, markNodes, nodesOfPart, partAt, partKey, partsOfShape, wholePart } from './parts.ts';
import { cornersOfPart, edgeKey, sidesOf } from './surface-topology.ts';

/** The share of its piece that a region must exceed. */
const MOST = 0.75;

function collect<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** Sorts items into regions, joining those that have a link in common. */
export function regionsOf(items: Iterable<number>, linksOf: (item: number) => number[]): number[][] {
  const list = [...items];
  const sets = new DisjointSets(list.length);
  const waiting = new Map<number, number>();
  list.forEach((item, k) => {
    for (const link of linksOf(item)) {
      const other = waiting.get(link);
      if (other === undefined) waiting.set(link, k);
      else sets.join(k, other);
    }
  });
  const regions = new Map<number, number[]>();
  list.forEach((item, k) => collect(regions, sets.find(k), item));
  return [...regions.values()];
}

/** Nodes off the border say more than those on it, so only they count where the region has any. */
function isMostOf(region: readonly number[], piece: readonly number[], onBorder: Uint8Array): boolean {
  const inner = region.filter((node) => !onBorder[node]).length;
  if (inner === 0) return region.length > MOST * piece.length;
  return inner > MOST * piece.filter((node) => !onBorder[node]).length;
}

function piecesOf({ nodes, pieces }: Candidates): (node: number) => number[] {
  const members = new Map<number, number[]>();
  for (const node of nodes) collect(members, pieces.find(node), node);
  return (node) => members.get(pieces.find(node)) ?? [];
}

function distinct(parts: readonly number[], nodesOf: (part: number) => Iterable<number>): number[] {
  const nodes = new Set<number>();
  for (const part of parts) for (const node of nodesOf(part)) nodes.add(node);
  return [...nodes];
}

/** The part keys of the solids, among `cells`, that the set holds as a volume. */
export function coveredCells(candidates: Candidates, cells: readonly number[]): number[] {
  if (cells.length === 0) return [];
  const { mesh, topology } = candidates;
  const pieceAt = piecesOf(candidates);
  const onWholePatch = nodesOfWholePatches(candidates);
  const isEnclosed = (node: number): boolean =>
    !topology.onSkin[node] && listAt(topology.elementsAt, node).every((cell) => candidates.cells.has(cell));
  const sharedFaces = (cell: number): number[] =>
    shapeOf(mesh, cell).faces.flatMap((_, face) => {
      const other = topology.neighbours[faceKey(cell, face)];
      return other >= 0 && candidates.cells.has(elementOfKey(other))
        ? Math.min(other, faceKey(cell, face))
        : [];
    });
  return regionsOf(cells, sharedFaces)
    .filter((region) => {
      const nodes = distinct(region, (cell) => listAt(mesh.elementNodes, cell));
      const piece = pieceAt(nodes[0]);
      if (nodes.some(isEnclosed)) return true;
      // Whole patches on both sides of a thin wall take in most of its cells, but by accident.
      if (nodes.length < piece.length && piece.every((node) => onWholePatch[node])) return false;
      return isMostOf(nodes, piece, topology.onSkin);
    })
    .flat()
    .map((cell) => partKey(cell, wholePart(shapeOf(mesh, cell))));
}

/** The faces of the skin that touch the set, by patch. */
function facesByPatch({ mesh, topology, elements, isMember }: Candidates): Map<number, number[]> {
  const faces = new Map<number, number[]>();
  for (const element of elements) {
    partsOfShape(shapeOf(mesh, element)).forEach(({ shape }, part) => {
      const key = partKey(element, part);
      const patch = shape.dimension === 2 ? topology.patchOf.get(key) : undefined;
      if (patch !== undefined && nodesOfPart(mesh, key).some((node) => isMember[node]))
        collect(faces, patch, key);
    });
  }
  return faces;
}

function nodesOfWholePatches(candidates: Candidates): Uint8Array {
  const isFull = new Set(candidates.skinFaces);
  const marks = new Uint8Array(candidates.isMember.length);
  for (const touching of facesByPatch(candidates).values())
    if (touching.every((face) => isFull.has(face))) markNodes(candidates.mesh, touching, marks);
  return marks;
}

/** For each corner of these faces, the piece of the set that it belongs to, going only along their sides. */
function piecesAlong({ mesh, edges }: Candidates, faces: readonly number[]): Map<number, number[]> {
  const edgesAt = new Map<number, number[]>();
  for (const face of faces) {
    for (const [a, b] of sidesOf(cornersOfPart(mesh, face))) {
      const edge = edgeKey(mesh, a, b);
      if (edges.has(edge)) for (const end of [a, b]) collect(edgesAt, end, edge);
    }
  }
  const pieces = regionsOf(edgesAt.keys(), (node) => edgesAt.get(node) ?? []);
  return new Map(pieces.flatMap((piece) => piece.map((node) => [node, piece] as const)));
}

function faceRegions({ mesh }: Candidates, faces: readonly number[]): number[][] {
  return regionsOf(faces, (face) => sidesOf(cornersOfPart(mesh, face)).map(([a, b]) => edgeKey(mesh, a, b)));
}

/** The faces of the skin, among `faces`, that the set holds. Each smooth patch is judged by itself. */
export function coveredSkinFaces(candidates: Candidates, faces: readonly number[]): number[] {
  const { mesh, topology, cells } = candidates;
  const { onFeature } = topology;
  const onHeldFeature = new Uint8Array(onFeature.length);
  for (const [edge, key] of candidates.edges)
    if (topology.isFeature.get(edge)) markNodes(mesh, [key], onHeldFeature);
  const isFull = new Set(candidates.skinFaces);
  const isOpen = new Set(faces);
  const broad: number[][] = [];
  const narrow: number[][] = [];
  for (const touching of facesByPatch(candidates).values()) {
    const open = touching.filter((face) => isOpen.has(face));
    if (open.length === 0) continue;
    const pieceAt = piecesAlong(candidates, touching);
    const exposed = new Set(touching.flatMap((face) => (isFull.has(face) ? [] : cornersOfPart(mesh, face))));
    for (const region of faceRegions(candidates, open)) {
      const corners = distinct(region, (face) => cornersOfPart(mesh, face));
      const inner = corners.filter((node) => !onFeature[node]);
      // The mid-side nodes of a quadratic face would not be in the set by accident.
      const { shape } = partAt(mesh, region[0]);
      const isMeant =
        shape.linear !== shape ||
        inner.some((node) => !exposed.has(node)) ||
        isMostOf(corners, pieceAt.get(corners[0]) ?? [], onHeldFeature);
      if (isMeant) (inner.length > 0 ? broad : narrow).push(region);
    }
  }
  // The side of a thin wall whose top and bottom are held has no node of its own to speak for it.
  const explained = new Set(distinct(broad.flat(), (face) => nodesOfPart(mesh, face)));
  const isSandwiched = (face: number): boolean =>
    cells.has(elementOfPart(face)) && nodesOfPart(mesh, face).every((node) => explained.has(node));
  return [...broad, ...narrow.filter((region) => !region.every(isSandwiched))].flat();
}

/** The faces between solids, among `faces`, that the set holds: a cross-section or an interface. */
export function coveredInnerFaces(candidates: Candidates, faces: readonly number[]): number[] {
  const { mesh, topology } = candidates;
  const pieceAt = piecesOf(candidates);
  return faceRegions(candidates, faces)
    .filter((region) => {
      const nodes = distinct(region, (face) => nodesOfPart(mesh, face));
      // Bent lines make only single triangles.
      const isSheet = region.length > 2 && nodes.some((node) => !topology.onSkin[node]);
      return isSheet || isMostOf(nodes, pieceAt(nodes[0]), topology.onSkin);
    })
    .flat();
}
