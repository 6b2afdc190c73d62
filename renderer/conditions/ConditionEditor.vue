<script setup lang="ts">
// A condition of the document. Each change is made at once, unless it leaves the condition incomplete.
import { NButton } from 'naive-ui';
import { shallowRef, watch } from 'vue';
import type { StatedCondition } from '../../core/model/conditions/sharing.ts';
import { GROUP_ID } from '../../core/model/settings.ts';
import QuantityField from '../forms/QuantityField.vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import ConditionForm from './ConditionForm.vue';
import { isComplete, useConditions } from './store.ts';

const props = defineProps<{ condition: StatedCondition; rows: readonly number[]; isRow?: boolean }>();
const conditions = useConditions();

/** What the form shows in place of the document's, until the document has it. */
const pending = shallowRef<StatedCondition>();
watch(
  () => JSON.stringify(props.condition),
  () => (pending.value = undefined),
);

async function change(next: StatedCondition): Promise<void> {
  pending.value = next;
  if (!isComplete(next)) return;
  try {
    await conditions.put(next, props.rows);
  } finally {
    if (pending.value === next) pending.value = undefined;
  }
}

async function remove(): Promise<void> {
  const { rows, isRow } = props;
  if (!isRow) conditions.select();
  await conditions.remove(rows);
}
</script>

<template>
  <PanelSection>
    <ConditionForm :condition="pending ?? condition" :is-row="isRow" @change="change" />
    <p v-if="pending && !isComplete(pending)" class="pending" role="alert">
      {{ t('conditions.notApplied') }}
    </p>
    <p v-else-if="condition.sharing" class="muted">
      {{ t('conditions.writtenAs', { count: rows.length, groupId: condition.groupId }) }}
    </p>
    <QuantityField
      v-if="!condition.sharing"
      :field="GROUP_ID"
      :value="condition.groupId"
      @commit="change({ ...(pending ?? condition), groupId: $event })"
    />
    <NButton size="small" @click="remove">{{
      t(isRow ? 'conditions.removeRow' : 'conditions.remove')
    }}</NButton>
  </PanelSection>
</template>

<style scoped>
p {
  margin: 0 0 10px;
}

.pending {
  color: var(--warning);
}
</style>
