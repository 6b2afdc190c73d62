import type { Mesh } from '../../mesh/mesh.ts';
import type { Refinement } from '../../mesh/refinement/refine.ts';
import { interpolate } from '../../mesh/refinement/subdivide.ts';
import type { Condition } from '../conditions/condition.ts';
import { describeCondition } from '../conditions/registry.ts';
import type { Step } from '../model.ts';

/** The way from the user's mesh to a fine one. Conditions are read on the first, and put on the last. */
export class Descent {
  readonly coarse: Mesh;
  readonly fine: Mesh;
  readonly refinements: readonly Refinement[];

  /** Coarsest first; at least one. */
  constructor(refinements: readonly Refinement[]) {
    this.refinements = refinements;
    this.coarse = refinements[0].coarse;
    this.fine = refinements[refinements.length - 1].mesh;
  }

  field(values: Float64Array): Float64Array {
    return this.refinements.reduce((field, { interpolation }) => interpolate(interpolation, field), values);
  }

  parts(keys: Iterable<number>): Iterable<number> {
    return this.refinements.reduce((parts, { childParts }) => childParts(parts), keys);
  }

  /** The target that stands for one fine node. */
  target(node: number): string {
    return String(this.fine.nodeIds[node]);
  }
}

/** The rows of one kind, sorted into those that act in the same steps and under the same amplitude. */
export function actingTogether(
  conditions: readonly Condition[],
  kind: string,
  steps: readonly Step[],
): Condition[][] {
  const { role } = describeCondition(kind);
  const whenActing = ({ groupId, amplitude }: Condition): string =>
    [amplitude?.toUpperCase(), ...steps.map(({ active }) => active?.[role].includes(groupId))].join();
  const rows = conditions.filter((condition) => condition.kind === kind);
  return [...Map.groupBy(rows, whenActing).values()];
}
