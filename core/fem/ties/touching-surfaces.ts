import { dot } from '../../geometry/vec3.ts';
import { skinFaces } from '../../mesh/face-neighbours.ts';
import { elementCount, elementOfKey, type MeshGeometry } from '../../mesh/mesh.ts';
import { listAt, sortedUnique } from '../../support/arrays.ts';
import { rigidBodies } from '../constraints/rigid-bodies.ts';
import { type Facet, facetOf, facetsByNode } from './facet.ts';
import { type Overlap, OverlapFinder } from './overlap.ts';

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
/** Bodies that cover more than this share of a facet between them lie one behind the other. */
const OVERCOVERED = 1.1;
/** A facet of the same body that is nearer than this share of the size is across a slit, and not across a wall. */
const THINNEST_WALL = 1e-6;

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

function coverBy(overlaps: readonly Overlap[]): { area: number; height: number } {
  const area = overlaps.reduce((sum, overlap) => sum + overlap.area, 0);
  return { area, height: overlaps.reduce((sum, overlap) => sum + overlap.area * overlap.height, 0) / area };
}

/** On thin parts the tolerance also reaches through a facet's own wall, and through the body next to it. */
function bodiesInSight(
  facet: Facet,
  overlaps: readonly Overlap[],
  bodyOf: (facet: Facet) => number,
): number[] {
  const byBody = Map.groupBy(overlaps, ({ other }) => bodyOf(other));
  const wall = byBody.get(bodyOf(facet))?.filter(({ height }) => height < -THINNEST_WALL * facet.size);
  const farSide = wall?.length ? coverBy(wall).height : -Infinity;
  const nearestFirst = Array.from(byBody, ([body, own]) => ({ body, ...coverBy(own) }))
    .filter(({ body, height }) => body !== bodyOf(facet) && height > farSide)
    .sort((a, b) => a.height - b.height);
  const seen: number[] = [];
  let covered = 0;
  for (const { body, area } of nearestFirst) {
    if (seen.length > 0 && covered + area > OVERCOVERED * facet.area) continue;
    seen.push(body);
    covered += area;
  }
  return seen;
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

  const near = new Map(facets.map((facet) => [facet, finder.overlapsOf(facet)]));
  const inSight = new Map(Array.from(near, ([facet, own]) => [facet, bodiesInSight(facet, own, bodyOf)]));
  const sees = (facet: Facet, other: Facet): boolean => inSight.get(facet)?.includes(bodyOf(other)) ?? false;
  const overlaps = [...near].flatMap(([facet, own]) =>
    own
      .filter(({ other }) => bodyOf(other) > bodyOf(facet) && sees(facet, other) && sees(other, facet))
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
