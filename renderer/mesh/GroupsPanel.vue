<script setup lang="ts">
import { MousePointerClick } from '@lucide/vue';
import type { GroupKind } from '../../core/mesh/mesh-builder.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import ToolButton from '../frame/ToolButton.vue';
import { useSelection } from '../selection/store.ts';

defineProps<{ kind: GroupKind }>();
const selection = useSelection();
</script>

<template>
  <PanelSection>
    <p class="muted">{{ t('mesh.group.hint') }}</p>
    <ToolButton
      :icon="MousePointerClick"
      labelled
      :label="t('mesh.group.add')"
      @click="selection.start(kind, { tool: kind === 'element' ? 'box' : 'flood' })"
    />
  </PanelSection>
</template>

<style scoped>
p {
  margin: 0 0 6px;
}
</style>
