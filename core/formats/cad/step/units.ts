import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { SI_PREFIXES } from '../length-units.ts';
import { Trail } from '../reading.ts';
import type { Entity } from './entity.ts';

export interface ContextUnits {
  readonly metres?: number;
  readonly radians: number;
  /** In the context's length unit. */
  readonly tolerance: number;
}

export function unitsOf(context: Entity): ContextUnits {
  const listed = (type: string): Entity[] => (context.is(type) ? context.own(type, 2).entities(0) : []);
  const units = listed('GLOBAL_UNIT_ASSIGNED_CONTEXT');
  const [metres, radians] = ['LENGTH_UNIT', 'PLANE_ANGLE_UNIT'].map((kind) => {
    const unit = units.find((candidate) => candidate.is(kind));
    return unit && sizeInSi(unit, new Trail());
  });
  const tolerances = listed('GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT')
    .filter((measure) => measure.own('MEASURE_WITH_UNIT', 0).entity(1).is('LENGTH_UNIT'))
    .map((measure) => measureInSi(measure, new Trail()) / (metres ?? 1));
  // Files give the degree to as few as eight digits.
  const isDegree = radians !== undefined && Math.abs((radians * 180) / Math.PI - 1) < 1e-4;
  return {
    metres,
    radians: isDegree ? Math.PI / 180 : (radians ?? 1),
    tolerance: Math.max(0, ...tolerances),
  };
}

function sizeInSi(unit: Entity, trail: Trail): number {
  return trail.enter(unit, () => {
    if (unit.is('CONVERSION_BASED_UNIT'))
      return measureInSi(unit.own('CONVERSION_BASED_UNIT', 1).entity(1), trail);
    const prefix = String(unit.expect('SI_UNIT').own('SI_UNIT', 1).values[0] ?? '').replaceAll('.', '');
    const size = SI_PREFIXES[prefix];
    if (typeof size !== 'number') throw new UserError(t`the unit prefix ${prefix} is unknown`);
    return size;
  });
}

function measureInSi(measure: Entity, trail: Trail): number {
  const own = measure.own('MEASURE_WITH_UNIT', 0);
  return own.number(0) * sizeInSi(own.entity(1), trail);
}
