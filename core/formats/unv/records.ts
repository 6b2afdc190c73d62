import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { parseDecimal } from '../text/decimal.ts';
import { excerpt, MAX_ID, notANumber, notAnId } from '../text/field-scanner.ts';
import type { LineReader } from '../text/line-reader.ts';

const SPACE = 32;
const MINUS = 45;
const ZERO = 48;
const NINE = 57;
const ONE = 49;
const INTEGER_COLUMNS = 10;
const DELIMITER_COLUMNS = 6;

/** Walks the datasets of a universal file, their records, and the fields of each record. */
export class Records {
  readonly lines: LineReader;
  /** The number of the current dataset. */
  dataset = 0;
  readonly #reporter: Reporter;
  #delimiterColumns = DELIMITER_COLUMNS;
  #at = 0;

  constructor(lines: LineReader, reporter: Reporter) {
    this.lines = lines;
    this.#reporter = reporter;
  }

  get place(): Place {
    return this.lines.place;
  }

  /** Moves past any text between datasets to the number of the next one, if there is one. */
  nextDataset(): boolean {
    const { lines } = this;
    let isOpen = false;
    let strayData: Place | undefined;
    while (this.#nextLine()) {
      const text = lines.text().trim();
      if (text === '-1') {
        isOpen = true;
        this.#delimiterColumns = Math.max(DELIMITER_COLUMNS, this.#at + 2 - lines.start);
      } else if (isOpen && text !== '') {
        if (!/^\d+b?(?:\s|$)/.test(text))
          throw new UserError(t`"${excerpt(text)}" stands where a dataset's number should`, this.place);
        this.dataset = parseInt(text);
        break;
      } else if (/^[-\d][-+.\d\sDE]*$/.test(text) && /\d|^-$/.test(text)) strayData ??= this.place;
      if (isOpen) this.dataset = 0;
    }
    if (strayData) this.#reporter.warn(t`numbers outside any dataset are left out`, strayData);
    if (isOpen && this.dataset === 0)
      this.#reporter.warn(t`the file ends as a dataset begins; it may have been cut short`, this.place);
    return isOpen && this.dataset !== 0;
  }

  /** Moves to the next line, unless that closes the dataset. */
  next(): boolean {
    this.nextText();
    if (this.#isDelimiter()) return false;
    if (!this.lines.terminated) throw this.#cutShort();
    return true;
  }

  /** As `next`, but passes blank lines. */
  nextFilled(): boolean {
    while (this.next()) if (this.hasField) return true;
    return false;
  }

  /** Moves to a line that must be there. */
  require(): void {
    if (!this.nextFilled())
      throw new UserError(t`dataset ${this.dataset} ends in the middle of an entry`, this.place);
  }

  /** Moves to the next line, whatever it holds. */
  nextText(): void {
    if (!this.#nextLine()) throw this.#cutShort();
  }

  skipDataset(): number {
    let count = 0;
    while (this.nextFilled()) count++;
    return count;
  }

  get hasField(): boolean {
    return this.#at < this.lines.end;
  }

  /** Throws if the line holds more than was read. */
  endRecord(): void {
    if (!this.hasField) return;
    const rest = excerpt(this.lines.text(this.#at).trim());
    throw new UserError(t`the line holds "${rest}" after its last field`, this.place);
  }

  /** The next field as a whole number. */
  integer(): number {
    const { bytes, end } = this.lines;
    const isNegative = bytes[this.#at] === MINUS;
    const first = isNegative ? this.#at + 1 : this.#at;
    let at = first;
    let value = 0;
    for (; at < end && bytes[at] >= ZERO && bytes[at] <= NINE; at++) value = 10 * value + bytes[at] - ZERO;
    if (at === first || (at < end && bytes[at] > SPACE)) throw this.#notANumber();
    if (at - first > INTEGER_COLUMNS) {
      // A number of ten digits fills its columns, and touches the one before it.
      at = first + ((at - first - 1) % INTEGER_COLUMNS) + 1;
      value = Number(this.lines.text(first, at));
    }
    this.#skipBlanks(at);
    return isNegative ? -value : value;
  }

  id(): number {
    const value = this.integer();
    if (value >= 1 && value <= MAX_ID) return value | 0;
    throw notAnId(String(value), this.place);
  }

  /** Goes on to the next line if this one is used up, as lists do. */
  continueList(): void {
    if (!this.hasField) this.require();
  }

  real(): number {
    const { bytes, end } = this.lines;
    let at = this.#at + 1;
    // A negative number may touch the one before it.
    while (at < end && bytes[at] > SPACE && !(bytes[at] === MINUS && bytes[at - 1] <= NINE)) at++;
    const value = this.hasField ? parseDecimal(bytes, this.#at, at) : NaN;
    if (Number.isNaN(value)) throw this.#notANumber();
    this.#skipBlanks(at);
    return value;
  }

  /** A field that holds -1 stands further right than the delimiter does. */
  #isDelimiter(): boolean {
    const { bytes, start, end } = this.lines;
    let at = this.#at;
    if (at + 2 > Math.min(end, start + this.#delimiterColumns)) return false;
    if (bytes[at] !== MINUS || bytes[at + 1] !== ONE) return false;
    for (at += 2; at < end; at++) if (bytes[at] > SPACE) return false;
    return true;
  }

  #nextLine(): boolean {
    if (!this.lines.next()) return false;
    this.#skipBlanks(this.lines.start);
    return true;
  }

  #skipBlanks(at: number): void {
    const { bytes, end } = this.lines;
    while (at < end && bytes[at] <= SPACE) at++;
    this.#at = at;
  }

  #notANumber(): UserError {
    return notANumber(this.lines.text(this.#at).split(/\s/)[0], this.place);
  }

  #cutShort(): UserError {
    return new UserError(t`the file ends inside dataset ${this.dataset}; it has been cut short`, this.place);
  }
}
