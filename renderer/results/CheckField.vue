<script setup lang="ts">
import { NCheckbox } from 'naive-ui';

defineProps<{ label: string }>();
const checked = defineModel<boolean>({ required: true });
</script>

<template>
  <div>
    <NCheckbox v-model:checked="checked" size="small">{{ label }}</NCheckbox>
  </div>
</template>

<style scoped>
div {
  margin-bottom: 6px;
}
</style>
