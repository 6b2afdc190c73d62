import { frameAbout, type Transform } from '../../../geometry/transform.ts';
import { norm, scale, unit, type Vec3 } from '../../../geometry/vec3.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Entity, Values } from './entity.ts';

function coordinates(values: Values): Vec3 {
  const list = values.list(0);
  return [list.number(0), list.number(1), list.has(2) ? list.number(2) : 0];
}

export function readPoint(entity: Entity): Vec3 {
  return coordinates(entity.expect('CARTESIAN_POINT').own('CARTESIAN_POINT', 1));
}

export function readDirection(entity: Entity): Vec3 {
  const direction = coordinates(entity.expect('DIRECTION').own('DIRECTION', 1));
  if (norm(direction) === 0) throw new UserError(t`the direction ${entity.name} has no length`, entity.place);
  return unit(direction);
}

export function readVector(entity: Entity): Vec3 {
  return scale(readDirection(entity.expect('VECTOR').entity(1)), entity.number(2) || 1);
}

export function readFrame(entity: Entity): Transform {
  entity.expect('AXIS2_PLACEMENT_3D', 'AXIS2_PLACEMENT_2D', 'AXIS1_PLACEMENT');
  const direction = (at: number): Vec3 | undefined =>
    entity.has(at) ? readDirection(entity.entity(at)) : undefined;
  const origin = readPoint(entity.entity(1));
  if (entity.is('AXIS2_PLACEMENT_2D')) return frameAbout(origin, [0, 0, 1], direction(2));
  return frameAbout(origin, direction(2) ?? [0, 0, 1], direction(3));
}

const MOST_KNOTS = 1e6;

/** A B-spline's knots in full. `listed` gives the multiplicities and the values of a form that has them. */
export function knotVector(
  entity: Entity,
  degree: number,
  count: number,
  listed: () => [number[], number[]],
): number[] {
  const fault = new UserError(
    t`the knots of ${entity.name} do not fit its degree and its control points`,
    entity.place,
  );
  if (!(degree >= 1 && degree < count)) throw fault;
  const form = (name: string): boolean => entity.is(`${name}_CURVE`, `${name}_SURFACE`);
  const indices = Array.from({ length: count + degree + 1 }, (_, at) => at - degree);
  if (form('UNIFORM')) return indices;
  if (form('QUASI_UNIFORM')) return indices.map((at) => Math.max(0, Math.min(at, count - degree)));
  if (form('BEZIER'))
    return indices.map((at) => Math.max(0, Math.min(Math.ceil(at / degree), (count - 1) / degree)));
  const [multiplicities, values] = listed();
  const total = multiplicities.reduce((sum, times) => sum + Math.abs(times), 0);
  if (multiplicities.length !== values.length || total !== indices.length || total > MOST_KNOTS) throw fault;
  return values.flatMap((value, at) => Array.from({ length: multiplicities[at] }, () => value));
}
