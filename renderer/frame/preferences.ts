import { useOsTheme } from 'naive-ui';
import { defineStore } from 'pinia';
import { computed, reactive, watch, watchEffect } from 'vue';
import type { Preferences } from '../../core/host/procedures/preferences.ts';
import { languageOfLocale } from '../../core/support/i18n.ts';
import { host } from '../host/connection.ts';
import { speak } from './i18n.ts';

/** The host keeps these: the page's own storage would be lost with the port, which changes at each launch. */
export const usePreferences = defineStore('preferences', () => {
  const chosen = reactive<Preferences>({ language: 'system', theme: 'system', panes: {} });
  const systemTheme = useOsTheme();
  const systemLanguage = languageOfLocale(navigator.language);
  const language = computed(() => (chosen.language === 'system' ? systemLanguage : chosen.language));
  const isDark = computed(() => (chosen.theme === 'system' ? systemTheme.value : chosen.theme) === 'dark');

  async function load(): Promise<void> {
    Object.assign(chosen, await host.preferences.read());
    watch(chosen, () => host.preferences.write({ ...chosen }));
  }

  watch(language, speak, { immediate: true, flush: 'sync' });
  watchEffect(() => {
    document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light';
  });

  return { chosen, language, isDark, load };
});
