<script setup lang="ts">
import { ArrowUp, Folder } from '@lucide/vue';
import { NAlert, NButton, NEmpty, NInput, NModal, NTag } from 'naive-ui';
import { ref, shallowRef, watch } from 'vue';
import type { Fault } from '../../core/host/api/protocol.ts';
import { t } from '../frame/i18n.ts';
import ToolButton from '../frame/ToolButton.vue';
import { host } from '../host/connection.ts';
import FaultText from '../log/FaultText.vue';
import { faultOf } from '../log/store.ts';
import { useFolder } from './store.ts';

const folder = useFolder();
const listing = shallowRef<Awaited<ReturnType<typeof host.folders.browse>>>();
const typedPath = ref('');
const fault = shallowRef<Fault>();

function showFault(error: unknown): void {
  fault.value = faultOf(error);
}

async function browse(path?: string): Promise<void> {
  const typedBefore = typedPath.value;
  try {
    listing.value = await host.folders.browse({ path });
    if (typedPath.value === typedBefore) typedPath.value = listing.value.path;
    fault.value = undefined;
  } catch (error) {
    showFault(error);
  }
}

watch(
  () => folder.isBrowsing,
  (isBrowsing) => isBrowsing && browse(folder.current?.path),
);
</script>

<template>
  <NModal v-model:show="folder.isBrowsing" preset="card" :title="t('folder.open')" style="width: 620px">
    <div class="address">
      <ToolButton
        :icon="ArrowUp"
        :label="t('folder.up')"
        :disabled="!listing?.parent"
        @click="browse(listing?.parent)"
      />
      <NInput
        v-model:value="typedPath"
        size="small"
        placeholder=""
        :input-props="{ 'aria-label': t('folder.path') }"
        @keydown.enter="browse(typedPath)"
      />
    </div>
    <NAlert v-if="fault" type="error"><FaultText :fault="fault" /></NAlert>
    <div class="folders">
      <NButton
        v-for="child in listing?.children"
        :key="child.path"
        quaternary
        block
        @click="browse(child.path)"
      >
        <template #icon><Folder :size="16" /></template>
        {{ child.name }}
        <NTag v-if="child.isWorkFolder" size="small" type="primary">{{ t('folder.workFolder') }}</NTag>
      </NButton>
      <NEmpty v-if="listing?.children.length === 0" :description="t('folder.empty')" :show-icon="false" />
    </div>
    <template #footer>
      <div class="actions">
        <NTag v-if="listing?.isWorkFolder" size="small" type="primary">{{ t('folder.workFolder') }}</NTag>
        <NButton type="primary" :disabled="!typedPath" @click="folder.open(typedPath).catch(showFault)">
          {{ t('folder.openThis') }}
        </NButton>
      </div>
    </template>
  </NModal>
</template>

<style scoped>
.address,
.actions {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;
}

.folders {
  height: 300px;
  overflow: auto;
  border: 1px solid var(--border);
}

.folders,
.n-alert,
.n-empty {
  margin-top: 8px;
}

.folders .n-button {
  justify-content: flex-start;
}

.n-tag {
  margin-left: 8px;
}
</style>
