<script setup lang="ts">
import { CircleCheck, CircleX, TriangleAlert } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, watchEffect } from 'vue';
import type { Finding } from '../../core/engines/checks/finding.ts';
import { useFolder } from '../folder/store.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useFrame } from '../frame/store.ts';
import FaultText from '../log/FaultText.vue';
import { leadTo } from './lead-to.ts';
import { useChecklist } from './store.ts';

const MOST_SHOWN = 50;

const [folder, frame, checklist] = [useFolder(), useFrame(), useChecklist()];
watchEffect(() => checklist.refresh());
const shown = computed(() => checklist.findings?.slice(0, MOST_SHOWN) ?? []);
const unshown = computed(() => (checklist.findings?.length ?? 0) - shown.value.length);

const isInView = ({ subject }: Finding): boolean => subject?.kind === 'element' || subject?.kind === 'group';
</script>

<template>
  <PanelSection v-if="folder.loaded" :title="t('checklist.title')" :aria-label="t('checklist.title')">
    <p v-if="!checklist.findings" class="muted">{{ t('checklist.checking') }}</p>
    <p v-else-if="shown.length === 0"><CircleCheck :size="15" /> {{ t('checklist.ready') }}</p>
    <p v-else-if="shown[0].severity === 'error'" class="error" role="alert">{{ t('checklist.blocked') }}</p>
    <ul>
      <li v-for="(finding, index) in shown" :key="index">
        <component
          :is="finding.severity === 'error' ? CircleX : TriangleAlert"
          :class="finding.severity"
          :size="15"
          role="img"
          :aria-hidden="false"
          :aria-label="t(`checklist.${finding.severity}`)"
        />
        <div>
          <FaultText
            :fault="{
              message: finding.message,
              place: finding.file ? { file: finding.file, line: finding.line } : undefined,
            }"
          />
          <NButton v-if="finding.subject" size="small" text type="primary" @click="leadTo(finding.subject)">
            {{ t(isInView(finding) ? 'checklist.show' : 'checklist.open') }}
          </NButton>
          <NButton
            v-if="finding.rule === 'sections' && isInView(finding)"
            size="small"
            text
            type="primary"
            @click="frame.selected = 'materials'"
          >
            {{ t('checklist.open') }}
          </NButton>
        </div>
      </li>
    </ul>
    <p v-if="unshown > 0" class="muted">{{ t('checklist.more', { count: unshown }) }}</p>
  </PanelSection>
</template>

<style scoped>
p,
li {
  display: flex;
  gap: 6px;
  margin: 4px 0;
}

svg {
  flex: none;
  margin-top: 3px;
}

ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

button {
  margin-right: 12px;
}

.error {
  color: var(--error);
}

.warning {
  color: var(--warning);
}
</style>
