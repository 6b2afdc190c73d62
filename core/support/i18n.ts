/** English messages to their translations. `{0}`, `{1}`, ... stand for the values of a template. */
export type Catalogue = Readonly<Record<string, string>>;

let catalogue: Catalogue = {};

export function setCatalogue(translations: Catalogue): void {
  catalogue = translations;
}

/** Translates a label that was marked with {@link label}. */
export function translate(english: string): string {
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
