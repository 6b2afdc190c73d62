// Which language a Node thread speaks.
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { loadCatalogue } from './catalogues.ts';
import { type Catalogue, followCatalogue, type Language, languageOfLocale } from './i18n.ts';

const INHERITED = 'kumiki-language';

interface Speech {
  readonly language: Language;
  readonly catalogue: Catalogue;
}

const ofRequest = new AsyncLocalStorage<Speech>();
let ofThread: Speech = { language: 'en', catalogue: {} };
const current = (): Speech => ofRequest.getStore() ?? ofThread;
followCatalogue(() => current().catalogue);

/** For what keeps messages, or gets them from a library. */
export function currentLanguage(): Language {
  return current().language;
}

/** KUMIKI_LANG, else the system's: Node takes that from LC_ALL, LC_MESSAGES and LANG, or asks Windows. */
export function languageOfEnvironment(): Language {
  return languageOfLocale(process.env.KUMIKI_LANG || navigator.language);
}

/** Sets the language of this thread, and of the threads that it starts from now on. */
export async function speak(language: Language): Promise<void> {
  ofThread = { language, catalogue: await loadCatalogue(language) };
  setEnvironmentData(INHERITED, language);
}

/** As `speak` last set it, here or in the thread that started this one. */
export function spokenLanguage(): Language {
  return (getEnvironmentData(INHERITED) as Language | undefined) ?? 'en';
}

/** For the entry of a thread: speaks as the one that started it. */
export async function inheritLanguage(): Promise<void> {
  await speak(spokenLanguage());
}

/** Runs work, and all that it sets going on this thread, in a language of its own. */
export async function inLanguage<Result>(language: Language, work: () => Promise<Result>): Promise<Result> {
  return ofRequest.run({ language, catalogue: await loadCatalogue(language) }, work);
}
