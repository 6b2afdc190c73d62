import { pointEdge, type EdgeUse, type FaceDraft } from '../../../geometry/brep/draft.ts';
import { asTrimmed, closedLoop, naturalLoop } from '../../../geometry/brep/sew.ts';
import { pointOnCurve, type Curve } from '../../../geometry/curves/curve.ts';
import { curveOnSurface, reversedCurve } from '../../../geometry/curves/derived.ts';
import type { TrimmedCurve } from '../../../geometry/curves/trimmed-curve.ts';
import { mapPoint } from '../../../geometry/transform.ts';
import type { Vec3 } from '../../../geometry/vec3.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Trail } from '../reading.ts';
import { placed, placementOf, readCurve, readPieces } from './curves.ts';
import type { IgesEntity } from './iges-file.ts';
import { isFlipped, readSurface, type IgesSurface } from './surfaces.ts';

/** The parameter that points to the surface, for each type of face. */
export const SURFACE_OF_FACE: Readonly<Partial<Record<number, number>>> = { 143: 2, 144: 1, 510: 1 };

/** A trimmed (144), bounded (143) or solid's face (510), before its own matrix places it; or a whole surface. */
export function readFace(entity: IgesEntity, trail: Trail): FaceDraft {
  const surfaceAt = SURFACE_OF_FACE[entity.type];
  const on = readSurface(surfaceAt ? entity.entity(surfaceAt) : entity, trail);
  return { name: entity.name, place: entity.place, surface: on.surface, uses: readBorder(entity, on, trail) };
}

function readBorder(entity: IgesEntity, on: IgesSurface, trail: Trail): EdgeUse[] {
  const loops = (first: number, countAt: number, read: (loop: IgesEntity) => EdgeUse[]): EdgeUse[] =>
    entity
      .items(first, entity.count(countAt), 1, (at) =>
        trail.enter(entity.entity(at), () => read(entity.entity(at))),
      )
      .flat();
  if (entity.type === 143) return loops(4, 3, (loop) => readBoundary(loop.expect(141), on, trail));
  if (entity.type === 510) return loops(4, 2, (loop) => readSolidLoop(loop.expect(508), on, trail));
  if (entity.type === 144) {
    const outer = entity.has(4)
      ? readCurveOnSurface(entity.entity(4), on, true, trail)
      : naturalLoop(on.surface);
    return [...outer, ...loops(5, 3, (loop) => readCurveOnSurface(loop, on, false, trail))];
  }
  // A hole in another plane.
  if (entity.type === 108 && entity.form < 0) throw entity.unexpected();
  if (entity.type !== 108 || !entity.has(5)) return naturalLoop(on.surface);
  return closedLoop(
    readPieces(entity.entity(5), trail).map((piece) => placed(piece, placementOf(entity, trail))),
    true,
  );
}

function readPaths(entity: IgesEntity, on: IgesSurface, trail: Trail): TrimmedCurve[] {
  return readPieces(entity, trail).map((piece) => placed(piece, on.toDomain));
}

/** 142. The curve in space is preferred. The one in the domain tells which way the loop turns. */
function readCurveOnSurface(loop: IgesEntity, on: IgesSurface, isOuter: boolean, trail: Trail): EdgeUse[] {
  const paths = loop.expect(142).has(3) ? readPaths(loop.entity(3), on, trail) : [];
  const curves = loop.has(4)
    ? readPieces(loop.entity(4), trail).map((piece) => placed(piece, placementOf(loop, trail)))
    : paths.map((path) => curveOnSurface(on.surface, path));
  if (curves.length === 0) throw new UserError(t`${loop.name} has no curve`, loop.place);
  return closedLoop(curves, paths.length > 0 ? signedArea(paths) > 0 === isOuter : !isFlipped(on));
}

function signedArea(paths: readonly TrimmedCurve[]): number {
  const points = paths.flatMap((path) => path.steps.map((at) => pointOnCurve(path, at)));
  return points.reduce((area, [u, v], at) => {
    const [nextU, nextV] = points[(at + 1) % points.length];
    return area + (u * nextV - v * nextU) / 2;
  }, 0);
}

/** 141. Each curve in space has its sense, and then a list of curves in the domain. */
function readBoundary(loop: IgesEntity, on: IgesSurface, trail: Trail): EdgeUse[] {
  const curves: Curve[] = [];
  for (let left = loop.count(4), at = 5; left > 0; left--, at += 3 + loop.count(at + 2)) {
    const pieces = readPieces(loop.entity(at), trail).map((piece) => placed(piece, placementOf(loop, trail)));
    curves.push(...(loop.number(at + 1) === 2 ? pieces.map(reversedCurve).reverse() : pieces));
  }
  return closedLoop(curves, !isFlipped(on));
}

/** 508. Each member is an edge (504) or a vertex (502), its sense, and then a list of curves in the domain. */
function readSolidLoop(loop: IgesEntity, on: IgesSurface, trail: Trail): EdgeUse[] {
  const vertex = (owner: IgesEntity, at: number): Vec3 => {
    const list = owner.entity(at).expect(502);
    return mapPoint(placementOf(list, trail), list.point(3 * owner.number(at + 1) - 1));
  };
  const curves: Curve[] = [];
  for (let left = loop.count(1), at = 2; left > 0; left--, at += 5 + 2 * loop.count(at + 4)) {
    if (loop.has(at)) {
      curves.push(pointEdge(vertex(loop, at + 1)).curve);
      continue;
    }
    const edges = loop.entity(at + 1).expect(504);
    const curve = asTrimmed(readCurve(edges.entity(5 * loop.number(at + 2) - 3), trail));
    curves.push(loop.has(at + 3) ? curve : reversedCurve(curve));
  }
  return closedLoop(curves, !isFlipped(on));
}
