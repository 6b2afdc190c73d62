import type { Place } from '../../support/errors.ts';
import { Line } from '../curves/analytic.ts';
import { placedCurve } from '../curves/derived.ts';
import { TrimmedCurve } from '../curves/trimmed-curve.ts';
import { PlacedSurface } from '../surfaces/derived.ts';
import type { Surface } from '../surfaces/surface.ts';
import { isIdentity, mapPoint, type Transform } from '../transform.ts';
import { subtract, type Vec3 } from '../vec3.ts';

/** An edge as a reader gives it. Edges meet where they hold the very same point object. */
export interface EdgeDraft {
  readonly curve: TrimmedCurve;
  readonly start: Vec3;
  readonly end: Vec3;
}

export interface EdgeUse {
  readonly edge: EdgeDraft;
  /** Whether the face lies to the left of the curve, seen from the side that Su × Sv points to. */
  readonly forward: boolean;
}

/** A face as a reader gives it. Faces meet where they hold the very same edge object. */
export interface FaceDraft {
  /** What the file calls it, such as #17. */
  readonly name: string;
  readonly place: Place;
  readonly surface: Surface;
  /** Those of all its loops, in any order. */
  readonly uses: readonly EdgeUse[];
}

export function straightEdge(start: Vec3, end: Vec3): EdgeDraft {
  return { curve: new TrimmedCurve(new Line(start, subtract(end, start)), 0, 1), start, end };
}

/** The edge of no length that stands for a pole. */
export function pointEdge(point: Vec3): EdgeDraft {
  return straightEdge(point, point);
}

export function memoised<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as Value;
  };
}

/** A copy of the faces in another place, joined among themselves as before. */
export function placeFaces(faces: readonly FaceDraft[], transform: Transform): FaceDraft[] {
  const placePoint = memoised((point: Vec3) => mapPoint(transform, point));
  const stays = isIdentity(transform);
  const placeEdge = memoised(({ curve, start, end }: EdgeDraft) => ({
    curve: stays
      ? curve
      : new TrimmedCurve(placedCurve(curve.basis, transform), curve.range.min, curve.range.max),
    start: placePoint(start),
    end: placePoint(end),
  }));
  return faces.map((face) => ({
    ...face,
    surface: stays ? face.surface : new PlacedSurface(face.surface, transform),
    uses: face.uses.map(({ edge, forward }) => ({ edge: placeEdge(edge), forward })),
  }));
}
