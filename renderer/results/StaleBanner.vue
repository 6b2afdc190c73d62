<script setup lang="ts">
import { useFrame } from '../frame/store.ts';
import { t } from '../frame/i18n.ts';
import { useResults } from './store.ts';

const frame = useFrame();
const results = useResults();
</script>

<template>
  <p v-if="results.isStale && frame.isWithin('results')" role="status">
    {{ t(`results.banner.${results.freshness}`) }}
  </p>
</template>

<style scoped>
p {
  position: absolute;
  bottom: 10px;
  left: 50%;
  margin: 0;
  padding: 3px 12px;
  border: 1px solid var(--warning);
  border-radius: 4px;
  background: var(--surface);
  color: var(--warning);
  font-weight: 600;
  pointer-events: none;
  transform: translateX(-50%);
  white-space: nowrap;
}
</style>
