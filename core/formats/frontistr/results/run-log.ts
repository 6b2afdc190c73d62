import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Increment } from '../../../analysis/analysis.ts';
import { t } from '../../../support/i18n.ts';
import { writeFileAtomically } from '../../text/file-writer.ts';
import { scientific } from '../../text/print-number.ts';

export const MESSAGE_FILE = 'FSTR.msg';
export const STATUS_FILE = 'FSTR.sta';

// Scripts look for these two lines and read the table by its columns, so they are FrontISTR's, and not translated.
const COMPLETED = 'FSTR_SOLVE_NLGEOM HAS COMPLETED SUCCESSFULLY';
const NOT_COMPLETED = 'FSTR_SOLVE_NLGEOM HAS NOT COMPLETED SUCCESSFULLY';
const RULE = `${'-'.repeat(11)}+${'-'.repeat(62)}+${'-'.repeat(41)}`;
const HEADINGS = [
  '           |       # of  MAX #  TOT #                                     |',
  ' STEP  SUB |  STAT CONT NEWTON NEWTON       START        TIME         END | MESSAGE',
  '      STEP |       ITER   ITER   ITER        TIME         INC        TIME |',
];

function statusRow({ step, substep, time, timeIncrement }: Increment): string {
  const numbers = [step, substep].map((value) => String(value).padStart(5));
  const times = [time - timeIncrement, timeIncrement, time].map((value) => scientific(value, 4).padStart(12));
  // A linear increment succeeds with no contact iteration and one of Newton's.
  return `${numbers.join('')} |     S    0      1      1${times.join('')} |`;
}

/** FSTR.msg and FSTR.sta. Both say that the run is unfinished until it ends, so a killed run is seen as one. */
export class RunLog {
  readonly #messageFile: string;
  readonly #statusFile: string;
  readonly #messages: string[] = [];
  readonly #rows: string[] = [];

  constructor(folder: string) {
    this.#messageFile = join(folder, MESSAGE_FILE);
    this.#statusFile = join(folder, STATUS_FILE);
    this.#writeStatus(NOT_COMPLETED);
    this.#writeMessages([
      t`This run has not finished. If Kumiki is no longer running, it failed or was stopped.`,
    ]);
  }

  message(text: string): void {
    this.#messages.push(text);
    appendFileSync(this.#messageFile, `${text}\n`);
  }

  increment(increment: Increment): void {
    if (increment.number === 0) return;
    const { number, step, substep, time } = increment;
    this.message(t`Increment ${number} (step ${step}, substep ${substep}) reached time ${time}.`);
    this.#rows.push(statusRow(increment));
    this.#writeStatus(NOT_COMPLETED);
  }

  complete(seconds: { total: number; reading: number }): void {
    const timeRow = (name: string, value: number): string =>
      `${name.padStart(14)} (sec) :${value.toFixed(2).padStart(10)}`;
    this.#writeMessages([
      ...this.#messages,
      '',
      timeRow('TOTAL TIME', seconds.total),
      timeRow('pre', seconds.reading),
      timeRow('solve', seconds.total - seconds.reading),
      '',
      t`The analysis is complete.`,
    ]);
    this.#writeStatus(COMPLETED);
  }

  fail(reason: string): void {
    this.#writeStatus(NOT_COMPLETED);
    this.#writeMessages([
      ...this.#messages,
      t`error: ${reason}`,
      '',
      t`The run failed, and left no results.`,
    ]);
  }

  #writeMessages(lines: readonly string[]): void {
    writeLines(this.#messageFile, [t`Kumiki analysis`, '', ...lines]);
  }

  #writeStatus(verdict: string): void {
    writeLines(this.#statusFile, [
      `####${STATUS_FILE}`,
      RULE,
      ...HEADINGS,
      RULE,
      ...this.#rows,
      RULE,
      verdict,
    ]);
  }
}

function writeLines(path: string, lines: readonly string[]): void {
  writeFileAtomically(path, (writer) => writer.line(lines.join('\n')));
}
