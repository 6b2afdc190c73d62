<script setup lang="ts">
import { FlipHorizontal2 } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, shallowRef } from 'vue';
import type { Clip } from '../../core/host/api/surface.ts';
import { formatNumber } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import { useMesh } from '../mesh/store.ts';
import ToggleTool from './ToggleTool.vue';
import { clipThroughMiddle, setClip } from './visibility.ts';

const STEPS = 200;
const props = defineProps<{ initial: Clip }>();
const mesh = useMesh();
const wanted = shallowRef(props.initial);
const span = computed(() => {
  const { axis } = wanted.value;
  return { min: mesh.summary?.bounds.min[axis] ?? 0, max: mesh.summary?.bounds.max[axis] ?? 1 };
});
const step = computed(() => (span.value.max - span.value.min) / STEPS);
let isSending = false;

/** A dragged slider outruns the host, which is given only the latest plane. */
async function move(plane: Clip): Promise<void> {
  wanted.value = plane;
  if (isSending) return;
  isSending = true;
  try {
    for (let sent; sent !== wanted.value;) await setClip((sent = wanted.value));
  } finally {
    isSending = false;
  }
}

function slide(event: Event): Promise<void> {
  const steps = (event.target as HTMLInputElement).valueAsNumber;
  return move({ ...wanted.value, position: span.value.min + steps * step.value });
}
</script>

<template>
  <div class="view-card clip" role="group" :aria-label="t('viewport.clip.title')">
    <NButton
      v-for="(name, axis) in ['X', 'Y', 'Z']"
      :key="name"
      size="small"
      :quaternary="wanted.axis !== axis"
      :secondary="wanted.axis === axis"
      :type="wanted.axis === axis ? 'primary' : 'default'"
      :aria-label="t('viewport.clip.axis', { axis: name })"
      :aria-pressed="wanted.axis === axis"
      @click="move(clipThroughMiddle(axis))"
    >
      {{ name }}
    </NButton>
    <input
      type="range"
      :max="STEPS"
      :value="step > 0 ? (wanted.position - span.min) / step : 0"
      :aria-label="t('viewport.clip.position')"
      :aria-valuetext="formatNumber(wanted.position)"
      @input="slide"
    />
    <output>{{ formatNumber(wanted.position) }}</output>
    <ToggleTool
      :icon="FlipHorizontal2"
      :label="t('viewport.clip.flip')"
      :pressed="wanted.isFlipped"
      @click="move({ ...wanted, isFlipped: !wanted.isFlipped })"
    />
  </div>
</template>

<style scoped>
.clip {
  top: 44px;
  left: 54px;
  display: flex;
  align-items: center;
}

output {
  min-width: 52px;
  text-align: center;
}
</style>
