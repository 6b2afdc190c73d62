<script setup lang="ts">
// A path that is typed, or whose folder is chosen in the browser. Its last part stays then.
import { NButton, NFormItem, NInput, NInputGroup } from 'naive-ui';
import { t } from '../frame/i18n.ts';
import { usePathChooser } from './path-chooser.ts';

const { label } = defineProps<{ label: string }>();
const path = defineModel<string>({ required: true });

function browse(): Promise<void> {
  const [, start, name] = /^(.*[\\/])?(.*)$/.exec(path.value) ?? [];
  const accept = (folder: string): void => {
    path.value = folder.replace(/[\\/]?$/, folder.startsWith('/') ? '/' : '\\') + name;
  };
  return usePathChooser().ask({ kind: 'folder', title: label, start, accept });
}
</script>

<template>
  <NFormItem :label="label" size="small">
    <NInputGroup>
      <NInput v-model:value="path" placeholder="" :input-props="{ 'aria-label': label }" />
      <NButton @click="browse">{{ t('folder.browse') }}</NButton>
    </NInputGroup>
  </NFormItem>
</template>
