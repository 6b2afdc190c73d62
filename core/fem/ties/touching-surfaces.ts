import { dot } from '../../geometry/vec3.ts';
import { skinFaces } from '../../mesh/face-neighbours.ts';
import { elementCount, elementOfKey, type MeshGeometry } from '../../mesh/mesh.ts';
import { listAt, sortedUnique } from '../../support/arrays.ts';
import { rigidBodies } from '../constraints/rigid-bodies.ts';
import { type Facet, facetOf, facetsByNode } from './facet.ts';
import { OverlapFinder } from './overlap.ts';

/** The faces where two bodies meet. */
export interface TouchingSurfaces {
  /** Face keys, on one body and on the other. */
  readonly faces: readonly [Int32Array, Int32Array];
  readonly area: number;
  /** The largest distance between them. */
  readonly gap: number;
}

/** Flat faces touch within this share of their size. */
const FLAT_TOLERANCE = 0.005;
/** A sharper bend than this, in radians, is an edge and not the facets of a curve. */
const SHARP = 0.9;
/** Faces that share less than this of the smaller one's area only meet along an edge. */
const LEAST_SHARE = 1e-4;

/** Facets of a curved surface stand off it by an eighth of their size for each radian of bend; twice that is allowed. */
function facetingTolerances(facets: readonly Facet[]): Map<Facet, number> {
  const around = facetsByNode(facets.map((facet) => ({ facet })));
  return new Map(
    facets.map((facet) => {
      const bends = facet.nodes
        .flatMap((node) => around.get(node) ?? [])
        .map((neighbour) => Math.acos(Math.min(1, dot(neighbour.facet.normal, facet.normal))))
        .filter((angle) => angle < SHARP);
      return [facet, facet.size * (FLAT_TOLERANCE + Math.max(...bends) / 4)];
    }),
  );
}

/** Finds where bodies that share no face lie against each other, within `tolerance` if that is given. */
export function touchingSurfaces(mesh: MeshGeometry, tolerance?: number): TouchingSurfaces[] {
  const bodies = rigidBodies(mesh);
  if (bodies.count < 2) return [];
  const bodyOfElement = new Int32Array(elementCount(mesh));
  for (let body = 0; body < bodies.count; body++) {
    for (const element of listAt(bodies.elements, body)) bodyOfElement[element] = body;
  }
  const bodyOf = ({ key }: Facet): number => bodyOfElement[elementOfKey(key)];
  const facets = Array.from(skinFaces(mesh), (key) => facetOf(mesh, key));
  const tolerances = tolerance === undefined ? facetingTolerances(facets) : undefined;
  const finder = new OverlapFinder(facets, (facet) => tolerances?.get(facet) ?? tolerance ?? 0);

  const overlaps = facets.flatMap((facet) =>
    finder
      .overlapsOf(facet, (other) => bodyOf(other) > bodyOf(facet))
      .filter(({ other, area }) => area > LEAST_SHARE * Math.min(facet.area, other.area))
      .map((overlap) => ({ facet, ...overlap })),
  );
  const byBodies = Map.groupBy(overlaps, ({ facet, other }) => bodyOf(facet) * bodies.count + bodyOf(other));
  return [...byBodies]
    .sort(([a], [b]) => a - b)
    .map(([, pairs]) => ({
      faces: [
        sortedUnique(Int32Array.from(pairs, ({ facet }) => facet.key)),
        sortedUnique(Int32Array.from(pairs, ({ other }) => other.key)),
      ],
      area: pairs.reduce((sum, { area }) => sum + area, 0),
      gap: pairs.reduce((most, { gap }) => Math.max(most, gap), 0),
    }));
}
