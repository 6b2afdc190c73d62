// The faces and edges of a mesh by what they lie on, from level to level.
import type { CadModel } from '../../geometry/brep/cad-model.ts';
import { diagonal } from '../../geometry/box-tree.ts';
import type { Reporter } from '../../support/reporter.ts';
import { boundsOf } from '../measure.ts';
import { elementCount, type Mesh, type MeshGeometry, nodeCount, shapeOf } from '../mesh.ts';
import { elementOfPart, nodesOfPart, partAt, partKey, wholePart } from '../refinement/parts.ts';
import { cornersOfPart } from '../refinement/surface-topology.ts';
import { findCutPlanes } from './cut-planes.ts';
import { type Facet, facetsOf, type Side, sidesOfFacets } from './facets.ts';
import { isWithinFace, supportOfSide } from './match-edges.ts';
import { bulgeOf, type Matching, matchFaces } from './match-faces.ts';
import { judgeMatch } from './mismatch.ts';
import { onFaces, onPlane, type Support } from './supports.ts';

/** The fewer ways in which a node may move, the higher its rank. */
export const [INSIDE, ON_FACE, ON_EDGE] = [0, 1, 2];

export interface Attachment {
  readonly rank: number;
  /** Absent where the nodes stay as the shape functions put them. */
  readonly support?: Support;
  /** Part keys. */
  readonly parts: Iterable<number>;
}

export interface NamedShape {
  readonly cad: CadModel;
  /** For messages. */
  readonly file: string;
}

/** Allows for coordinates of six digits, and for the gaps between the faces of an exported shape. */
export function matchingTolerance(mesh: MeshGeometry, cad?: CadModel): number {
  const box = boundsOf(mesh.coordinates);
  const size = diagonal(box);
  const farthest = Math.max(...[...box.min, ...box.max].map(Math.abs));
  return Math.max(1e-5 * farthest, 3e-5 * size, Math.min(cad?.tolerance ?? 0, 1e-3 * size));
}

function partOfSide(mesh: Mesh, { ends, facets }: Side): number {
  const element = elementOfPart(facets[0].key);
  for (let part = 0; ; part++) {
    const key = partKey(element, part);
    if (partAt(mesh, key).shape.dimension !== 1) continue;
    const corners = cornersOfPart(mesh, key);
    if (ends.every((node) => corners.includes(node))) return key;
  }
}

function faceAttachments(facets: readonly Facet[], cad?: CadModel): Attachment[] {
  const found = new Map<unknown, Attachment & { parts: number[] }>();
  for (const { key, faces, plane } of facets) {
    const name = plane ?? String(faces);
    if (!found.has(name)) {
      const support =
        cad && faces.length > 0 ? onFaces(faces.map((face) => cad.faces[face])) : plane && onPlane(plane);
      found.set(name, { rank: ON_FACE, support, parts: [] });
    }
    found.get(name)?.parts.push(key);
  }
  return [...found.values()];
}

function edgeAttachments(mesh: Mesh, facets: readonly Facet[], matching?: Matching): Attachment[] {
  const attach = (side: Side, key: number): Attachment => ({
    rank: ON_EDGE,
    support: matching && supportOfSide(matching, side),
    parts: [key],
  });
  const sides = [...sidesOfFacets(mesh, facets).values()];
  const onFacets = new Set(sides.map(({ ends }) => String(ends.toSorted())));
  const attachments = sides
    .filter((side) => !isWithinFace(side))
    .map((side) => attach(side, partOfSide(mesh, side)));
  for (let element = 0; element < elementCount(mesh); element++) {
    const shape = shapeOf(mesh, element);
    if (shape.dimension > 1) continue;
    const key = partKey(element, wholePart(shape));
    const [a, b] = nodesOfPart(mesh, key);
    if (!onFacets.has(String([a, b].sort()))) attachments.push(attach({ ends: [a, b], facets: [] }, key));
  }
  return attachments;
}

/** Matches a mesh to a shape by geometry alone. Faces come before edges. */
export function attach(mesh: Mesh, shape: NamedShape | undefined, reporter: Reporter): Attachment[] {
  const tolerance = matchingTolerance(mesh, shape?.cad);
  const matching = shape && { mesh, cad: shape.cad, tolerance };
  const facets = matching ? matchFaces(matching) : facetsOf(mesh, () => false);
  const isChord = (facet: Facet): boolean =>
    shape !== undefined &&
    facet.faces.every((face) => bulgeOf(shape.cad, facet, face) * facet.size > tolerance);
  findCutPlanes(mesh, facets, tolerance, isChord);
  if (matching) judgeMatch(matching, facets, shape.file, reporter);
  return [...faceAttachments(facets, shape?.cad), ...edgeAttachments(mesh, facets, matching)];
}

export interface NodeSupports {
  readonly ranks: Uint8Array;
  readonly supportOf: (node: number) => Support | undefined;
}

export function supportsOfNodes(mesh: MeshGeometry, attachments: readonly Attachment[]): NodeSupports {
  const { offsets, items } = mesh.elementNodes;
  const ranks = new Uint8Array(nodeCount(mesh));
  const owners = new Int32Array(nodeCount(mesh)).fill(-1);
  attachments.forEach(({ rank, parts }, owner) => {
    for (const key of parts) {
      for (const local of partAt(mesh, key).nodes) {
        const node = items[offsets[elementOfPart(key)] + local];
        ranks[node] = rank;
        owners[node] = owner;
      }
    }
  });
  return { ranks, supportOf: (node) => (owners[node] < 0 ? undefined : attachments[owners[node]].support) };
}
