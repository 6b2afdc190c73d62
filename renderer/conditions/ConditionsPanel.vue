<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { NAlert, NButton, NCheckbox, NFlex } from 'naive-ui';
import { CONDITIONS } from '../../core/model/conditions/registry.ts';
import { translate } from '../../core/support/i18n.ts';
import { useDocument } from '../document/store.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useConditions } from './store.ts';

const document = useDocument();
const conditions = useConditions();

const OFFERS = CONDITIONS.flatMap((description) =>
  [...(description.presets ?? []), undefined].map((preset) => ({
    description,
    preset,
    label: (preset ?? description).label,
  })),
);
const MENU = Map.groupBy(OFFERS, ({ description }) => description.role);

function settle(groupId: number, keep: 'total' | 'rows'): Promise<void> {
  return document.change((api) => api.conditions.settle({ groupId, keep }));
}
</script>

<template>
  <PanelSection v-for="{ groupId, target } in conditions.overridden" :key="groupId">
    <NAlert type="warning" :show-icon="false">
      <p>{{ t('conditions.overridden', { target }) }}</p>
      <NFlex size="small">
        <NButton size="small" @click="settle(groupId, 'rows')">{{ t('conditions.keepRows') }}</NButton>
        <NButton size="small" @click="settle(groupId, 'total')">{{ t('conditions.keepTotal') }}</NButton>
      </NFlex>
    </NAlert>
  </PanelSection>
  <PanelSection v-for="[role, offers] in MENU" :key="role" :title="t(`conditions.add.${role}`)">
    <NButton
      v-for="{ description, preset, label } in offers"
      :key="label"
      class="offer"
      size="small"
      quaternary
      block
      @click="conditions.begin(description, preset)"
    >
      <template #icon><Plus :size="15" /></template>
      {{ translate(label) }}
    </NButton>
  </PanelSection>
  <PanelSection>
    <NCheckbox v-model:checked="conditions.areDrawn">{{ t('conditions.draw') }}</NCheckbox>
  </PanelSection>
</template>

<style scoped>
.offer {
  justify-content: flex-start;
}

p {
  margin: 0 0 8px;
}
</style>
