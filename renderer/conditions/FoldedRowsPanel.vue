<script setup lang="ts">
// Rows on single nodes or elements, a page at a time.
import { NButton, NInput, NPagination } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import type { Condition } from '../../core/model/conditions/condition.ts';
import { describeCondition } from '../../core/model/conditions/registry.ts';
import { translate } from '../../core/support/i18n.ts';
import { useDocument } from '../document/store.ts';
import { formatCount, formatNumber } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import ConditionEditor from './ConditionEditor.vue';
import { useConditions } from './store.ts';

const PAGE_SIZE = 8;

const props = defineProps<{ rows: readonly number[] }>();
const document = useDocument();
const conditions = useConditions();
const all = computed(() => document.model?.conditions ?? []);
const wanted = ref('');
const page = ref(1);
const opened = ref<number>();
const found = computed(() =>
  props.rows.filter((row) => all.value[row].target.startsWith(wanted.value.trim())),
);
const shown = computed(() => found.value.slice((page.value - 1) * PAGE_SIZE, page.value * PAGE_SIZE));
watch(wanted, () => (page.value = 1));
watch(
  () => props.rows.length,
  () => (opened.value = undefined),
);

function summaryOf({ kind, tag, values }: Condition): string {
  const cells = describeCondition(kind).fields.map(({ key, choices }) => {
    const choice = choices?.find(({ value }) => value === values[key]);
    return choice ? translate(choice.label) : formatNumber(values[key]);
  });
  return [...(tag ? [tag] : []), ...cells].join(', ');
}

async function removeAll(): Promise<void> {
  const { rows } = props;
  conditions.select();
  await conditions.remove(rows);
}
</script>

<template>
  <PanelSection class="rows">
    <NInput
      v-model:value="wanted"
      size="small"
      clearable
      :placeholder="t('conditions.findId')"
      :input-props="{ 'aria-label': t('conditions.findId') }"
    />
    <ul>
      <li v-for="row in shown" :key="row">
        <NButton
          size="tiny"
          block
          :quaternary="row !== opened"
          :secondary="row === opened"
          @click="opened = row"
        >
          {{ all[row].target }}: {{ summaryOf(all[row]) }}
        </NButton>
      </li>
    </ul>
    <NPagination v-model:page="page" simple size="small" :item-count="found.length" :page-size="PAGE_SIZE" />
    <NButton size="small" @click="removeAll">{{
      t('conditions.removeAll', { count: formatCount(rows.length) })
    }}</NButton>
  </PanelSection>
  <ConditionEditor
    v-if="opened !== undefined && rows.includes(opened)"
    :key="opened"
    :condition="all[opened]"
    :rows="[opened]"
    is-row
  />
</template>

<style scoped>
.rows {
  display: grid;
  gap: 8px;
  justify-items: start;
}

ul {
  width: 100%;
  margin: 0;
  padding: 0;
  list-style: none;
}

li > * {
  justify-content: flex-start;
}
</style>
