// Which CAD faces each facet lies on.
import type { CadModel } from '../../geometry/brep/cad-model.ts';
import { Projection } from '../../geometry/projection.ts';
import { add, dot, scale, subtract, type Vec3 } from '../../geometry/vec3.ts';
import { type Mesh, shapeOf } from '../mesh.ts';
import { elementOfPart, partKey, wholePart } from '../refinement/parts.ts';
import { cornersOfPart } from '../refinement/surface-topology.ts';
import { cornerFlags } from './node-roles.ts';
import { type Facet, facetsOf, pointOf } from './facets.ts';
import { alignment, between, footOn, onFaces } from './supports.ts';

export interface Matching {
  readonly mesh: Mesh;
  readonly cad: CadModel;
  /** How far off the shape a node may be, and still be on it. */
  readonly tolerance: number;
}

/** As a share of a facet's or a side's length. A third of a circle bulges by 0.29, and a half by 0.5. */
export const MOST_BULGE = 0.45;
/** Cosines between the normals of a facet and a face. Coarse facets on a tight curve stand steeply. */
const LEAST_ALIGNMENT = 0.2;
const GOOD_ALIGNMENT = 0.6;

const foot = new Projection();

/** Of the facet's centre from the trimmed face, as a share of its size. */
export function bulgeOf(cad: CadModel, facet: Facet, face: number): number {
  cad.faces[face].project(...facet.centre, foot);
  return foot.distance / facet.size;
}

function alignmentAt(cad: CadModel, facet: Facet, face: number, point = facet.centre): number {
  return alignment(onFaces([cad.faces[face]]), point, facet.normal);
}

/** Corners on the rim of a face prove nothing: the facet must lie along it too. */
function bestFace(cad: CadModel, facet: Facet, candidates: readonly number[]): number[] {
  let [best, leastMisfit]: [number[], number] = [[], Infinity];
  for (const face of candidates) {
    const [bulge, cosine] = [bulgeOf(cad, facet, face), alignmentAt(cad, facet, face)];
    const misfit = bulge + 1 - cosine;
    if (bulge < MOST_BULGE && cosine > LEAST_ALIGNMENT && misfit < leastMisfit)
      [best, leastMisfit] = [[face], misfit];
  }
  return best;
}

/** The patches under a facet whose corners share none. They must hang together, as the two sides of a wall do not. */
function spannedFaces(
  { mesh, cad }: Matching,
  facet: Facet,
  facesAt: readonly (readonly number[])[],
): number[] {
  const atCorners = facet.corners.map((node, k) => {
    const inside = between(pointOf(mesh, node), facet.centre, 0.05);
    return facesAt[k].filter((face) => alignmentAt(cad, facet, face, inside) > GOOD_ALIGNMENT);
  });
  const usable = new Set([
    ...atCorners.flat(),
    ...cad
      .facesNear(...facet.centre, MOST_BULGE * facet.size)
      .filter((face) => alignmentAt(cad, facet, face) > GOOD_ALIGNMENT),
  ]);
  const joined = new Set(atCorners[0]);
  for (const face of joined) {
    for (const edge of cad.faces[face].edges) {
      for (const next of cad.edges[edge].faces) if (usable.has(next)) joined.add(next);
    }
  }
  const holds = atCorners.every((faces) => faces.some((face) => joined.has(face)));
  return holds && [...joined].some((face) => bulgeOf(cad, facet, face) < MOST_BULGE)
    ? [...joined].sort((a, b) => a - b)
    : [];
}

/** The side of a face on which a solid lies, by its corners; by its centre where they are all on the face. */
function sideOf({ mesh, cad, tolerance }: Matching, element: number, face: number): number {
  const surface = onFaces([cad.faces[face]]);
  const heightOf = (point: Vec3): number => {
    const nearest = footOn(surface, point);
    return dot(subtract(point, nearest.point), nearest.normal);
  };
  const corners = cornersOfPart(mesh, partKey(element, wholePart(shapeOf(mesh, element))));
  const points = corners.map((node) => pointOf(mesh, node));
  const height = points.reduce((sum, point) => sum + heightOf(point), 0);
  const centre = scale(
    points.reduce((sum, point) => add(sum, point)),
    1 / points.length,
  );
  return Math.sign(Math.abs(height) > points.length * tolerance ? height : heightOf(centre));
}

/** All the facets of the mesh, with their faces. An inner facet is left out unless it has one. */
export function matchFaces(matching: Matching): Facet[] {
  const { mesh, cad, tolerance } = matching;
  const known = new Map<number, readonly number[]>();
  const facesAt = (node: number): readonly number[] => {
    if (!known.has(node)) known.set(node, cad.facesNear(...pointOf(mesh, node), tolerance));
    return known.get(node) as number[];
  };
  const isCorner = cornerFlags(mesh);
  const facets = facetsOf(mesh, (node) => isCorner[node] === 1 && facesAt(node).length > 0);

  // A face that the skin lies on is not inside as well: an inner facet with its corners there is a chord.
  const taken = new Set<number>();
  for (const kind of ['skin', 'border', 'inner']) {
    const ofKind = facets.filter((facet) => facet.kind === kind);
    for (const facet of ofKind) {
      const lists = facet.corners.map(facesAt);
      const shared = lists[0].filter((face) => lists.every((list) => list.includes(face)));
      if (kind === 'skin') {
        facet.faces = bestFace(cad, facet, shared);
        if (facet.faces.length === 0 && lists.every((list) => list.length > 0))
          facet.faces = spannedFaces(matching, facet, lists);
      } else {
        const divides = (face: number): boolean =>
          kind === 'border' ||
          sideOf(matching, elementOfPart(facet.key), face) !== sideOf(matching, facet.beyond, face);
        facet.faces = bestFace(
          cad,
          facet,
          shared.filter((face) => !taken.has(face) && divides(face)),
        );
      }
    }
    for (const { faces } of ofKind) for (const face of faces) taken.add(face);
  }
  return facets.filter(({ kind, faces }) => kind !== 'inner' || faces.length > 0);
}
