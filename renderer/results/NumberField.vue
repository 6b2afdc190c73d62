<script setup lang="ts">
// A number in the results' units, which are not the folder's after a conversion.
import { computed } from 'vue';
import type { Field } from '../../core/model/field.ts';
import { type Dimension, DIMENSIONLESS } from '../../core/model/units/dimensions.ts';
import QuantityField from '../forms/QuantityField.vue';
import { useResults } from './store.ts';

const props = defineProps<{
  label: string;
  dimension?: Dimension;
  limits?: Pick<Field, 'integer' | 'above' | 'below' | 'atLeast' | 'atMost'>;
}>();
const value = defineModel<number>({ required: true });
const results = useResults();
const field = computed(() => ({
  key: 'value',
  label: props.label,
  dimension: (results.unitSystem && props.dimension) ?? DIMENSIONLESS,
  ...props.limits,
}));
</script>

<template>
  <QuantityField :field="field" :value="value" :system="results.unitSystem" @commit="value = $event" />
</template>
