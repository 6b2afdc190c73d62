import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { parseDecimal, parseInteger } from './decimal.ts';
import type { LineReader } from './line-reader.ts';

const SPACE = 32;
const COMMA = 44;
const ZERO = 48;
const NINE = 57;
export const MAX_ID = 2 ** 31 - 1;

/** As much of a user's text as a message should quote. */
export function excerpt(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

export function notANumber(text: string, place: Place): UserError {
  if (text === '') return new UserError(t`a number is missing`, place);
  return new UserError(t`"${excerpt(text)}" is not a number`, place);
}

export function notAnId(text: string, place: Place): UserError {
  if (text === '') return new UserError(t`a number is missing`, place);
  return new UserError(t`"${excerpt(text)}" is not a whole number from 1 to ${MAX_ID}`, place);
}

/**
 * Walks the fields of a reader's current line. A comma or blanks part them; between two commas is an empty
 * field, but commas at the end of the line add none.
 */
export class FieldScanner {
  /** Whether the line ends in a comma. */
  endsInComma = false;
  readonly reader: LineReader;
  /** The range of the field last moved to. */
  #start = 0;
  #end = 0;
  #at = 0;
  #limit = 0;

  constructor(reader: LineReader) {
    this.reader = reader;
  }

  /** Goes to before the first field of the reader's line, which counts up to `limit`. */
  begin(limit = this.reader.end): void {
    const { bytes, start } = this.reader;
    this.endsInComma = false;
    for (; limit > start && (bytes[limit - 1] <= SPACE || bytes[limit - 1] === COMMA); limit--) {
      if (bytes[limit - 1] === COMMA) this.endsInComma = true;
    }
    let at = start;
    while (at < limit && bytes[at] <= SPACE) at++;
    this.#at = at;
    this.#limit = limit;
  }

  get hasMore(): boolean {
    return this.#at < this.#limit;
  }

  /** Moves to the next field. Beyond the last, fields are empty. */
  #advance(): void {
    const { bytes } = this.reader;
    const limit = this.#limit;
    let at = (this.#start = this.#at);
    while (at < limit && bytes[at] > SPACE && bytes[at] !== COMMA) at++;
    this.#end = at;
    while (at < limit && bytes[at] <= SPACE) at++;
    if (at < limit && bytes[at] === COMMA) at++;
    while (at < limit && bytes[at] <= SPACE) at++;
    this.#at = at;
  }

  countRemaining(): number {
    const at = this.#at;
    let count = 0;
    for (; this.hasMore; count++) this.#advance();
    this.#at = at;
    return count;
  }

  /** Whether the next field could be an id. */
  startsWithId(): boolean {
    const at = this.#at;
    this.#advance();
    this.#at = at;
    return parseInteger(this.reader.bytes, this.#start, this.#end) >= 1;
  }

  /** The next field as a whole number from 1 up. */
  id(): number {
    // Most of a mesh file is plain digits before a comma or the line's end, and these take a single pass.
    const { bytes } = this.reader;
    const limit = this.#limit;
    let at = this.#at;
    let digits = 0;
    for (; at < limit && bytes[at] >= ZERO && bytes[at] <= NINE; at++)
      digits = 10 * digits + bytes[at] - ZERO;
    if (digits >= 1 && digits <= MAX_ID && (at === limit || bytes[at] === COMMA)) {
      do at++;
      while (at < limit && bytes[at] <= SPACE);
      this.#at = at;
      return digits | 0;
    }
    this.#advance();
    const value = parseInteger(this.reader.bytes, this.#start, this.#end);
    if (value >= 1 && value <= MAX_ID) return value | 0;
    throw notAnId(this.#text(), this.reader.place);
  }

  /** The next field as a number. An empty one is `fallback`, if that is given. */
  number(fallback?: number): number {
    this.#advance();
    if (this.#start === this.#end && fallback !== undefined) return fallback;
    const value = parseDecimal(this.reader.bytes, this.#start, this.#end);
    if (Number.isNaN(value)) throw notANumber(this.#text(), this.reader.place);
    return value;
  }

  word(): string {
    this.#advance();
    return this.#text();
  }

  #text(): string {
    return this.reader.text(this.#start, this.#end);
  }
}
