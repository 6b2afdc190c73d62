import { pointOnCurve, type Curve } from '../../../geometry/curves/curve.ts';
import { reversedCurve } from '../../../geometry/curves/derived.ts';
import { evenSteps, interval } from '../../../geometry/interval.ts';
import { SplineBasis } from '../../../geometry/spline-basis.ts';
import { PlacedSurface, SurfacePatch, offsetSurface } from '../../../geometry/surfaces/derived.ts';
import { Cone, Plane, Torus } from '../../../geometry/surfaces/elementary.ts';
import { NurbsSurface } from '../../../geometry/surfaces/nurbs-surface.ts';
import type { Surface } from '../../../geometry/surfaces/surface.ts';
import { Extrusion, Revolution, RuledSurface } from '../../../geometry/surfaces/swept.ts';
import { IDENTITY, frameAbout, mapDirection, mapPoint, type Transform } from '../../../geometry/transform.ts';
import { distance, dot, norm, scale, subtract, type Vec3 } from '../../../geometry/vec3.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Trail } from '../reading.ts';
import { placementOf, readCurve } from './curves.ts';
import type { IgesEntity } from './iges-file.ts';

export const SURFACE_TYPES = [108, 114, 118, 120, 122, 128, 140, 190, 192, 194, 196, 198];
const DEGREE = Math.PI / 180;

export interface IgesSurface {
  readonly surface: Surface;
  /** From the parameters that the standard gives the surface to our own. */
  readonly toDomain: Transform;
}

/** Whether Su × Sv points against the normal that the standard defines. */
export function isFlipped({ toDomain: { x, y } }: IgesSurface): boolean {
  return x[0] * y[1] - x[1] * y[0] < 0;
}

function stretched(surface: Surface, u = 1, v = 1, uStart = 0): IgesSurface {
  return { surface, toDomain: { ...IDENTITY, origin: [uStart, 0, 0], x: [u, 0, 0], y: [0, v, 0] } };
}

function swapped(surface: Surface, u = 1, v = 1): IgesSurface {
  return { surface, toDomain: { ...IDENTITY, x: [0, u, 0], y: [v, 0, 0] } };
}

export function readSurface(entity: IgesEntity, trail: Trail): IgesSurface {
  return trail.enter(entity, () => {
    const read = entity.type >= 190 ? readAnalytic(entity, trail) : readUnplaced(entity, trail);
    return entity.matrix
      ? { ...read, surface: new PlacedSurface(read.surface, placementOf(entity, trail)) }
      : read;
  });
}

function nonZero(direction: Vec3, entity: IgesEntity): Vec3 {
  if (norm(direction) === 0) throw new UserError(t`the direction ${entity.name} has no length`, entity.place);
  return direction;
}

function readUnplaced(entity: IgesEntity, trail: Trail): IgesSurface {
  switch (entity.type) {
    case 108: {
      const normal = nonZero(entity.point(1), entity);
      return stretched(new Plane(frameAbout(scale(normal, entity.number(4) / dot(normal, normal)), normal)));
    }
    case 118: {
      const [first, second] = [1, 2].map((at) => readCurve(entity.entity(at), trail));
      const facing = entity.has(3) ? reversedCurve(second) : second;
      // Form 0 joins equal shares of length, which are equal shares of parameter only on rails that keep pace.
      if (entity.form === 0 && !keepPace(first, facing)) throw entity.unexpected();
      return stretched(new RuledSurface(first, facing));
    }
    case 120: {
      const axis = readCurve(entity.entity(1).expect(110), trail);
      const [from, to] = [0, 1].map((at) => pointOnCurve(axis, at));
      const [start, end] = entity.numbers(3, 2);
      if (!(end > start)) throw new UserError(t`the angles of ${entity.name} do not ascend`);
      const angles =
        end - start > 2 * Math.PI - 1e-5 ? interval(start, start + 2 * Math.PI, true) : interval(start, end);
      const frame = frameAbout(from, nonZero(subtract(to, from), entity.entity(1)));
      return swapped(new Revolution(readCurve(entity.entity(2), trail), frame, angles));
    }
    case 122: {
      const profile = readCurve(entity.entity(1), trail);
      const { min, max } = profile.range;
      const step = nonZero(subtract(entity.point(2), pointOnCurve(profile, min)), entity);
      return stretched(new Extrusion(profile, step, interval(0, 1)), max - min, 1, min);
    }
    case 128:
      return stretched(readSpline(entity));
    case 140: {
      const basis = readSurface(entity.entity(5), trail);
      return {
        ...basis,
        surface: offsetSurface(basis.surface, (isFlipped(basis) ? -1 : 1) * entity.number(4)),
      };
    }
    default:
      throw entity.unexpected();
  }
}

function keepPace(first: Curve, second: Curve): boolean {
  const [a, b] = [first, second].map((rail) => {
    const points = evenSteps(rail.range.min, rail.range.max, 64).map((at) => pointOnCurve(rail, at));
    let travelled = 0;
    const lengths = points.map((point, k) => (travelled += distance(point, points[Math.max(0, k - 1)])));
    return lengths.map((length) => length / travelled);
  });
  return !a.some((share, k) => Math.abs(share - b[k]) > 1e-4);
}

function readSpline(entity: IgesEntity): Surface {
  const [uLast, vLast, uDegree, vDegree] = [1, 2, 3, 4].map((at) => entity.count(at));
  const uKnots = entity.numbers(10, uLast + uDegree + 2);
  const vKnots = entity.numbers(10 + uKnots.length, vLast + vDegree + 2);
  const count = (uLast + 1) * (vLast + 1);
  const weightsAt = 10 + uKnots.length + vKnots.length;
  const points = entity.items(weightsAt + count, count, 3, (at) => entity.point(at));
  const bases = [new SplineBasis(uDegree, uKnots), new SplineBasis(vDegree, vKnots)];
  const spline = new NurbsSurface(bases[0], bases[1], points, entity.numbers(weightsAt, count));
  const [u, v] = entity.items(weightsAt + 4 * count, 2, 2, (at) =>
    interval(entity.number(at), entity.number(at + 1)),
  );
  const shares = [u, v].map(({ min, max }, axis) => {
    const whole = bases[axis].range;
    return (Math.min(max, whole.max) - Math.max(min, whole.min)) / (whole.max - whole.min);
  });
  if (shares.some((share) => share <= 0))
    throw new UserError(t`the range of ${entity.name} lies outside its knots`);
  return shares.every((share) => share > 1 - 1e-6) ? spline : new SurfacePatch(spline, u, v);
}

function readAnalytic(entity: IgesEntity, trail: Trail): IgesSurface {
  const frame = (axisAt: number, referenceAt: number): Transform => {
    const direction = (at: number): Vec3 | undefined => {
      const vector =
        entity.has(at) && (entity.form === 1 || at === 2) ? entity.entity(at).expect(123) : undefined;
      return vector && mapDirection(placementOf(vector, trail), nonZero(vector.point(1), vector));
    };
    const location = entity.entity(1).expect(116);
    return frameAbout(
      mapPoint(placementOf(location, trail), location.point(1)),
      direction(axisAt) ?? IDENTITY.z,
      direction(referenceAt),
    );
  };
  switch (entity.type) {
    case 190:
      return stretched(new Plane(frame(2, 3)));
    case 192:
      return stretched(new Cone(frame(2, 4), entity.number(3)), DEGREE);
    case 194:
      return stretched(new Cone(frame(2, 5), entity.number(3), Math.tan(DEGREE * entity.number(4))), DEGREE);
    case 196:
      return stretched(new Torus(frame(3, 4), 0, entity.number(2)), DEGREE, DEGREE);
    case 198:
      return swapped(new Torus(frame(2, 5), entity.number(3), entity.number(4)), DEGREE, -DEGREE);
    default:
      throw entity.unexpected();
  }
}
