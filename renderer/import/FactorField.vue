<script setup lang="ts">
// A plain number above zero. Its model is NaN while the text is no such number, so that nothing goes on with an old one.
import { NFormItem, NInput } from 'naive-ui';
import { ref, watch } from 'vue';
import { t } from '../frame/i18n.ts';

defineProps<{ label: string; placeholder?: string; unit?: string }>();
const value = defineModel<number>();
const text = ref('');

function parsed(): number | undefined {
  if (text.value.trim() === '') return undefined;
  const number = Number(text.value.normalize('NFKC'));
  return number > 0 && Number.isFinite(number) ? number : NaN;
}

watch(value, (given) => Object.is(given, parsed()) || (text.value = String(given ?? '')), {
  immediate: true,
});
watch(text, () => (value.value = parsed()));
</script>

<template>
  <NFormItem
    :label="label"
    size="small"
    :feedback="Number.isNaN(value) ? t('import.needsPositive') : undefined"
    :validation-status="Number.isNaN(value) ? 'error' : undefined"
  >
    <NInput
      v-model:value="text"
      :placeholder="placeholder ?? ''"
      :input-props="{ 'aria-label': label, 'aria-invalid': Number.isNaN(value) }"
    >
      <template v-if="unit" #suffix>{{ unit }}</template>
    </NInput>
  </NFormItem>
</template>
