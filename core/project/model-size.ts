import type { Bounds } from '../mesh/measure.ts';
import { lengthUnitName } from '../model/units/length-unit.ts';
import { t } from '../support/i18n.ts';

/** A measure as a person reads it: to six digits. */
export function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

/** The size of a model beside the unit that its file claims, so that the user can judge the claim. */
export function describeSize({ min, max }: Bounds, claimedMetresPerUnit?: number): string {
  const size = max.map((end, axis) => rounded(end - min[axis])).join(' × ');
  if (claimedMetresPerUnit === undefined) return t`The model measures ${size}, in the file's own unit.`;
  const unit = lengthUnitName(claimedMetresPerUnit);
  return t`The model measures ${size}, and the file says that its unit is ${unit}. Is that its true size? Files are often wrong about this, so the unit is not applied.`;
}
