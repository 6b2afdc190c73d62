import { Circle, Conic, Line } from '../../../geometry/curves/analytic.ts';
import { pointOnCurve, type Curve } from '../../../geometry/curves/curve.ts';
import { compositeCurve, reversedCurve } from '../../../geometry/curves/derived.ts';
import { NurbsCurve, polyline } from '../../../geometry/curves/nurbs-curve.ts';
import { trimBetween } from '../../../geometry/curves/trimmed-curve.ts';
import { interval } from '../../../geometry/interval.ts';
import { distance, type Vec3 } from '../../../geometry/vec3.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Trail } from '../reading.ts';
import { knotVector, readFrame, readPoint, readVector } from './basics.ts';
import type { Entity, Values } from './entity.ts';

/** What reading a curve or a surface needs beside its entity. */
export interface Setting {
  readonly trail: Trail;
  /** The size of the angle unit. */
  readonly radians: number;
  /** Points on the border of the part that is used, by which an endless shape is cut to size. */
  readonly near: readonly Vec3[];
}

const SURFACE_CURVES = ['SURFACE_CURVE', 'SEAM_CURVE', 'INTERSECTION_CURVE', 'BOUNDED_SURFACE_CURVE'];
const SPLINES = [
  'B_SPLINE_CURVE',
  'B_SPLINE_CURVE_WITH_KNOTS',
  'BEZIER_CURVE',
  'UNIFORM_CURVE',
  'QUASI_UNIFORM_CURVE',
];

/** With `untrimmed`, a trimmed curve gives only its basis and direction: an edge is bounded by its vertices. */
export function readCurve(entity: Entity, setting: Setting, untrimmed = false): Curve {
  return setting.trail.enter(entity, () => {
    if (entity.is(...SURFACE_CURVES))
      return readCurve(entity.own('SURFACE_CURVE', 1).entity(0), setting, untrimmed);
    if (entity.is(...SPLINES)) return readSpline(entity);
    if (entity.is('LINE')) return new Line(readPoint(entity.entity(1)), readVector(entity.entity(2)));
    if (entity.is('CIRCLE')) return new Circle(readFrame(entity.entity(1)), entity.positive(2));
    if (entity.is('ELLIPSE'))
      return new Conic('ellipse', readFrame(entity.entity(1)), entity.positive(2), entity.positive(3));
    if (entity.is('HYPERBOLA', 'PARABOLA')) return readOpenConic(entity, setting);
    if (entity.is('POLYLINE')) return polyline(entity.entities(1).map(readPoint));
    if (entity.is('TRIMMED_CURVE')) return readTrimmed(entity, setting, untrimmed);
    if (entity.is('COMPOSITE_CURVE')) return readComposite(entity, setting);
    throw entity.unexpected('CURVE');
  });
}

function readSpline(entity: Entity): Curve {
  const spline = entity.own('B_SPLINE_CURVE', 1);
  const degree = spline.number(0);
  const points = spline.entities(1).map(readPoint);
  const knots = knotVector(entity, degree, points.length, () => {
    const listed = entity.own('B_SPLINE_CURVE_WITH_KNOTS', 6);
    return [listed.numbers(0), listed.numbers(1)];
  });
  const weights = entity.is('RATIONAL_B_SPLINE_CURVE')
    ? entity.own('RATIONAL_B_SPLINE_CURVE', 6).numbers(0)
    : undefined;
  return new NurbsCurve(degree, knots, points, weights);
}

function readOpenConic(entity: Entity, { near }: Setting): Curve {
  const frame = readFrame(entity.entity(1));
  const a = entity.positive(2);
  const reach = 2 * near.reduce((most, point) => Math.max(most, distance(point, frame.origin)), a);
  if (entity.is('PARABOLA')) {
    const end = Math.sqrt(reach / a);
    return new Conic('parabola', frame, a, 2 * a, interval(-end, end));
  }
  const end = Math.asinh(reach / Math.hypot(a, entity.positive(3)));
  return new Conic('hyperbola', frame, a, entity.positive(3), interval(-end, end));
}

function readTrimmed(entity: Entity, setting: Setting, untrimmed: boolean): Curve {
  const basis = readCurve(entity.entity(1), setting, untrimmed);
  const directed = entity.flag(4) ? basis : reversedCurve(basis);
  if (untrimmed) return directed;
  const parameterUnit = entity.entity(1).is('CIRCLE', 'ELLIPSE') ? setting.radians : 1;
  const end = (trims: Values): Vec3 => {
    const point = trims.values.findIndex((_, at) => trims.isReference(at));
    return point >= 0 ? readPoint(trims.entity(point)) : pointOnCurve(basis, parameterUnit * trims.number(0));
  };
  return trimBetween(directed, end(entity.list(2)), end(entity.list(3)));
}

function readComposite(entity: Entity, setting: Setting): Curve {
  const parts = entity.entities(1).map((segment) => {
    const part = readCurve(segment.entity(2), setting);
    return segment.flag(1) ? part : reversedCurve(part);
  });
  if (parts.length === 0 || parts.some(({ range }) => !Number.isFinite(range.max - range.min))) {
    throw new UserError(t`the composite curve ${entity.name} needs segments with two ends each`);
  }
  return compositeCurve(parts);
}
