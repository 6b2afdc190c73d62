import { label } from '../../support/i18n.ts';
import { dimensionOf } from '../field.ts';
import type { Dimension } from '../units/dimensions.ts';
import { scaled } from '../units/scaling.ts';
import type { Condition, TargetKind } from './condition.ts';
import { force } from './force.ts';

export const SHARING_NAMES = ['equal', 'surface', 'covered'] as const;
export type Sharing = (typeof SHARING_NAMES)[number];

/** The ways in which the nodes of a group share a total. */
export const SHARINGS: Readonly<Record<Sharing, { readonly label: string; readonly target: TargetKind }>> = {
  equal: { label: label('Total, the same on each node'), target: 'node' },
  surface: { label: label('Total, spread over a face'), target: 'surface' },
  covered: { label: label('Total, spread over an edge or node group'), target: 'node' },
};

/** An entry of `kumiki.json`. Its rows are the `!CLOAD`s with its GRPID. */
export interface TotalLoad {
  readonly target: string;
  readonly sharing: Sharing;
  readonly dof: number;
  readonly total: number;
  readonly groupId: number;
  readonly amplitude?: string;
}

/** A condition as the user states it: with `sharing`, its value is a total. */
export interface StatedCondition extends Condition {
  readonly sharing?: Sharing;
}

export function statedOf({ dof, total, ...rest }: TotalLoad): StatedCondition {
  return { ...rest, kind: force.kind, values: { dof, value: total } };
}

/** As indices. */
export function rowsOfTotalLoad(conditions: readonly Condition[], { groupId }: TotalLoad): number[] {
  return conditions.flatMap((row, index) =>
    row.kind === force.kind && row.groupId === groupId ? index : [],
  );
}

export function convertedTotalLoad(load: TotalLoad, factorOf: (dimension: Dimension) => number): TotalLoad {
  const [, value] = force.fields;
  return { ...load, total: scaled(load.total, factorOf(dimensionOf(value, { dof: load.dof }))) };
}
