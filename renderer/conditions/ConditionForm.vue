<script setup lang="ts">
// The inputs of one condition, from its description alone.
import { NAlert } from 'naive-ui';
import { computed } from 'vue';
import { force } from '../../core/model/conditions/force.ts';
import { describeCondition } from '../../core/model/conditions/registry.ts';
import { SHARING_NAMES, SHARINGS, type StatedCondition } from '../../core/model/conditions/sharing.ts';
import type { Values } from '../../core/model/field.ts';
import { translate } from '../../core/support/i18n.ts';
import { useDocument } from '../document/store.ts';
import DescribedField from '../forms/DescribedField.vue';
import ChoiceField from '../frame/ChoiceField.vue';
import { t } from '../frame/i18n.ts';
import GroupField from '../selection/GroupField.vue';
import { hasValues } from './names.ts';
import { targetKindOf } from './store.ts';

const props = defineProps<{
  condition: StatedCondition;
  /** Set for one row among many, which cannot be a total. */
  isRow?: boolean;
}>();
const emit = defineEmits<{ change: [condition: StatedCondition] }>();

const document = useDocument();
const description = computed(() => describeCondition(props.condition.kind));
const combined = computed(() => description.value.combined);
const chosen = computed(() =>
  combined.value?.options.find(({ values }) => hasValues(props.condition.values, values)),
);
/** Values that the combined choice has no name for are shown one by one. */
const fields = computed(() =>
  description.value.fields.filter(({ key }) => !(key in (chosen.value?.values ?? {}))),
);
const fault = computed(() => description.value.fault?.(props.condition.values));

const sharings = computed(() => [
  { value: 'node', label: t('conditions.perNode') },
  ...SHARING_NAMES.map((value) => ({ value, label: translate(SHARINGS[value].label) })),
]);
const amplitudes = computed(() => [
  { value: '', label: t('conditions.noAmplitude') },
  ...(document.model?.amplitudes ?? []).map(({ name }) => ({ value: name, label: name })),
]);

const change = (changes: Partial<StatedCondition>): void =>
  emit('change', { ...props.condition, ...changes });
const setValues = (values: Values = {}): void => change({ values: { ...props.condition.values, ...values } });

function setSharing(name?: string): void {
  const sharing = SHARING_NAMES.find((known) => known === name);
  const keepsTarget = targetKindOf({ ...props.condition, sharing }) === targetKindOf(props.condition);
  change({ sharing, target: keepsTarget ? props.condition.target : '' });
}
</script>

<template>
  <ChoiceField
    v-if="condition.kind === force.kind && !isRow"
    :label="t('conditions.sharing')"
    :options="sharings"
    :model-value="condition.sharing ?? 'node'"
    @update:model-value="setSharing"
  />
  <GroupField
    :key="targetKindOf(condition)"
    :label="t(`conditions.targets.${targetKindOf(condition)}`)"
    :kind="targetKindOf(condition)"
    :suggested-name="description.role === 'BOUNDARY' ? 'FIX' : 'LOAD'"
    allows-all
    :model-value="condition.target"
    @update:model-value="change({ target: $event ?? '' })"
  />
  <ChoiceField
    v-if="description.tags && description.tags.length > 1"
    :label="t('conditions.tag')"
    :options="description.tags.map((value) => ({ value, label: value }))"
    :model-value="condition.tag"
    @update:model-value="change({ tag: $event })"
  />
  <ChoiceField
    v-if="combined && chosen"
    :label="translate(combined.label)"
    :options="combined.options.map(({ label }) => ({ value: label, label: translate(label) }))"
    :model-value="chosen.label"
    @update:model-value="(name) => setValues(combined?.options.find(({ label }) => label === name)?.values)"
  />
  <DescribedField
    v-for="field in fields"
    :key="field.key"
    :field="field"
    :value="condition.values[field.key]"
    :row="condition.values"
    @commit="setValues({ [field.key]: $event })"
  />
  <ChoiceField
    v-if="amplitudes.length > 1"
    :label="t('conditions.amplitude')"
    :options="amplitudes"
    :model-value="condition.amplitude ?? ''"
    @update:model-value="change({ amplitude: $event || undefined })"
  />
  <NAlert v-if="fault" type="error" :show-icon="false">{{ fault }}</NAlert>
</template>
