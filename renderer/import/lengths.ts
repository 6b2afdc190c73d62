import type { Bounds } from '../../core/mesh/measure.ts';
import { lengthUnitName } from '../../core/model/units/length-unit.ts';

/** As in `200 × 20 × 10 mm`. */
export function sizeText({ min, max }: Bounds, scale = 1, metresPerUnit?: number): string {
  const size = max.map((end, axis) => Number((scale * (end - min[axis])).toPrecision(6))).join(' × ');
  return metresPerUnit === undefined ? size : `${size} ${lengthUnitName(metresPerUnit)}`;
}
