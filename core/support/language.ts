// Which language a Node thread speaks.
import { AsyncLocalStorage } from 'node:async_hooks';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { loadCatalogue } from './catalogues.ts';
import { type Catalogue, followCatalogue, type Language, languageOfLocale } from './i18n.ts';

const INHERITED = 'kumiki-language';

const ofRequest = new AsyncLocalStorage<Catalogue>();
let ofThread: Catalogue = {};
followCatalogue(() => ofRequest.getStore() ?? ofThread);

/** KUMIKI_LANG, else the system's: Node takes that from LC_ALL, LC_MESSAGES and LANG, or asks Windows. */
export function languageOfEnvironment(): Language {
  return languageOfLocale(process.env.KUMIKI_LANG || navigator.language);
}

/** Sets the language of this thread, and of the threads that it starts from now on. */
export async function speak(language: Language): Promise<void> {
  ofThread = await loadCatalogue(language);
  setEnvironmentData(INHERITED, language);
}

/** For the entry of a thread or a process: speaks as the thread that started it, else as the environment says. */
export async function inheritLanguage(): Promise<void> {
  await speak((getEnvironmentData(INHERITED) as Language | undefined) ?? languageOfEnvironment());
}

/** Runs work, and all that it sets going on this thread, in a language of its own. */
export async function inLanguage<Result>(language: Language, work: () => Promise<Result>): Promise<Result> {
  return ofRequest.run(await loadCatalogue(language), work);
}
