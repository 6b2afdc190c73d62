import { Line } from '../../../geometry/curves/analytic.ts';
import { pointOnCurve, type Curve } from '../../../geometry/curves/curve.ts';
import { TrimmedCurve } from '../../../geometry/curves/trimmed-curve.ts';
import { evenSteps, interval, type Interval } from '../../../geometry/interval.ts';
import { SplineBasis } from '../../../geometry/spline-basis.ts';
import { offsetSurface } from '../../../geometry/surfaces/derived.ts';
import { Cone, Plane, Torus } from '../../../geometry/surfaces/elementary.ts';
import { NurbsSurface } from '../../../geometry/surfaces/nurbs-surface.ts';
import type { Surface } from '../../../geometry/surfaces/surface.ts';
import { Extrusion, Revolution } from '../../../geometry/surfaces/swept.ts';
import { frameAbout, type Transform } from '../../../geometry/transform.ts';
import { add, cross, dot, norm, subtract, unit, type Vec3 } from '../../../geometry/vec3.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { knotVector, readFrame, readPoint, readVector } from './basics.ts';
import { readCurve, type Setting } from './curves.ts';
import type { Entity, Values } from './entity.ts';

/** A surface, and whether its Su × Sv points against the normal that STEP defines. */
export interface SidedSurface {
  readonly surface: Surface;
  readonly flipped?: boolean;
}

const SPLINES = [
  'B_SPLINE_SURFACE',
  'B_SPLINE_SURFACE_WITH_KNOTS',
  'BEZIER_SURFACE',
  'UNIFORM_SURFACE',
  'QUASI_UNIFORM_SURFACE',
];

export function readSurface(entity: Entity, setting: Setting): SidedSurface {
  return setting.trail.enter(entity, (): SidedSurface => {
    if (entity.is('RECTANGULAR_TRIMMED_SURFACE')) {
      // The face's edges bound it anyway.
      const { surface, flipped = false } = readSurface(entity.entity(1), setting);
      return { surface, flipped: flipped !== (entity.flag(6) !== entity.flag(7)) };
    }
    if (entity.is('OFFSET_SURFACE')) {
      const { surface, flipped } = readSurface(entity.entity(1), setting);
      return { surface: offsetSurface(surface, flipped ? -entity.number(2) : entity.number(2)), flipped };
    }
    return { surface: readPlainSurface(entity, setting) };
  });
}

function readPlainSurface(entity: Entity, setting: Setting): Surface {
  const frame = (): Transform => readFrame(entity.entity(1));
  const profile = (): Curve => readCurve(entity.entity(1), setting);
  if (entity.is(...SPLINES)) return readSpline(entity);
  if (entity.is('PLANE')) return new Plane(frame());
  if (entity.is('CYLINDRICAL_SURFACE')) return new Cone(frame(), entity.positive(2));
  if (entity.is('CONICAL_SURFACE'))
    return new Cone(frame(), entity.number(2), Math.tan(setting.radians * entity.number(3)));
  if (entity.is('SPHERICAL_SURFACE')) return new Torus(frame(), 0, entity.positive(2));
  if (entity.is('TOROIDAL_SURFACE', 'DEGENERATE_TOROIDAL_SURFACE')) return readTorus(entity, setting.near);
  if (entity.is('SURFACE_OF_REVOLUTION'))
    return revolve(profile(), readFrame(entity.entity(2)), setting.near);
  if (entity.is('SURFACE_OF_LINEAR_EXTRUSION'))
    return extrude(profile(), readVector(entity.entity(2)), setting.near);
  throw entity.unexpected('SURFACE');
}

function readSpline(entity: Entity): Surface {
  const spline = entity.own('B_SPLINE_SURFACE', 1);
  const net = readNet(spline.list(2), (rows, at) => rows.entities(at).map(readPoint));
  const [u, v] = [net[0].length, net.length].map((count, axis) => {
    const degree = spline.number(axis);
    const knots = knotVector(entity, degree, count, () => {
      const listed = entity.own('B_SPLINE_SURFACE_WITH_KNOTS', 8);
      return [listed.numbers(axis), listed.numbers(2 + axis)];
    });
    return new SplineBasis(degree, knots);
  });
  if (!entity.is('RATIONAL_B_SPLINE_SURFACE')) return new NurbsSurface(u, v, net.flat());
  const weights = readNet(entity.own('RATIONAL_B_SPLINE_SURFACE', 8).list(0), (rows, at) => rows.numbers(at));
  return new NurbsSurface(u, v, net.flat(), weights.flat());
}

/** Transposed, since in the file v runs fastest. */
function readNet<Item>(list: Values, readRow: (list: Values, at: number) => Item[]): Item[][] {
  const rows = list.values.map((_, at) => readRow(list, at));
  if (!rows[0]?.length || rows.some((row) => row.length !== rows[0].length)) {
    throw new UserError(t`the rows of ${list.name} are empty or differ in length`);
  }
  return rows[0].map((_, column) => rows.map((row) => row[column]));
}

/** A torus that crosses itself has an outer and an inner part. Writers mark the inner one in several ways, or not at all. */
function readTorus(entity: Entity, near: readonly Vec3[]): Surface {
  const frame = readFrame(entity.entity(1));
  const major = Math.abs(entity.number(2));
  const minor = entity.positive(3);
  if (major >= minor) return new Torus(frame, major, minor);
  const misfit = (signed: number): number =>
    near.reduce((sum, point) => {
      const offset = subtract(point, frame.origin);
      return sum + Math.abs(Math.hypot(norm(cross(offset, frame.z)) - signed, dot(offset, frame.z)) - minor);
    }, 0);
  const evidence = misfit(major) - misfit(-major);
  const markedInner = entity.number(2) < 0 || (entity.has(4) && !entity.flag(4));
  const inner = Math.abs(evidence) > 1e-4 * minor ? evidence > 0 : markedInner;
  return new Torus(frame, inner ? -major : major, minor);
}

/** The range of the values, with room to spare on both sides. */
function spanOf(values: readonly number[]): Interval {
  const min = values.reduce((a, b) => Math.min(a, b), Infinity);
  const max = values.reduce((a, b) => Math.max(a, b), -Infinity);
  if (!(max > min)) throw new UserError(t`the surface is endless, and its face has no edges that bound it`);
  return interval(min - 0.1 * (max - min), max + 0.1 * (max - min));
}

function extrude(profile: Curve, step: Vec3, near: readonly Vec3[]): Surface {
  const { min, max } = profile.range;
  if (!Number.isFinite(max - min)) {
    const origin = pointOnCurve(profile, 0);
    return new Plane(frameAbout(origin, cross(subtract(pointOnCurve(profile, 1), origin), step)));
  }
  const height = (point: Vec3): number => dot(point, step) / dot(step, step);
  const base = evenSteps(min, max, 64).map((at) => height(pointOnCurve(profile, at)));
  const [lowest, highest] = [Math.min(...base), Math.max(...base)];
  return new Extrusion(
    profile,
    step,
    spanOf(near.flatMap((point) => [height(point) - lowest, height(point) - highest])),
  );
}

function revolve(profile: Curve, frame: Transform, near: readonly Vec3[]): Surface {
  if (Number.isFinite(profile.range.max - profile.range.min)) return new Revolution(profile, frame);
  const origin = pointOnCurve(profile, 0);
  const step = subtract(pointOnCurve(profile, 1), origin);
  const offset = subtract(origin, frame.origin);
  if (Math.abs(dot(unit(step), frame.z)) < 1e-9) {
    return new Plane({ ...frame, origin: add(frame.origin, frame.z, dot(offset, frame.z)) });
  }
  const stations = near.map((point) => dot(subtract(point, origin), frame.z) / dot(step, frame.z));
  // A line that meets the axis makes a cone, which ends at its apex and may reach it with no edge there.
  const [arm, swing] = [cross(offset, frame.z), cross(step, frame.z)];
  const apex = norm(swing) > 1e-9 * norm(step) ? -dot(arm, swing) / dot(swing, swing) : NaN;
  const meetsAxis = norm(add(arm, swing, apex)) < 1e-7 * norm(offset) + 1e-12;
  const { min, max } = spanOf(meetsAxis ? [...stations, apex] : stations);
  const beyondApex = (min + max) / 2 > apex;
  const [from, to] = !meetsAxis ? [min, max] : beyondApex ? [apex, max] : [min, apex];
  return new Revolution(new TrimmedCurve(new Line(origin, step), from, to), frame);
}
