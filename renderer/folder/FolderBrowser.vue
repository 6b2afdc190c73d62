<script setup lang="ts">
import { ArrowUp, File, Folder } from '@lucide/vue';
import { type InputInst, NAlert, NButton, NEmpty, NInput, NModal, NTag } from 'naive-ui';
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { Fault } from '../../core/host/api/protocol.ts';
import { t } from '../frame/i18n.ts';
import ToolButton from '../frame/ToolButton.vue';
import { host } from '../host/connection.ts';
import FaultText from '../log/FaultText.vue';
import { faultOf } from '../log/store.ts';
import { usePathChooser } from './path-chooser.ts';

const chooser = usePathChooser();
const wantsFile = computed(() => chooser.request?.kind === 'file');
const listing = shallowRef<Awaited<ReturnType<typeof host.folders.browse>>>();
const typedPath = ref('');
const address = useTemplateRef<InputInst>('address');
const fault = shallowRef<Fault>();

function showFault(error: unknown): void {
  fault.value = faultOf(error);
}

async function browse(path?: string): Promise<void> {
  const typedBefore = typedPath.value;
  try {
    listing.value = await host.folders.browse({ path, files: wantsFile.value });
    if (typedPath.value === typedBefore) typedPath.value = listing.value.path;
    fault.value = undefined;
  } catch (error) {
    showFault(error);
  }
}

async function accept(path: string): Promise<void> {
  await chooser.accept(path).catch(showFault);
}

/** A typed path may be a folder to look in, or the file itself. */
async function enter(): Promise<void> {
  const path = typedPath.value;
  await browse(path);
  if (wantsFile.value && fault.value) await accept(path);
}

/** The first path may arrive just as typing begins, so it is selected, and what is typed replaces it. */
async function start(): Promise<void> {
  await browse(chooser.request?.start ?? listing.value?.path);
  await nextTick();
  if (typedPath.value === listing.value?.path) address.value?.select();
}

watch(
  () => chooser.isOpen,
  (isOpen) => isOpen && start(),
);
</script>

<template>
  <NModal
    v-model:show="chooser.isOpen"
    preset="card"
    :title="chooser.request?.title"
    :aria-label="chooser.request?.title"
    style="width: 620px"
  >
    <div class="address">
      <ToolButton
        :icon="ArrowUp"
        :label="t('folder.up')"
        :disabled="!listing?.parent"
        @click="browse(listing?.parent)"
      />
      <NInput
        ref="address"
        v-model:value="typedPath"
        size="small"
        placeholder=""
        :input-props="{ 'aria-label': t('folder.path') }"
        @keydown.enter="enter"
      />
    </div>
    <NAlert v-if="fault" type="error"><FaultText :fault="fault" /></NAlert>
    <div class="folders">
      <NButton
        v-for="child in listing?.children"
        :key="child.path"
        quaternary
        block
        @click="child.isFile ? accept(child.path) : browse(child.path)"
      >
        <template #icon><component :is="child.isFile ? File : Folder" :size="16" /></template>
        {{ child.name }}
        <NTag v-if="child.isWorkFolder" size="small" type="primary">{{ t('folder.workFolder') }}</NTag>
      </NButton>
      <NEmpty v-if="listing?.children.length === 0" :description="t('folder.empty')" :show-icon="false" />
    </div>
    <template #footer>
      <div class="actions">
        <NTag v-if="listing?.isWorkFolder" size="small" type="primary">{{ t('folder.workFolder') }}</NTag>
        <NButton type="primary" :disabled="!typedPath" @click="accept(typedPath)">
          {{ chooser.request?.action }}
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
