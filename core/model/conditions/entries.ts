// The rows of a deck as the user thinks of them: a total load is one entry, and so is a list of single nodes.
import { isId } from '../../mesh/groups.ts';
import type { Condition } from './condition.ts';
import { rowsOfTotalLoad, type StatedCondition, statedOf, type TotalLoad } from './sharing.ts';

/** More rows on single nodes or elements than this, of one kind and GRPID, are folded. */
const MOST_UNFOLDED = 6;

export interface ConditionEntry {
  readonly key: string;
  /** Indices of the model's conditions. */
  readonly rows: readonly number[];
  /** The first row, where they are folded. */
  readonly condition: StatedCondition;
  readonly isFolded?: boolean;
}

/** In the deck's order. `totalLoads` are those that are in force. */
export function conditionEntries(
  conditions: readonly Condition[],
  totalLoads: readonly TotalLoad[],
): ConditionEntry[] {
  const totals = totalLoads.map((load) => ({
    key: `total-${load.groupId}`,
    rows: rowsOfTotalLoad(conditions, load),
    condition: statedOf(load),
  }));
  const taken = new Set(totals.flatMap(({ rows }) => rows));
  const alike = Map.groupBy(
    [...conditions.keys()].filter((index) => !taken.has(index)),
    (index) => {
      const { kind, target, groupId } = conditions[index];
      return isId(target) ? `${kind}-${groupId}` : index;
    },
  );
  const others = [...alike].flatMap(([key, rows]): ConditionEntry[] =>
    rows.length > MOST_UNFOLDED
      ? [{ key: String(key), rows, condition: conditions[rows[0]], isFolded: true }]
      : rows.map((index) => ({ key: String(index), rows: [index], condition: conditions[index] })),
  );
  return [...totals, ...others].sort((a, b) => a.rows[0] - b.rows[0]);
}
