<script setup lang="ts">
// The input that a field's description asks for: a choice where it names its values, and else a quantity.
import { computed } from 'vue';
import type { Field, Values } from '../../core/model/field.ts';
import { translate } from '../../core/support/i18n.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import QuantityField from './QuantityField.vue';

const props = defineProps<{ field: Field; value?: number; row?: Values }>();
const emit = defineEmits<{ commit: [value: number] }>();

const options = computed(() =>
  props.field.choices?.map(({ value, label }) => ({ value, label: translate(label) })),
);
</script>

<template>
  <ChoiceField
    v-if="options"
    :label="translate(field.label)"
    :options="options"
    :model-value="value"
    @update:model-value="(chosen) => chosen !== undefined && emit('commit', chosen)"
  />
  <QuantityField v-else :field="field" :value="value" :row="row" @commit="emit('commit', $event)" />
</template>
