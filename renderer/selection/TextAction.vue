<script setup lang="ts">
// A line of text and the button that uses it. A refusal is shown here, and what was typed stays.
import { NButton, NInput, NInputGroup } from 'naive-ui';
import { ref } from 'vue';
import { faultOf } from '../log/store.ts';

const props = defineProps<{
  label: string;
  action: string;
  initial?: string;
  placeholder?: string;
  disabled?: boolean;
  submit: (text: string) => Promise<unknown>;
}>();
const text = ref(props.initial ?? '');
const fault = ref<string>();
const isBusy = ref(false);

async function submitText(): Promise<void> {
  if (props.disabled || isBusy.value) return;
  isBusy.value = true;
  try {
    await props.submit(text.value.trim());
    fault.value = undefined;
  } catch (error) {
    fault.value = faultOf(error).message;
  } finally {
    isBusy.value = false;
  }
}
</script>

<template>
  <form @submit.prevent="submitText">
    <NInputGroup>
      <NInput
        v-model:value="text"
        size="small"
        :placeholder="placeholder ?? label"
        :status="fault ? 'error' : undefined"
        :input-props="{ 'aria-label': label }"
      />
      <NButton size="small" attr-type="submit" :disabled="disabled">{{ action }}</NButton>
    </NInputGroup>
    <div v-if="fault" role="alert">{{ fault }}</div>
  </form>
</template>

<style scoped>
[role='alert'] {
  color: var(--error);
}
</style>
