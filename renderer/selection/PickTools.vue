<script setup lang="ts">
import { CircleDot, Cuboid, Ruler, Square } from '@lucide/vue';
import type { GroupKind } from '../../core/mesh/mesh-builder.ts';
import { t } from '../frame/i18n.ts';
import ToggleTool from '../viewport/ToggleTool.vue';
import { useMeasure } from './measure.ts';
import { useSelection } from './store.ts';

const MODES = [
  ['node', CircleDot],
  ['surface', Square],
  ['element', Cuboid],
] satisfies [GroupKind, unknown][];

const selection = useSelection();
const measure = useMeasure();
</script>

<template>
  <div class="view-card tools">
    <ToggleTool
      v-for="[kind, icon] in MODES"
      :key="kind"
      :icon="icon"
      :label="t(`selection.pick.${kind}`)"
      :pressed="selection.mode === kind"
      @click="selection.mode === kind ? selection.stop() : selection.setMode(kind)"
    />
    <ToggleTool
      :icon="Ruler"
      :label="t('selection.measure.title')"
      :pressed="measure.isOn"
      @click="measure.toggle"
    />
  </div>
</template>

<style scoped>
.tools {
  top: 44px;
  left: 8px;
  display: flex;
  flex-direction: column;
}
</style>
