export interface Messages {
  [key: string]: string | Messages;
}

/** A feature's `messages.ts` exports this as its default. The types hold both languages to the same keys. */
export function defineMessages<English extends Messages>(
  en: English,
  ja: NoInfer<English>,
): { en: English; ja: English } {
  return { en, ja };
}
