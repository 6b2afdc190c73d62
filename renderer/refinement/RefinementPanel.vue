<script setup lang="ts">
import { NButton, NCheckbox } from 'naive-ui';
import { computed, reactive } from 'vue';
import { useDocument } from '../document/store.ts';
import { usePathChooser } from '../folder/path-chooser.ts';
import FaultAlert from '../forms/FaultAlert.vue';
import { useAttempt } from '../forms/use-attempt.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import LevelEstimate from './LevelEstimate.vue';
import { levelsOfRun } from './levels.ts';

const LEVELS = [0, 1, 2, 3, 4, 5, 6];

const document = useDocument();
const { fault, isBusy, attempt } = useAttempt();
const cad = computed(() => document.view?.project.cad);
const runLevels = computed(() => levelsOfRun(document.view));
const own = reactive({ levels: 1, hexahedra: false, smooth: false });
const levelOptions = computed(() =>
  LEVELS.map((value) => ({ value, label: value === 0 ? t('refinement.none') : String(value) })),
);

function setRunLevels(levels?: number): Promise<void> {
  const refine = levels === document.view?.files.refine ? null : levels;
  return document.edit({ kind: 'changeProject', changes: { refine } });
}

function chooseCad(): Promise<void> {
  const accept = (path: string): Promise<void> =>
    document.change((api) => api.refinement.chooseCad({ path }));
  return usePathChooser().ask({ kind: 'file', title: t('refinement.chooseCad'), accept });
}

function dropCad(): Promise<void> {
  return document.edit({ kind: 'changeProject', changes: { cad: null, cadPlacement: null } });
}

function refineMesh(): Promise<void> {
  return attempt(() => document.change((api) => api.refinement.refineMesh({ ...own })));
}
</script>

<template>
  <template v-if="document.view">
    <PanelSection :title="t('refinement.cad')">
      <p :class="{ muted: !cad }">{{ cad ?? t('refinement.noCad') }}</p>
      <div class="row">
        <NButton size="small" @click="chooseCad">{{
          t(cad ? 'refinement.replaceCad' : 'refinement.chooseCad')
        }}</NButton>
        <NButton v-if="cad" size="small" @click="dropCad">{{ t('refinement.dropCad') }}</NButton>
      </div>
    </PanelSection>
    <PanelSection :title="t('refinement.inRun')">
      <p class="muted">{{ t('refinement.inRunHint') }}</p>
      <ChoiceField
        :model-value="runLevels"
        :label="t('refinement.runLevels')"
        :options="levelOptions"
        @update:model-value="setRunLevels"
      />
      <LevelEstimate :levels="runLevels" purpose="solve" />
    </PanelSection>
    <PanelSection :title="t('refinement.own')">
      <ChoiceField v-model="own.levels" :label="t('refinement.ownLevels')" :options="levelOptions" />
      <p class="row">
        <NCheckbox v-model:checked="own.hexahedra">{{ t('refinement.hexahedra') }}</NCheckbox>
        <NCheckbox v-model:checked="own.smooth">{{ t('refinement.smooth') }}</NCheckbox>
      </p>
      <LevelEstimate :levels="own.levels" :hexahedra="own.hexahedra" purpose="mesh" />
      <NButton
        size="small"
        :loading="isBusy"
        :disabled="own.levels === 0 && !own.hexahedra"
        @click="refineMesh"
      >
        {{ t('refinement.refine') }}
      </NButton>
      <FaultAlert :fault="fault" />
    </PanelSection>
  </template>
</template>

<style scoped>
p {
  margin: 0 0 8px;
  overflow-wrap: anywhere;
}

.row {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 8px;
}
</style>
