<script setup lang="ts">
import { NButton } from 'naive-ui';
import { useDocument } from '../document/store.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useFrame } from '../frame/store.ts';
import { changeSteps } from './steps.ts';

const document = useDocument();

async function add(): Promise<void> {
  await changeSteps((steps) => [...steps, { ...steps[steps.length - 1], place: undefined }]);
  useFrame().selected = `steps/${(document.model?.steps.length ?? 1) - 1}`;
}
</script>

<template>
  <PanelSection>
    <p class="muted">{{ t('analysis.aboutSteps') }}</p>
    <NButton size="small" @click="add">{{ t('analysis.addStep') }}</NButton>
  </PanelSection>
</template>

<style scoped>
p {
  margin: 0 0 10px;
}
</style>
