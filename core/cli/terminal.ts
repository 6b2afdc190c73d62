import { withPlace } from '../support/errors.ts';
import { label, t, translate } from '../support/i18n.ts';
import { type Phase, Reporter, type WorkEvent } from '../support/reporter.ts';
import { cutToWidth } from './display-width.ts';
import { followLauncher } from './launcher.ts';

const PHASE_LABELS: Readonly<Record<Phase, string>> = {
  read: label('Reading'),
  prepare: label('Preparing'),
  assemble: label('Assembling'),
  order: label('Ordering'),
  factorise: label('Factorising'),
  precondition: label('Preconditioning'),
  solve: label('Solving'),
  recover: label('Recovering stresses'),
  write: label('Writing'),
};

const BAR_WIDTH = 24;
const REDRAW_MILLISECONDS = 80;
const CLEAR_LINE = '\r\x1b[K';

export interface Screen {
  /** Where the line of progress can be redrawn; absent for a file or a pipe. */
  readonly columns?: number;
  write(text: string): void;
}

/** Shows events as messages, above one line of progress where the screen is a terminal. */
export class EventPrinter {
  readonly #screen: Screen;
  #phase = '';
  #drawnAt = -Infinity;
  #shown = false;

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  print(event: WorkEvent): void {
    switch (event.kind) {
      case 'phase':
        this.#phase = translate(PHASE_LABELS[event.phase]);
        this.#draw('');
        this.#drawnAt = -Infinity;
        return;
      case 'progress': {
        const fraction = Math.min(Math.max(event.fraction, 0), 1);
        const bar = '#'.repeat(Math.round(BAR_WIDTH * fraction)).padEnd(BAR_WIDTH, '-');
        return this.#drawIfDue(`[${bar}] ${Math.floor(100 * fraction)}%`);
      }
      case 'residual':
        return this.#drawIfDue(t`iteration ${event.iteration}, residual ${event.residual.toExponential(1)}`);
      case 'info':
        return this.#say(withPlace(event.message, event.place));
      case 'warning':
        return this.#say(t`warning: ${withPlace(event.message, event.place)}`);
    }
  }

  clear(): void {
    if (this.#shown) this.#screen.write(CLEAR_LINE);
    this.#shown = false;
  }

  #say(message: string): void {
    this.clear();
    this.#screen.write(`${message}\n`);
  }

  #drawIfDue(detail: string): void {
    if (performance.now() - this.#drawnAt >= REDRAW_MILLISECONDS) this.#draw(detail);
  }

  #draw(detail: string): void {
    const { columns } = this.#screen;
    if (!columns) return;
    this.#screen.write(CLEAR_LINE + cutToWidth(`${this.#phase} ${detail}`, columns - 1));
    this.#shown = true;
    this.#drawnAt = performance.now();
  }
}

/** Runs a command's work with its events shown on standard error. */
export async function withTerminal<Result>(work: (reporter: Reporter) => Promise<Result>): Promise<Result> {
  const printer = new EventPrinter(process.stderr);
  try {
    return await work(
      new Reporter((event) => {
        followLauncher();
        printer.print(event);
      }),
    );
  } finally {
    printer.clear();
  }
}

/** The one object that `--json` prints. */
export function printJson(value: object): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}
