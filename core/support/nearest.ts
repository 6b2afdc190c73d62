import { closest } from 'fastest-levenshtein';
import { t } from './i18n.ts';

/** The known word that is the fewest edits away, in any letter case. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  const byUpperCase = new Map([...known].map((name) => [name.toUpperCase(), name]));
  if (byUpperCase.size === 0) return undefined;
  return byUpperCase.get(closest(word.toUpperCase(), [...byUpperCase.keys()]));
}

/** Adds the nearest known word to a message about an unknown one. */
export function withNearest(message: string, word: string, known: Iterable<string>): string {
  const candidate = nearest(word, known);
  return candidate === undefined ? message : t`${message}; the nearest known one is ${candidate}`;
}
