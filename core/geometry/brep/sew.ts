import { DisjointSets } from '../../support/disjoint-sets.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { BoxTree, diagonal, unionOf } from '../box-tree.ts';
import { forEachClosePair } from '../close-pairs.ts';
import { Line } from '../curves/analytic.ts';
import { tangentOf, type Curve } from '../curves/curve.ts';
import { curveOnSurface, reversedCurve } from '../curves/derived.ts';
import { TrimmedCurve } from '../curves/trimmed-curve.ts';
import { clamp } from '../interval.ts';
import { Projection } from '../projection.ts';
import { isFiniteSurface } from '../surfaces/derived.ts';
import type { Surface } from '../surfaces/surface.ts';
import { distance, dot, subtract, type Vec3 } from '../vec3.ts';
import { memoised, pointEdge, type EdgeDraft, type EdgeUse, type FaceDraft } from './draft.ts';

const foot = new Projection();

export const asTrimmed = (curve: Curve): TrimmedCurve =>
  curve instanceof TrimmedCurve ? curve : new TrimmedCurve(curve);

/** Joins finite curves end to end into a loop, turning any that runs backwards. */
export function closedLoop(curves: readonly Curve[], forward: boolean): EdgeUse[] {
  const pieces = curves.map(asTrimmed);
  const size = diagonal(unionOf(pieces.map((piece) => piece.bounds)));
  const reach = (point: Vec3, piece: TrimmedCurve): number =>
    Math.min(distance(point, piece.start), distance(point, piece.end));
  for (const [at, piece] of pieces.entries()) {
    const next = pieces[1 % pieces.length];
    const misfit = at
      ? distance(pieces[at - 1].end, piece.start) - distance(pieces[at - 1].end, piece.end)
      : reach(piece.end, next) - reach(piece.start, next);
    if (misfit > 1e-3 * size) pieces[at] = new TrimmedCurve(reversedCurve(piece));
  }
  return pieces.map((curve, at) => {
    const end = pieces[(at + 1) % pieces.length].start;
    const gap = distance(curve.end, end);
    if (gap > 0.02 * size) throw new UserError(t`the border of the face has a gap of ${gap.toPrecision(3)}`);
    return { edge: { curve, start: curve.start, end }, forward };
  });
}

/** The four sides of an untrimmed surface. */
export function naturalLoop(surface: Surface): EdgeUse[] {
  if (!isFiniteSurface(surface))
    throw new UserError(t`the surface is endless, and its face has no edges that bound it`);
  const { uRange: u, vRange: v } = surface;
  const corners: Vec3[] = [
    [u.min, v.min, 0],
    [u.max, v.min, 0],
    [u.max, v.max, 0],
    [u.min, v.max, 0],
  ];
  const sides = corners.map(
    (from, at) => new TrimmedCurve(new Line(from, subtract(corners[(at + 1) % 4], from)), 0, 1),
  );
  return closedLoop(
    sides.map((side) => curveOnSurface(surface, side)),
    true,
  );
}

/** Gives faces their shared corners and edges by geometry. `resolution` is the file's own idea of a negligible distance. */
export function sew(faces: readonly FaceDraft[], resolution: number): FaceDraft[] {
  const edges = [...new Set(faces.flatMap((face) => face.uses.map((use) => use.edge)))];
  const size = diagonal(unionOf(edges.map((edge) => edge.curve.bounds)));
  // Files often claim a far finer resolution than their edges meet to.
  const tolerance = clamp(resolution, 2e-5 * size, 2e-4 * size);
  const corners = mergedCorners(edges, tolerance);
  const cuts = cornersAlong(edges, new Set(corners.values()), tolerance);
  const share = edgeSharer(5 * tolerance);
  const poleAt = memoised(pointEdge);

  const piecesOf = new Map(
    edges.map((edge, index): [EdgeDraft, EdgeUse[]] => {
      const { curve } = edge;
      const [start, end] = [edge.start, edge.end].map((point) => corners.get(point) as Vec3);
      if (start === end && diagonal(curve.bounds) < 2 * tolerance)
        return [edge, [{ edge: poleAt(start), forward: true }]];
      const inner = cuts[index]
        .filter(({ point }) => point !== start && point !== end)
        .sort((a, b) => a.at - b.at);
      const stops = [{ at: curve.range.min, point: start }, ...inner, { at: curve.range.max, point: end }];
      const pieces = stops.slice(1).map((to, k) => {
        const piece = inner.length > 0 ? new TrimmedCurve(curve.basis, stops[k].at, to.at) : curve;
        return share({ curve: piece, start: stops[k].point, end: to.point });
      });
      return [edge, pieces];
    }),
  );
  return faces.map((face) => ({
    ...face,
    uses: face.uses.flatMap((use) =>
      (piecesOf.get(use.edge) ?? []).map(({ edge, forward }) => ({ edge, forward: forward === use.forward })),
    ),
  }));
}

function mergedCorners(edges: readonly EdgeDraft[], tolerance: number): Map<Vec3, Vec3> {
  const points = [...new Set(edges.flatMap((edge) => [edge.start, edge.end]))];
  const sets = new DisjointSets(points.length);
  forEachClosePair(Float64Array.from(points.flat()), tolerance, (a, b) => sets.join(a, b));
  return new Map(points.map((point, index) => [point, points[sets.find(index)]]));
}

/** For each edge, the corners that lie on it: a neighbour may have two edges where this face has one. */
function cornersAlong(
  edges: readonly EdgeDraft[],
  corners: Iterable<Vec3>,
  tolerance: number,
): { at: number; point: Vec3 }[][] {
  const tree = new BoxTree(edges.map((edge) => edge.curve.bounds));
  const cuts = edges.map((): { at: number; point: Vec3 }[] => []);
  for (const point of corners) {
    const near: number[] = [];
    tree.within(...point, tolerance, near);
    for (const index of near) {
      const { curve } = edges[index];
      curve.project(...point, foot);
      const fromEnds = Math.min(distance(point, curve.start), distance(point, curve.end));
      if (foot.distance < tolerance && fromEnds > 2 * tolerance) cuts[index].push({ at: foot.u, point });
    }
  }
  return cuts;
}

/** Returns a function that gives, for an edge, the first one that ran the same course. */
function edgeSharer(tolerance: number): (edge: EdgeDraft) => EdgeUse {
  const edgesAt = memoised<Vec3, EdgeDraft[]>(() => []);
  return (edge) => {
    const { curve, start, end } = edge;
    for (const other of edgesAt(start)) {
      if ((other.start === start ? other.end : other.start) !== end) continue;
      const follows = [0.2, 0.8, 0.5].every((share) => {
        other.curve.project(...curve.pointAtShare(share), foot);
        return foot.distance < tolerance;
      });
      if (!follows) continue;
      const middle = tangentOf(curve, (curve.range.min + curve.range.max) / 2);
      return {
        edge: other,
        forward: start === end ? dot(middle, tangentOf(other.curve, foot.u)) > 0 : other.start === start,
      };
    }
    for (const corner of new Set([start, end])) edgesAt(corner).push(edge);
    return { edge, forward: true };
  };
}
