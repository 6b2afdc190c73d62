// Flat regions of the mesh that the CAD shape lacks, such as planes of symmetry.
import { add, dot, scale, unit, type Vec3 } from '../../geometry/vec3.ts';
import type { Mesh } from '../mesh.ts';
import { nodesOfPart } from '../refinement/parts.ts';
import { edgeKey, sidesOf } from '../refinement/surface-topology.ts';
import { type Facet, pointOf, sidesOfFacets } from './facets.ts';
import { type FlatPlane, isInPlane } from './supports.ts';

/** Facets that meet at less than 40 degrees belong to one region. */
const SMOOTH = Math.cos((40 * Math.PI) / 180);

function meanPlane(region: readonly Facet[]): FlatPlane {
  let [sum, normal, area]: [Vec3, Vec3, number] = [[0, 0, 0], [0, 0, 0], 0];
  const reference = region[0].centre;
  for (const facet of region) {
    sum = add(sum, add(facet.centre, reference, -1), facet.area);
    normal = add(normal, facet.normal, Math.sign(dot(facet.normal, region[0].normal)) * facet.area);
    area += facet.area;
  }
  return { origin: add(reference, scale(sum, 1 / area)), normal: unit(normal) };
}

/**
 * Gives a plane to each flat region of facets that have no CAD face. It takes over the facets in that plane whose
 * corners all lie on its rim, and which were taken for chords of a curved face: those for which `isChord` holds.
 */
export function findCutPlanes(
  mesh: Mesh,
  facets: readonly Facet[],
  tolerance: number,
  isChord: (facet: Facet) => boolean,
): void {
  const sides = sidesOfFacets(mesh, facets);
  const neighboursOf = (facet: Facet): Facet[] =>
    sidesOf(facet.corners)
      .flatMap((ends) => sides.get(edgeKey(mesh, ...ends))?.facets ?? [])
      .filter(({ kind }) => kind === facet.kind);
  const liesIn = (plane: FlatPlane, { key }: Facet): boolean =>
    nodesOfPart(mesh, key).every((node) => isInPlane(plane, pointOf(mesh, node), tolerance));

  const seen = new Set<Facet>();
  for (const seed of facets) {
    if (seed.faces.length > 0 || seen.has(seed)) continue;
    const region = new Set([seed]);
    for (const facet of region) {
      seen.add(facet);
      for (const next of neighboursOf(facet)) {
        if (next.faces.length === 0 && Math.abs(dot(facet.normal, next.normal)) > SMOOTH) region.add(next);
      }
    }
    const plane = meanPlane([...region]);
    if (![...region].every((facet) => liesIn(plane, facet))) continue;
    for (const facet of region) {
      seen.add(facet);
      facet.plane = plane;
      facet.faces = [];
      for (const next of neighboursOf(facet)) {
        if (next.faces.length > 0 && liesIn(plane, next) && isChord(next)) region.add(next);
      }
    }
  }
}
