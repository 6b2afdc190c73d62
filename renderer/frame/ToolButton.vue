<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { Component } from 'vue';

defineProps<{
  icon: Component;
  label: string;
  /** Shows the label beside the icon. */
  labelled?: boolean;
}>();
</script>

<template>
  <NButton size="small" quaternary :title="label" :aria-label="label">
    <template #icon><component :is="icon" :size="16" /></template>
    <template v-if="labelled" #default>{{ label }}</template>
  </NButton>
</template>
