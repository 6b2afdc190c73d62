<script setup lang="ts">
import { onScopeDispose, shallowRef } from 'vue';
import { injectViewport } from './use-viewport.ts';

const AXES = [
  { name: 'X', colour: '#d9534f' },
  { name: 'Y', colour: '#3d9e57' },
  { name: 'Z', colour: '#3f85d6' },
];

const camera = injectViewport().renderer.getActiveCamera();
const matrix = shallowRef(camera.getViewMatrix());
const subscription = camera.onModified(() => void (matrix.value = camera.getViewMatrix()));
onScopeDispose(() => subscription.unsubscribe());
</script>

<template>
  <svg viewBox="-44 -44 88 88" aria-hidden="true">
    <g v-for="({ name, colour }, axis) in AXES" :key="name" :fill="colour">
      <line :x2="28 * matrix[axis]" :y2="-28 * matrix[4 + axis]" :stroke="colour" stroke-width="2" />
      <text :x="37 * matrix[axis]" :y="-37 * matrix[4 + axis]">{{ name }}</text>
    </g>
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  bottom: 4px;
  left: 4px;
  width: 88px;
  font-size: 11px;
  font-weight: 600;
  pointer-events: none;
  text-anchor: middle;
}

text {
  dominant-baseline: central;
}
</style>
