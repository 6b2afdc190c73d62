<script setup lang="ts">
import { NButton, NFlex } from 'naive-ui';
import type { Tie } from '../../core/model/model.ts';
import { TIE } from '../../core/model/settings.ts';
import { translate } from '../../core/support/i18n.ts';
import { useDocument } from '../document/store.ts';
import FactList from '../frame/FactList.vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useFrame } from '../frame/store.ts';
import { useSelection } from '../selection/store.ts';

const props = defineProps<{ tie: Tie; index: number }>();
const selection = useSelection();
selection.highlight(() => ({ kind: TIE.target, name: props.tie.surfaces[0] }));

function remove(): Promise<void> {
  useFrame().selected = 'ties';
  return useDocument().change((api) => api.ties.remove({ indices: [props.index] }));
}
</script>

<template>
  <PanelSection v-for="(name, k) in tie.surfaces" :key="k">
    <NFlex vertical size="small">
      <FactList :facts="[[translate(TIE.sides[k]), name]]" />
      <div>
        <NButton size="small" @click="selection.showInView({ kind: 'group', group: TIE.target, name })">{{
          t('ties.show')
        }}</NButton>
      </div>
    </NFlex>
  </PanelSection>
  <PanelSection>
    <NButton size="small" @click="remove">{{ t('conditions.remove') }}</NButton>
  </PanelSection>
</template>
