<script setup lang="ts" generic="Value extends string | number">
import { NFormItem, NSelect } from 'naive-ui';

defineProps<{
  label: string;
  options: readonly { value: Value; label: string }[];
  disabled?: boolean;
}>();
const value = defineModel<Value>();
</script>

<template>
  <NFormItem :label="label" size="small" role="group" :aria-label="label">
    <NSelect v-model:value="value" :options="[...options]" :disabled="disabled" :virtual-scroll="false" />
  </NFormItem>
</template>
