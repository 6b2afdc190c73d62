import { straightEdge } from '../../../geometry/brep/draft.ts';
import { Circle, Conic, angleAbout } from '../../../geometry/curves/analytic.ts';
import type { Curve } from '../../../geometry/curves/curve.ts';
import { compositeCurve, placedCurve, reversedCurve } from '../../../geometry/curves/derived.ts';
import { NurbsCurve, polyline } from '../../../geometry/curves/nurbs-curve.ts';
import { TrimmedCurve, trimBetween } from '../../../geometry/curves/trimmed-curve.ts';
import { FULL_TURN, confine, interval } from '../../../geometry/interval.ts';
import {
  IDENTITY,
  along,
  compose,
  frameAbout,
  mapPoint,
  type Transform,
} from '../../../geometry/transform.ts';
import { distance, scale, vec3At, type Vec3 } from '../../../geometry/vec3.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Trail } from '../reading.ts';
import type { IgesEntity } from './iges-file.ts';

/** The chain of matrices (124) that places an entity. */
export function placementOf(entity: IgesEntity, trail: Trail): Transform {
  const { matrix } = entity;
  if (!matrix) return IDENTITY;
  return trail.enter(matrix.expect(124), () => {
    const [x, y, z, origin] = [1, 2, 3, 4].map((column) =>
      vec3At(matrix.items(column, 3, 4, (at) => matrix.number(at))),
    );
    return compose(placementOf(matrix, trail), { origin, x, y, z });
  });
}

export function placed(curve: TrimmedCurve, transform: Transform): TrimmedCurve {
  if (transform === IDENTITY) return curve;
  return new TrimmedCurve(placedCurve(curve.basis, transform), curve.range.min, curve.range.max);
}

/** A curve with the parameter that the standard gives it, on which the trims of swept surfaces depend. */
export function readCurve(entity: IgesEntity, trail: Trail): Curve {
  const pieces = readPieces(entity, trail);
  return entity.type === 102 ? compositeCurve(pieces) : pieces[0];
}

/** The members of a composite curve (102), or else the one curve. */
export function readPieces(entity: IgesEntity, trail: Trail): TrimmedCurve[] {
  return trail.enter(entity, () => {
    const members = (): IgesEntity[] =>
      entity.items(2, entity.count(1), 1, (at) => entity.entity(at)).filter(({ type }) => type !== 116);
    const pieces =
      entity.type === 102
        ? members().flatMap((member) => readPieces(member, trail))
        : [readSimpleCurve(entity)];
    if (pieces.length === 0)
      throw new UserError(t`the composite curve ${entity.name} needs segments with two ends each`);
    const placement = placementOf(entity, trail);
    return pieces.map((piece) => placed(piece, placement));
  });
}

function readSimpleCurve(entity: IgesEntity): TrimmedCurve {
  if (entity.type === 100) return readArc(entity);
  if (entity.type === 104) return readConic(entity);
  if (entity.type === 106 && [11, 12, 63].includes(entity.form)) return readPolyline(entity);
  if (entity.type === 110) return straightEdge(entity.point(1), entity.point(4)).curve;
  if (entity.type === 126) return readSpline(entity);
  throw entity.unexpected();
}

function readArc(entity: IgesEntity): TrimmedCurve {
  const [centre, start, end] = [2, 4, 6].map((at): Vec3 => [
    entity.number(at),
    entity.number(at + 1),
    entity.number(1),
  ]);
  const frame = { ...IDENTITY, origin: centre };
  const angle = angleAbout(frame, ...start);
  const from = angle > FULL_TURN.max - 1e-9 ? 0 : angle;
  const sweep = confine(angleAbout(frame, ...end) - from, FULL_TURN);
  return new TrimmedCurve(
    new Circle(frame, distance(centre, start)),
    from,
    from + (sweep < 1e-8 ? FULL_TURN.max : sweep),
  );
}

function readPolyline(entity: IgesEntity): TrimmedCurve {
  const count = entity.count(2);
  if (entity.number(1) !== 1)
    return new TrimmedCurve(polyline(entity.items(3, count, 3, (at) => entity.point(at))));
  return new TrimmedCurve(
    polyline(entity.items(4, count, 2, (at) => [entity.number(at), entity.number(at + 1), entity.number(3)])),
  );
}

function readSpline(entity: IgesEntity): TrimmedCurve {
  const count = entity.count(1) + 1;
  const degree = entity.count(2);
  const weightsAt = 8 + count + degree;
  const points = entity.items(weightsAt + count, count, 3, (at) => entity.point(at));
  const spline = new NurbsCurve(
    degree,
    entity.numbers(7, count + degree + 1),
    points,
    entity.numbers(weightsAt, count),
  );
  const [from, to] = entity.numbers(weightsAt + 4 * count, 2);
  const { min, max } = spline.range;
  if (!(Math.min(to, max) > Math.max(from, min)))
    throw new UserError(t`the range of ${entity.name} lies outside its knots`);
  return new TrimmedCurve(spline, Math.max(from, min), Math.min(to, max));
}

/** Ax² + Bxy + Cy² + Dx + Ey + F = 0, brought to its principal axes. */
function readConic(entity: IgesEntity): TrimmedCurve {
  const [A, B, C, D, E, F, height] = entity.numbers(1, 7);
  const [start, end] = [8, 10].map((at): Vec3 => [entity.number(at), entity.number(at + 1), height]);
  // Of the two principal axes, x is to be the one that an open conic is symmetric about.
  for (const quarter of [0, Math.PI / 2]) {
    const turn = (B === 0 ? 0 : Math.atan2(B, A - C) / 2) + quarter;
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    const axes = frameAbout([0, 0, height], IDENTITY.z, [cos, sin, 0]);
    const xx = A * cos * cos + B * cos * sin + C * sin * sin;
    const yy = A + C - xx;
    const [x, y] = [D * cos + E * sin, E * cos - D * sin];
    if (Math.abs(yy) <= 1e-10 * Math.abs(xx)) continue;
    const y0 = -y / (2 * yy);
    const open = (kind: 'parabola' | 'hyperbola', frame: Transform, a: number, b: number): TrimmedCurve => {
      const across = [start, end].map((point) => along(frame.y, frame.origin, ...point) / b);
      const [from, to] = kind === 'parabola' ? across : across.map(Math.asinh);
      const conic = new Conic(kind, frame, a, b, interval(Math.min(from, to), Math.max(from, to)));
      return new TrimmedCurve(from < to ? conic : reversedCurve(conic));
    };
    if (Math.abs(xx) <= 1e-10 * Math.abs(yy)) {
      if (x === 0) break;
      return open(
        'parabola',
        { ...axes, origin: mapPoint(axes, [(yy * y0 * y0 - F) / x, y0, 0]) },
        -yy / x,
        1,
      );
    }
    const x0 = -x / (2 * xx);
    const level = xx * x0 * x0 + yy * y0 * y0 - F;
    if (!(level / xx > 0)) continue;
    const frame = { ...axes, origin: mapPoint(axes, [x0, y0, 0]) };
    const [a, b] = [Math.sqrt(level / xx), Math.sqrt(Math.abs(level / yy))];
    if (level / yy > 0) return trimBetween(new Conic('ellipse', frame, a, b), start, end);
    return open(
      'hyperbola',
      { ...frame, x: scale(frame.x, Math.sign(along(frame.x, frame.origin, ...start))) },
      a,
      b,
    );
  }
  throw new UserError(t`the coefficients of ${entity.name} give no conic`);
}
