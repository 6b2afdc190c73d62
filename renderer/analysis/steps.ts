import type { ConditionDescription } from '../../core/model/conditions/condition.ts';
import { describeCondition } from '../../core/model/conditions/registry.ts';
import type { Step } from '../../core/model/model.ts';
import { entryName, entryTarget } from '../conditions/names.ts';
import { useConditions } from '../conditions/store.ts';
import { editModel } from './edit-model.ts';

/** What a step switches on or off as one: the conditions of one role and GRPID. */
export interface Switch {
  readonly role: ConditionDescription['role'];
  readonly groupId: number;
  readonly names: readonly string[];
}

export function switchesOfSteps(): Switch[] {
  const roleOf = (kind: string): Switch['role'] => describeCondition(kind).role;
  const together = Map.groupBy(
    useConditions().entries,
    ({ condition }) => `${roleOf(condition.kind)} ${condition.groupId}`,
  );
  return [...together.values()].map((entries) => ({
    role: roleOf(entries[0].condition.kind),
    groupId: entries[0].condition.groupId,
    names: [...new Set(entries.map((entry) => `${entryName(entry)}: ${entryTarget(entry)}`))],
  }));
}

/** The GRPIDs that act in a step, listed even where the deck leaves them implied. */
export function activeIn({ active }: Step): NonNullable<Step['active']> {
  const all = (wanted: Switch['role']): number[] =>
    switchesOfSteps().flatMap(({ role, groupId }) => (role === wanted ? groupId : []));
  return active ?? { BOUNDARY: all('BOUNDARY'), LOAD: all('LOAD') };
}

export function changeSteps(change: (steps: readonly Step[]) => readonly Step[]): Promise<void> {
  return editModel(({ steps }) => ({ kind: 'setSteps', steps: change(steps) }));
}
