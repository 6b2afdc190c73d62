<script setup lang="ts">
import { NAlert, NSpin } from 'naive-ui';
import { t } from '../frame/i18n.ts';
import FaultText from '../log/FaultText.vue';
import { useFolder } from './store.ts';

const folder = useFolder();
</script>

<template>
  <NSpin v-if="folder.isReading && !folder.loaded" class="status" :description="t('folder.reading')" />
  <NAlert v-else-if="folder.fault" class="status" type="error" :title="t('folder.unreadable')">
    <FaultText :fault="folder.fault" />
  </NAlert>
</template>

<style scoped>
.status {
  position: absolute;
  top: 50%;
  left: 50%;
  max-width: 80%;
  transform: translate(-50%, -50%);
}
</style>
