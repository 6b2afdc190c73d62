<script setup lang="ts">
// The input of one described field. It shows the unit, takes `210 GPa`, and checks the value as it is typed.
import { NFormItem, NInput } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { dimensionOf, faultOfValue, type Field, type Values } from '../../core/model/field.ts';
import { unitLabel } from '../../core/model/units/labels.ts';
import { parseQuantity } from '../../core/model/units/parse-quantity.ts';
import type { UnitSystem } from '../../core/model/units/systems.ts';
import { UserError } from '../../core/support/errors.ts';
import { translate } from '../../core/support/i18n.ts';
import { useDocument } from '../document/store.ts';
import { t } from '../frame/i18n.ts';
import { numberText } from './number-text.ts';

const props = defineProps<{
  field: Field;
  value?: number;
  /** The rest of the row, where the dimension depends on it. */
  row?: Values;
  /** The folder's unless given. */
  system?: UnitSystem;
  disabled?: boolean;
}>();
/** On Enter, or on leaving the input, and only with a valid new value. */
const emit = defineEmits<{ commit: [value: number] }>();

const document = useDocument();
const system = computed(() => props.system ?? document.unitSystem);
const dimension = computed(() => dimensionOf(props.field, props.row ?? {}));
const label = computed(() => translate(props.field.label));
const text = ref('');
watch(
  () => props.value,
  (value) => (text.value = numberText(value)),
  { immediate: true },
);

function read(typed: string): { value?: number; fault?: string } {
  if (typed.trim() === '') return { value: props.field.fallback };
  try {
    const value = system.value
      ? parseQuantity(typed, dimension.value, system.value)
      : Number(typed.normalize('NFKC'));
    const fault = Number.isNaN(value) ? t('forms.needsUnitSystem') : faultOfValue(props.field, value);
    return fault ? { fault } : { value };
  } catch (error) {
    if (error instanceof UserError) return { fault: error.reason };
    throw error;
  }
}

const typed = computed(() => read(text.value));

function commit(): void {
  const { value, fault } = typed.value;
  if (fault) return;
  text.value = numberText(value ?? props.value);
  if (value !== undefined && value !== props.value) emit('commit', value);
}
</script>

<template>
  <NFormItem
    :label="label"
    size="small"
    :feedback="typed.fault"
    :validation-status="typed.fault ? 'error' : undefined"
  >
    <NInput
      v-model:value="text"
      placeholder=""
      :disabled="disabled"
      :input-props="{ 'aria-label': label, 'aria-invalid': Boolean(typed.fault) }"
      @change="commit"
    >
      <template v-if="system" #suffix>{{ unitLabel(dimension, system) }}</template>
    </NInput>
  </NFormItem>
</template>
