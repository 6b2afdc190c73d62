<script setup lang="ts">
import { NButton, useDialog } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import PathField from '../folder/PathField.vue';
import { useFolder } from '../folder/store.ts';
import FaultAlert from '../forms/FaultAlert.vue';
import { useAttempt } from '../forms/use-attempt.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import { t } from '../frame/i18n.ts';
import { useQuery } from '../host/use-query.ts';
import { useLog } from '../log/store.ts';

const folder = useFolder();
const dialog = useDialog();
const { fault, isBusy, attempt } = useAttempt();
const formats = useQuery(() => folder.current?.api.operations.formats());
const options = computed(() =>
  (formats.value ?? []).map(({ name, title, extension }) => ({
    value: name,
    label: `${title} (${extension})`,
  })),
);
const format = ref('vtu');
const home = folder.current?.path ?? '';
const path = ref(`${home}${home.startsWith('/') ? '/' : '\\'}exported`);

watch([format, formats], () => {
  const chosen = formats.value?.find(({ name }) => name === format.value) ?? formats.value?.at(0);
  if (!chosen) return;
  format.value = chosen.name;
  path.value = path.value.replace(/(\.[^.\\/]*)?$/, chosen.extension);
});

async function write(overwrite: boolean): Promise<void> {
  const file = { path: path.value, format: format.value, overwrite };
  const outcome = await folder.current?.api.operations.export(file);
  if (outcome === 'written')
    useLog().add({ level: 'info', message: t('operations.export.written', { path: file.path }) });
  if (outcome !== 'exists') return;
  dialog.warning({
    title: t('operations.export.title'),
    content: t('operations.export.exists', { path: file.path }),
    positiveText: t('operations.export.replace'),
    negativeText: t('import.cancel'),
    onPositiveClick: () => attempt(() => write(true)),
  });
}
</script>

<template>
  <ChoiceField v-model="format" :label="t('import.format')" :options="options" />
  <PathField v-model="path" :label="t('operations.export.file')" />
  <NButton size="small" :loading="isBusy" @click="attempt(() => write(false))">{{
    t('operations.export.title')
  }}</NButton>
  <FaultAlert :fault="fault" />
</template>
