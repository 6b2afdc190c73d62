import type { Catalogue, Language } from './i18n.ts';

/** The sources are in English, which therefore loads nothing. */
export async function loadCatalogue(language: Language): Promise<Catalogue> {
  return language === 'ja' ? (await import('./ja/index.ts')).JAPANESE : {};
}
