import { nodesOf } from '../../mesh/groups.ts';
import type { Condition } from '../../model/conditions/condition.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Structure } from '../structure.ts';

/** The supports and loads of a step at their full values, node by node. */
export interface Loading {
  /** 1 for each degree of freedom whose displacement is prescribed. */
  readonly held: Uint8Array;
  readonly displacement: Float64Array;
  readonly force: Float64Array;
  /** NaN at a node whose temperature no condition sets. */
  readonly temperature: Float64Array;
}

export interface LoadingContext {
  readonly structure: Structure;
  readonly loading: Loading;
  /** Warns at a condition's line, once for each `topic`: a deck may have a line for every node. */
  warn(condition: Condition, topic: string, message: string): void;
}

/** Adds one condition to the loading. */
export type ApplyCondition = (condition: Condition, context: LoadingContext) => void;

export function warnIfEmpty(members: Int32Array, condition: Condition, context: LoadingContext): void {
  if (members.length > 0) return;
  context.warn(
    condition,
    `empty ${condition.target}`,
    t`group ${condition.target} is empty, so this line does nothing`,
  );
}

/** The nodes of a condition's target that belong to an element. */
export function targetNodes(condition: Condition, context: LoadingContext): Int32Array {
  const { mesh, nodeIsUsed } = context.structure;
  const all = nodesOf(mesh, condition.target, condition.place);
  const used = all.filter((node) => nodeIsUsed[node]);
  warnIfEmpty(all, condition, context);
  if (used.length === 0 && all.length > 0 && condition.values.value !== 0) {
    throw new UserError(
      t`${condition.target} has no node that belongs to an element, so this line would do nothing`,
      condition.place,
    );
  } else if (used.length < all.length && condition.kind === 'force') {
    const lost = all.length - used.length;
    context.warn(
      condition,
      `unused ${condition.target}`,
      t`${lost} nodes of ${condition.target} belong to no element, and carry no load`,
    );
  }
  return used;
}
