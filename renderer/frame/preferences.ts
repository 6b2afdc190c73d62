import { useOsTheme } from 'naive-ui';
import { defineStore } from 'pinia';
import { computed, reactive, watch, watchEffect } from 'vue';
import type { Language } from '../../core/host/api/protocol.ts';
import type { Preferences } from '../../core/host/procedures/preferences.ts';
import { host } from '../host/connection.ts';
import { i18n } from './i18n.ts';

/** The host keeps these: the page's own storage would be lost with the port, which changes at each launch. */
export const usePreferences = defineStore('preferences', () => {
  const chosen = reactive<Preferences>({ language: 'system', theme: 'system' });
  const systemTheme = useOsTheme();
  const systemLanguage: Language = navigator.language.startsWith('ja') ? 'ja' : 'en';
  const language = computed(() => (chosen.language === 'system' ? systemLanguage : chosen.language));
  const isDark = computed(() => (chosen.theme === 'system' ? systemTheme.value : chosen.theme) === 'dark');

  async function load(): Promise<void> {
    Object.assign(chosen, await host.preferences.read());
    watch(chosen, () => host.preferences.write({ ...chosen }));
  }

  watchEffect(() => {
    i18n.global.locale.value = document.documentElement.lang = language.value;
    document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light';
  });

  return { chosen, language, isDark, load };
});
