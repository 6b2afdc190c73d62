// What the sides between facets lie on.
import { distance, dot, subtract, type Vec3 } from '../../geometry/vec3.ts';
import { pointOf, type Side } from './facets.ts';
import { type Matching, MOST_BULGE } from './match-faces.ts';
import { between, footOn, isInPlane, onEdges, onFaces, onSection, type Support } from './supports.ts';

/** How far a support strays from a chord, as a share of its length; infinite unless it runs from end to end. */
function strayOf(support: Support, from: Vec3, to: Vec3): number {
  const chord = subtract(to, from);
  let stray = 0;
  for (const share of [0.25, 0.5, 0.75]) {
    const onChord = between(from, to, share);
    const { point } = footOn(support, onChord);
    if (Math.abs(dot(subtract(point, onChord), chord)) > 0.2 * dot(chord, chord)) return Infinity;
    stray = Math.max(stray, distance(point, onChord) / distance(from, to));
  }
  return stray;
}

/** The CAD edge, or the two in a row, along a side. It must border the faces on either hand. */
function edgeAlong({ mesh, cad, tolerance }: Matching, { ends, facets }: Side): Support | undefined {
  const [from, to] = ends.map((node) => pointOf(mesh, node));
  const matched = facets.filter(({ faces }) => faces.length > 0);
  const bordersOf = (edge: number): number =>
    matched.filter(({ faces }) => faces.some((face) => cad.edges[edge].faces.includes(face))).length;
  const [atFrom, atTo] = [from, to].map((point) =>
    cad.edgesNear(...point, 2 * tolerance).filter((edge) => {
      const { seam, degenerate } = cad.edges[edge];
      return !seam && !degenerate && (matched.length === 0 || bordersOf(edge) > 0);
    }),
  );
  const single = atFrom.filter((edge) => atTo.includes(edge)).map((edge) => [edge]);
  const pairs = atFrom.flatMap((a) =>
    atTo
      .filter((b) => a !== b && cad.edges[a].vertices.some((v) => cad.edges[b].vertices.includes(v)))
      .map((b) => [a, b]),
  );
  const fullPairs = pairs.filter((pair) => pair.every((edge) => bordersOf(edge) === matched.length));
  for (const runs of [single, fullPairs]) {
    let [best, leastMisfit]: [Support | undefined, number] = [undefined, Infinity];
    for (const run of runs) {
      const support = onEdges(run.map((edge) => cad.edges[edge]));
      const stray = strayOf(support, from, to);
      const { point } = footOn(support, between(from, to, 0.5));
      const leavesCut = facets.some(({ plane }) => plane && !isInPlane(plane, point, 2 * tolerance));
      const misfit = stray - bordersOf(run[0]);
      if (stray < MOST_BULGE && !leavesCut && misfit < leastMisfit) [best, leastMisfit] = [support, misfit];
    }
    if (best) return best;
  }
  return undefined;
}

/** Whether the shape goes on across a side as it was. Such a side is no CAD edge, even with both its ends on one. */
export function isWithinFace({ facets }: Side): boolean {
  const [{ faces, plane }] = facets;
  return (
    facets.length > 1 &&
    facets.every((other) => other.plane === plane && String(other.faces) === String(faces))
  );
}

/** The support of a side at which faces end, or of a beam; undefined where it keeps its own course. */
export function supportOfSide(matching: Matching, side: Side): Support | undefined {
  const edge = edgeAlong(matching, side);
  if (edge) return edge;
  const faces = [...new Set(side.facets.flatMap((facet) => facet.faces))];
  if (faces.length === 0) return undefined;
  const surface = onFaces(faces.map((face) => matching.cad.faces[face]));
  const plane = side.facets.find((facet) => facet.plane)?.plane;
  return plane ? onSection(surface, plane, 1e-6 * matching.tolerance) : surface;
}
