<script setup lang="ts">
import { NModal } from 'naive-ui';
import { t } from '../../frame/i18n.ts';
import LibraryBrowser from './LibraryBrowser.vue';
import { useLibrary } from './store.ts';

const library = useLibrary();
</script>

<template>
  <NModal
    v-model:show="library.isOpen"
    preset="card"
    size="small"
    :title="t('materials.library.title')"
    :aria-label="t('materials.library.title')"
    :mask-closable="false"
    :close-on-esc="!library.isEditing"
    :closable="false"
    style="width: min(1040px, 94vw)"
  >
    <LibraryBrowser />
  </NModal>
</template>
