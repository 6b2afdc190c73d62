<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { useFolder } from '../folder/store.ts';
import { t } from '../frame/i18n.ts';
import ToolButton from '../frame/ToolButton.vue';
import { useExport } from './store.ts';

const folder = useFolder();
const exporting = useExport();
</script>

<template>
  <ToolButton
    :icon="FileDown"
    :label="t('export.title')"
    labelled
    :disabled="!folder.loaded"
    @click="exporting.isOpen = true"
  />
</template>
