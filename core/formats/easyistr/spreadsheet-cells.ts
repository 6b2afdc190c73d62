import Papa from 'papaparse';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';

export interface SheetRow {
  /** Trimmed. */
  readonly cells: readonly string[];
  readonly place: Place;
}

export interface Cell {
  readonly text: string;
  readonly place: Place;
}

export type DecimalMark = '.' | ',';

/** What a spreadsheet would run as a formula, after any apostrophes that are the text's own. */
const FORMULA = /^'*[=+\-@＝＋－＠]/;

/** 7.850 or 205,000: three decimals, or a separator of thousands. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

const NUMBER: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i,
  ',': /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,\d*)?|,\d+)(?:[ed][+-]?\d+)?$/i,
};

/** Puts an apostrophe before text that a spreadsheet would take for a formula. */
export function guardText(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardText(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** The rows that are not blank. */
export function splitRows(text: string, delimiter: string, file: string): SheetRow[] {
  const rows: SheetRow[] = [];
  let line = 1;
  let start = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      const place = { file, line };
      if (errors.length > 0) throw new UserError(t`a quoted cell is not closed properly`, place);
      const cells = data.map((cell) => cell.trim());
      if (cells.some(Boolean)) rows.push({ cells, place });
      line += text.slice(start, meta.cursor).split('\n').length - 1;
      start = meta.cursor;
    },
  });
  return rows;
}

/** Full-width digits and typographic signs become plain; a superscript does not, lest 10³ become 103. */
function plainDigits(text: string): string {
  return text.replace(/[！-～\s]/g, (letter) => letter.normalize('NFKC')).replace(/[−–]/g, '-');
}

/** The decimal mark of a file, from the numbers that can be read in one way only. */
export function decimalMarkOf(cells: readonly Cell[], delimiter: string): DecimalMark {
  const needing = (mark: DecimalMark, other: DecimalMark): Cell | undefined =>
    cells.find(({ text }) => NUMBER[mark].test(plainDigits(text)) && !NUMBER[other].test(plainDigits(text)));
  const [point, comma] = [needing('.', ','), needing(',', '.')];
  if (point && comma) {
    throw new UserError(
      t`${comma.text} has a decimal comma, but ${point.text} in line ${point.place.line ?? 0} has a decimal point; use one of them throughout`,
      comma.place,
    );
  }
  if (point || comma) return point ? '.' : ',';
  // Where commas part the cells, a point is a decimal point.
  const doubtful = cells.find(
    ({ text }) => AMBIGUOUS.test(plainDigits(text)) && (delimiter !== ',' || text.includes(',')),
  );
  if (!doubtful) return '.';
  const { text, place } = doubtful;
  const whole = plainDigits(text).replace(/[.,]/, '');
  throw new UserError(
    t`${text} may have decimals or a separator of thousands; write ${whole} or ${text}0, whichever is meant`,
    place,
  );
}

export function numberOf({ text, place }: Cell, mark: DecimalMark): number {
  const plain = plainDigits(text);
  if (!NUMBER[mark].test(plain))
    throw new UserError(t`"${text}" is not a number; leave the cell empty if the value is not known`, place);
  const grouping = mark === '.' ? /[, '’]/g : /[. '’]/g;
  return Number(plain.replace(grouping, '').replace(',', '.').replace(/d/i, 'e'));
}
