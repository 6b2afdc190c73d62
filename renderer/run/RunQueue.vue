<script setup lang="ts">
import { X } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { usePathChooser } from '../folder/path-chooser.ts';
import { useFolder } from '../folder/store.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import ToolButton from '../frame/ToolButton.vue';
import { host } from '../host/connection.ts';
import { useRun } from './store.ts';

const folder = useFolder();
const run = useRun();

async function enqueue(path: string): Promise<void> {
  const { id } = await host.runs.admit({ path });
  // The open folder may have edits to save first.
  if (id === folder.current?.id) await run.start();
  else await host.runs.start({ folder: id });
}

function chooseFolder(): Promise<void> {
  const start = folder.current?.path;
  return usePathChooser().ask({ kind: 'folder', title: t('run.queue.other'), start, accept: enqueue });
}
</script>

<template>
  <PanelSection :title="t('run.queue.title')">
    <ol :aria-label="t('run.queue.title')">
      <li v-for="{ id, name, path, isRunning } in run.queue" :key="id">
        <span class="name" :title="path">{{ name }}</span>
        <span class="muted">{{ t(isRunning ? 'run.states.running' : 'run.states.waiting') }}</span>
        <ToolButton
          :icon="X"
          :label="t(isRunning ? 'run.queue.stop' : 'run.queue.remove', { name })"
          @click="host.runs.remove({ run: id })"
        />
      </li>
    </ol>
    <div class="actions">
      <NButton size="small" @click="chooseFolder">{{ t('run.queue.other') }}</NButton>
      <NButton v-if="run.isRunning" size="small" :disabled="run.isWaiting" @click="run.start()">
        {{ t('run.queue.again') }}
      </NButton>
    </div>
  </PanelSection>
</template>

<style scoped>
ol {
  margin: 0 0 4px;
  padding: 0;
}

li,
.actions {
  display: flex;
  align-items: center;
  gap: 8px;
}

.actions {
  flex-wrap: wrap;
}

.name {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
