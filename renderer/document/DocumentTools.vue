<script setup lang="ts">
import { Redo2, Save, Undo2 } from '@lucide/vue';
import { NDivider } from 'naive-ui';
import { computed } from 'vue';
import { t } from '../frame/i18n.ts';
import ToolButton from '../frame/ToolButton.vue';
import { useDocument } from './store.ts';

const document = useDocument();
const isUnsaved = computed(() => document.view?.isSaved === false);
</script>

<template>
  <span class="save">
    <ToolButton
      :icon="Save"
      :label="t('document.save')"
      aria-keyshortcuts="Control+S"
      :disabled="!document.view"
      @click="document.save()"
    />
    <span v-if="isUnsaved" class="mark" role="img" :aria-label="t('document.unsaved')" />
  </span>
  <ToolButton
    :icon="Undo2"
    :label="t('document.undo')"
    aria-keyshortcuts="Control+Z"
    :disabled="!document.view?.canUndo"
    @click="document.undo()"
  />
  <ToolButton
    :icon="Redo2"
    :label="t('document.redo')"
    aria-keyshortcuts="Control+Y"
    :disabled="!document.view?.canRedo"
    @click="document.redo()"
  />
  <NDivider vertical />
</template>

<style scoped>
.save {
  position: relative;
  display: flex;
}

.mark {
  position: absolute;
  top: 1px;
  right: 3px;
  width: 9px;
  height: 9px;
  border-radius: 50%;
  background: #e08a1e;
  pointer-events: none;
}
</style>
