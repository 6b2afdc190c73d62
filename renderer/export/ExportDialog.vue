<script setup lang="ts">
import { NModal } from 'naive-ui';
import { t } from '../frame/i18n.ts';
import ExportChoices from './ExportChoices.vue';
import { useExport } from './store.ts';

const exporting = useExport();
</script>

<template>
  <NModal
    v-model:show="exporting.isOpen"
    preset="card"
    size="small"
    :title="t('export.title')"
    :aria-label="t('export.title')"
    style="width: 560px"
  >
    <ExportChoices />
  </NModal>
</template>
