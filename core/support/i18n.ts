export const LANGUAGES = ['en', 'ja'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Takes `ja`, `ja-JP` or `ja_JP.UTF-8`. A language with no catalogue gets English. */
export function languageOfLocale(locale: string): Language {
  const [code] = locale.toLowerCase().split(/[^a-z]/);
  return LANGUAGES.find((language) => language === code) ?? 'en';
}

/** English messages to their translations. `{0}`, `{1}`, ... stand for the values of a template. */
export type Catalogue = Readonly<Record<string, string>>;

let currentCatalogue = (): Catalogue => ({});

/** `source` is asked at every message, so it may depend on the request at hand, or on a reactive value. */
export function followCatalogue(source: () => Catalogue): void {
  currentCatalogue = source;
}

/** Translates a label that was marked with {@link label}. */
export function translate(english: string): string {
  const catalogue = currentCatalogue();
  return Object.hasOwn(catalogue, english) ? catalogue[english] : english;
}

/** Marks a constant for translation where it is shown, since the language may change after it is defined. */
export function label(english: string): string {
  return english;
}

/** The tag of every sentence that a user reads: t`unknown group ${name}`. */
export function t(parts: TemplateStringsArray, ...values: readonly (string | number)[]): string {
  const english = parts.reduce((text, part, index) => `${text}{${index - 1}}${part}`);
  return translate(english).replace(/\{(\d+)\}/g, (_, index: string) => String(values[Number(index)]));
}
