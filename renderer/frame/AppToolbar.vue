<script setup lang="ts">
import { Languages, SunMoon } from '@lucide/vue';
import { NPopselect, type SelectOption } from 'naive-ui';
import { FEATURES } from '../features.ts';
import { useFolder } from '../folder/store.ts';
import { t } from './i18n.ts';
import KeyList from './KeyList.vue';
import { focusNextPane, onKey } from './keys.ts';
import logo from './logo.svg';
import { usePreferences } from './preferences.ts';
import ToolButton from './ToolButton.vue';

const { chosen } = usePreferences();
const folder = useFolder();
const items = FEATURES.flatMap((feature) => feature.toolbar ?? []);

onKey('F6', focusNextPane);

function choices(...values: string[]): SelectOption[] {
  return values.map((value) => ({ value, label: t(`frame.choices.${value}`) }));
}
</script>

<template>
  <header class="toolbar">
    <img :src="logo" alt="" width="20" height="20" />
    <strong>Kumiki</strong>
    <component :is="item" v-for="(item, index) in items" :key="index" />
    <span class="path muted" :title="folder.current?.path">{{ folder.current?.path }}</span>
    <NPopselect v-model:value="chosen.language" trigger="click" :options="choices('system', 'en', 'ja')">
      <ToolButton :icon="Languages" :label="t('frame.language')" />
    </NPopselect>
    <NPopselect v-model:value="chosen.theme" trigger="click" :options="choices('system', 'light', 'dark')">
      <ToolButton :icon="SunMoon" :label="t('frame.theme')" />
    </NPopselect>
    <KeyList />
  </header>
</template>

<style scoped>
.toolbar {
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
  padding: 6px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--chrome);
}

strong {
  margin-right: 12px;
  font-size: 15px;
}

.path {
  flex: 1;
  overflow: hidden;
  text-align: right;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
