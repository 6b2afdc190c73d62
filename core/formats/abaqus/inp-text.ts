import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';

/** CalculiX reads no more of a number, or of a name. */
const NUMBER_WIDTH = 20;
const NAME_BYTES = 78;

/** The shortest exact text, or as many digits as fit. */
export function real(value: number): string {
  let text = String(value);
  if (text.length > NUMBER_WIDTH) text = text.replace(/^(-?)0\./, '$1.');
  for (let decimals = 15; text.length > NUMBER_WIDTH; decimals--) text = value.toExponential(decimals);
  return text;
}

/** Spells names so that the format holds them, and so that they stay apart when CalculiX drops blanks and case. */
export class Names {
  readonly #spellings = new Map<string, string>();
  readonly #taken = new Set<string>();
  readonly #reporter: Reporter;

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  of(kind: string, name: string): string {
    const key = `${kind} ${name.toUpperCase()}`;
    let spelling = this.#spellings.get(key);
    if (spelling === undefined) this.#spellings.set(key, (spelling = this.#spell(kind, name)));
    return spelling;
  }

  #spell(kind: string, name: string): string {
    const letters = [...name.trim().replace(/[,"=*\p{Cc}]/gu, '_')];
    while (Buffer.byteLength(letters.join('')) > NAME_BYTES - 4) letters.pop();
    const stem = letters.join('');
    const asRead = (text: string): string => `${kind} ${text.replace(/\s/g, '').toUpperCase()}`;
    let free = stem;
    for (let k = 2; this.#taken.has(asRead(free)); k++) free = `${stem}_${k}`;
    this.#taken.add(asRead(free));
    if (free !== name) this.#reporter.warn(t`the name ${name} is written as ${free}`);
    return /\s/.test(free) ? `"${free}"` : free;
  }
}
