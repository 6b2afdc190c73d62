import type { Bounds } from '../../core/mesh/measure.ts';
import { lengthUnitName, rounded } from '../../core/project/model-size.ts';

/** As in `200 × 20 × 10 mm`. */
export function sizeText({ min, max }: Bounds, scale = 1, metresPerUnit?: number): string {
  const size = max.map((end, axis) => rounded(scale * (end - min[axis]))).join(' × ');
  return metresPerUnit === undefined ? size : `${size} ${lengthUnitName(metresPerUnit)}`;
}
