import { shallowRef } from 'vue';
import { createI18n } from 'vue-i18n';
import type { Language } from '../../core/host/api/protocol.ts';
import { loadCatalogue } from '../../core/support/catalogues.ts';
import { type Catalogue, followCatalogue } from '../../core/support/i18n.ts';
import type { Messages } from './define-messages.ts';

const files = import.meta.glob<Record<Language, Messages>>('../*/messages.ts', {
  eager: true,
  import: 'default',
});

/** Each folder's messages go under its name: `run.cancel` is `cancel` in run/messages.ts. */
function messagesIn(language: Language): Messages {
  const folderOf = (path: string): string => (path.startsWith('./') ? 'frame' : path.split('/')[1]);
  return Object.fromEntries(Object.entries(files).map(([path, file]) => [folderOf(path), file[language]]));
}

export const i18n = createI18n<[Messages], Language, false>({
  legacy: false,
  locale: 'en',
  fallbackLocale: 'en',
  messages: { en: messagesIn('en'), ja: messagesIn('ja') },
});

// Whatever shows a text of core's reads this, and so is drawn again when it changes.
const coreCatalogue = shallowRef<Catalogue>({});
followCatalogue(() => coreCatalogue.value);

/** Sets the language of the window's texts, of core's, of the host's replies and of the shell's menu. */
export async function speak(language: Language): Promise<void> {
  i18n.global.locale.value = document.documentElement.lang = language;
  window.kumikiShell?.setLanguage(language);
  const catalogue = await loadCatalogue(language);
  if (i18n.global.locale.value === language) coreCatalogue.value = catalogue;
}

export function t(key: string, values: Record<string, string | number> = {}): string {
  return i18n.global.t(key, values);
}

/** For keys made from data, which may have no message. */
export function translatedOr(key: string, fallback: string): string {
  return i18n.global.te(key) ? t(key) : fallback;
}
