import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { ConditionDescription, Preset, TargetKind } from '../../core/model/conditions/condition.ts';
import { type ConditionEntry, conditionEntries } from '../../core/model/conditions/entries.ts';
import { describeCondition } from '../../core/model/conditions/registry.ts';
import { SHARINGS, type StatedCondition } from '../../core/model/conditions/sharing.ts';
import { useDocument } from '../document/store.ts';
import { useFrame } from '../frame/store.ts';

export const NEW_CONDITION = 'conditions/new';

export function targetKindOf({ kind, sharing }: StatedCondition): TargetKind {
  return sharing ? SHARINGS[sharing].target : describeCondition(kind).target;
}

export function isComplete({ kind, target, values }: StatedCondition): boolean {
  const { fields, fault } = describeCondition(kind);
  return target !== '' && fields.every(({ key }) => key in values) && !fault?.(values);
}

/** The document's conditions as the tree lists them, and the one that is being added. */
export const useConditions = defineStore('conditions', () => {
  const document = useDocument();
  const frame = useFrame();
  const entries = computed(() =>
    conditionEntries(document.model?.conditions ?? [], document.view?.totalLoads ?? []),
  );
  /** Total loads whose rows were changed by hand. */
  const overridden = computed(() =>
    (document.view?.project.totalLoads ?? []).filter(
      ({ groupId }) => !document.view?.totalLoads.some((load) => load.groupId === groupId),
    ),
  );
  const draft = shallowRef<StatedCondition>();
  const areDrawn = ref(true);

  function select(entry?: ConditionEntry): void {
    frame.selected = entry ? `conditions/${entry.key}` : 'conditions';
  }

  function begin({ kind, fields, tags, initial }: ConditionDescription, preset?: Preset): void {
    const fallbacks = fields.flatMap(({ key, fallback }) =>
      fallback === undefined ? [] : [[key, fallback] as const],
    );
    const values = { ...Object.fromEntries(fallbacks), ...initial, ...preset?.values };
    draft.value = { kind, target: '', tag: tags?.[0], values, groupId: 1 };
    frame.selected = NEW_CONDITION;
  }

  /** Adds a condition, or puts it in the place of some rows. The tree's selection follows it. */
  async function put(condition: StatedCondition, rows: readonly number[] = []): Promise<void> {
    const [selected, before] = [frame.selected, entries.value];
    await document.change((api) => api.conditions.put({ condition, rows: [...rows] }));
    const old = before.find((entry) => entry.rows[0] === rows[0]);
    const hasMoved = rows.length === 0 || Boolean(old?.condition.sharing) !== Boolean(condition.sharing);
    if (!hasMoved || frame.selected !== selected) return;
    const alike = entries.value.filter(
      ({ condition: { kind, target, sharing } }) =>
        kind === condition.kind && target === condition.target && sharing === condition.sharing,
    );
    select(
      alike.find((entry) => rows.length > 0 && entry.condition.groupId === condition.groupId) ?? alike.at(-1),
    );
  }

  async function remove(rows: readonly number[]): Promise<void> {
    await document.change((api) => api.conditions.remove({ rows: [...rows] }));
  }

  return { entries, overridden, draft, areDrawn, select, begin, put, remove };
});
