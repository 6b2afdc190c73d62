import { add, cross, norm, scale, unit, type Vec3 } from '../../../core/geometry/vec3.ts';
import type { Figure } from '../../../core/host/folder/results/figures.ts';
import type { Spot } from '../../../core/host/folder/results/probe.ts';

interface Arrow extends Spot {
  readonly vector: Vec3;
  readonly value: number;
}

/** The head's length and half width, over the arrow's length. */
const HEAD = { length: 0.25, width: 0.09 };

/** The ends of the shaft and of four barbs. */
function strokes(tail: Vec3, shaft: Vec3): Vec3[] {
  const tip = add(tail, shaft);
  const neck = add(tip, shaft, -HEAD.length);
  const across = unit(cross(shaft, Math.abs(shaft[0]) < norm(shaft) / 2 ? [1, 0, 0] : [0, 1, 0]));
  const sides = [scale(across, norm(shaft)), cross(shaft, across)];
  const barbs = sides.flatMap((side) => [
    tip,
    add(neck, side, HEAD.width),
    tip,
    add(neck, side, -HEAD.width),
  ]);
  return [tail, tip, ...barbs];
}

export function arrowFigure(arrows: readonly Arrow[], lengthPerUnit: number): Figure {
  const ends = arrows.flatMap((arrow) =>
    strokes(arrow.position, scale(arrow.vector, lengthPerUnit)).map((point) => ({ point, arrow })),
  );
  return {
    points: Float64Array.from(ends.flatMap(({ point }) => point)),
    moves: Float64Array.from(ends.flatMap(({ arrow }) => arrow.move)),
    values: Float64Array.from(ends, ({ arrow }) => arrow.value),
  };
}
