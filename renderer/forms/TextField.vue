<script setup lang="ts">
import { NFormItem, NInput } from 'naive-ui';

defineProps<{ label: string; placeholder?: string; suffix?: string; multiline?: boolean }>();
const value = defineModel<string>({ required: true });
/** On Enter, or on leaving the input. */
const emit = defineEmits<{ commit: [value: string] }>();
</script>

<template>
  <NFormItem :label="label" size="small">
    <NInput
      v-model:value="value"
      :type="multiline ? 'textarea' : 'text'"
      :autosize="multiline ? { minRows: 1, maxRows: 6 } : false"
      :placeholder="placeholder ?? ''"
      :input-props="{ 'aria-label': label }"
      @change="emit('commit', value)"
    >
      <template v-if="suffix" #suffix>{{ suffix }}</template>
    </NInput>
  </NFormItem>
</template>
