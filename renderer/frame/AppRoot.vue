<script setup lang="ts">
import { darkTheme, enUS, jaJP, NAlert, NConfigProvider, NDialogProvider } from 'naive-ui';
import { FEATURES } from '../features.ts';
import StartPage from '../folder/StartPage.vue';
import { useFolder } from '../folder/store.ts';
import { connect, isDisconnected } from '../host/connection.ts';
import AppToolbar from './AppToolbar.vue';
import { t } from './i18n.ts';
import { usePreferences } from './preferences.ts';
import { DARK_OVERRIDES, LIGHT_OVERRIDES } from './theme.ts';
import WorkArea from './WorkArea.vue';

const preferences = usePreferences();
const folder = useFolder();
const dialogs = FEATURES.flatMap((feature) => feature.dialogs ?? []);

for (const feature of FEATURES) feature.setup?.();
void connect().then(preferences.load).then(folder.openFirst);
</script>

<template>
  <NConfigProvider
    class="pane"
    :theme="preferences.isDark ? darkTheme : null"
    :theme-overrides="preferences.isDark ? DARK_OVERRIDES : LIGHT_OVERRIDES"
    :locale="preferences.language === 'ja' ? jaJP : enUS"
    :style="{ font: `13px/1.5 ${LIGHT_OVERRIDES.common?.fontFamily}` }"
  >
    <NDialogProvider>
      <AppToolbar />
      <NAlert v-if="isDisconnected" type="error" :bordered="false">{{ t('frame.disconnected') }}</NAlert>
      <main class="pane-body">
        <WorkArea v-if="folder.current" />
        <StartPage v-else-if="folder.hasStarted" />
      </main>
      <component :is="dialog" v-for="(dialog, index) in dialogs" :key="index" />
    </NDialogProvider>
  </NConfigProvider>
</template>
