import { boxAround, diagonal } from '../box-tree.ts';
import { confine, evenSteps, interval, stepHolding, type Interval } from '../interval.ts';
import { SURFACE_JET, type Surface } from '../surfaces/surface.ts';
import { invert, isSimilarity, mapJet, type Transform } from '../transform.ts';
import { distance } from '../vec3.ts';
import { CURVE_JET, pointOnCurve, type Curve } from './curve.ts';
import { CLOSING_GAP } from './nurbs-curve.ts';

const point = new Float64Array(3);

export function placedCurve(curve: Curve, transform: Transform): Curve {
  const inverse = invert(transform);
  const closest = isSimilarity(transform) ? curve.closestParameter?.bind(curve) : undefined;
  return {
    range: curve.range,
    breaks: curve.breaks,
    evaluate(at, jet) {
      curve.evaluate(at, jet);
      mapJet(transform, jet, 3);
    },
    closestParameter:
      closest &&
      ((x, y, z) => {
        point[0] = x;
        point[1] = y;
        point[2] = z;
        mapJet(inverse, point, 1);
        return closest(point[0], point[1], point[2]);
      }),
  };
}

/** The same points, with the parameter negated. */
export function reversedCurve(curve: Curve): Curve {
  const closest = curve.closestParameter?.bind(curve);
  return {
    range: interval(-curve.range.max, -curve.range.min, curve.range.periodic),
    breaks: curve.breaks.map((at) => -at).reverse(),
    evaluate(at, jet) {
      curve.evaluate(-at, jet);
      for (let k = 3; k < 6; k++) jet[k] = -jet[k];
    },
    closestParameter: closest && ((x, y, z) => -closest(x, y, z)),
  };
}

/** Finite curves end to end. The parameter starts at 0 and runs through their ranges in turn. */
export function compositeCurve(parts: readonly Curve[]): Curve {
  const starts = [0];
  for (const { range } of parts) starts.push(starts[starts.length - 1] + range.max - range.min);
  const points = parts.flatMap((part) =>
    evenSteps(part.range.min, part.range.max, 3).map((at) => pointOnCurve(part, at)),
  );
  const closed = distance(points[0], points[points.length - 1]) < CLOSING_GAP * diagonal(boxAround(points));
  const range = interval(0, starts[parts.length], closed);
  return {
    range,
    breaks: parts.flatMap((part, index) => [
      starts[index],
      ...part.breaks.map((at) => starts[index] + at - part.range.min),
    ]),
    evaluate(at, jet) {
      const inside = confine(at, range);
      const index = stepHolding(starts, inside);
      parts[index].evaluate(parts[index].range.min + inside - starts[index], jet);
    },
  };
}

/** The image of a finite curve whose x and y are a surface's u and v. */
export function curveOnSurface(surface: Surface, path: Curve): Curve {
  const uv = new Float64Array(CURVE_JET);
  const s = new Float64Array(SURFACE_JET);
  const range: Interval = path.range;
  return {
    range,
    breaks: [...path.breaks, ...evenSteps(range.min, range.max, 4), ...knotCrossings(surface, path)].sort(
      (a, b) => a - b,
    ),
    evaluate(at, jet) {
      path.evaluate(at, uv);
      surface.evaluate(uv[0], uv[1], s);
      const du = uv[3];
      const dv = uv[4];
      for (let k = 0; k < 3; k++) {
        const bend = du * du * s[9 + k] + 2 * du * dv * s[12 + k] + dv * dv * s[15 + k];
        jet[k] = s[k];
        jet[3 + k] = du * s[3 + k] + dv * s[6 + k];
        jet[6 + k] = uv[6] * s[3 + k] + uv[7] * s[6 + k] + bend;
      }
    },
  };
}

/** Where a path crosses the surface's breaks, at which its image may have a kink. By bisection. */
function knotCrossings(surface: Surface, path: Curve): number[] {
  const steps = evenSteps(path.range.min, path.range.max, 16);
  const points = steps.map((at) => pointOnCurve(path, at));
  const crossings: number[] = [];
  [surface.uBreaks, surface.vBreaks].forEach((breaks, axis) => {
    for (const knot of breaks.slice(1, -1)) {
      for (let step = 1; step < steps.length; step++) {
        const startsBelow = points[step - 1][axis] < knot;
        if (startsBelow === points[step][axis] < knot) continue;
        let [low, high] = [steps[step - 1], steps[step]];
        for (let halving = 0; halving < 48; halving++) {
          const middle = (low + high) / 2;
          if (pointOnCurve(path, middle)[axis] < knot === startsBelow) low = middle;
          else high = middle;
        }
        crossings.push(high);
      }
    }
  });
  return crossings;
}
