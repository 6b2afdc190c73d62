import type { Place } from './errors.ts';

export type Phase =
  'read' | 'prepare' | 'assemble' | 'order' | 'factorise' | 'precondition' | 'solve' | 'recover' | 'write';

/** What long work tells whoever is watching. Plain data, so that it can cross a process boundary. */
export type WorkEvent =
  | { readonly kind: 'phase'; readonly phase: Phase }
  | { readonly kind: 'progress'; readonly fraction: number }
  | { readonly kind: 'residual'; readonly iteration: number; readonly residual: number }
  | { readonly kind: 'info' | 'warning'; readonly message: string; readonly place?: Place };

/** The process's largest resident size so far. */
export function peakMiB(): number {
  return process.resourceUsage().maxRSS / 1024;
}

/** Passes on the events of long work, and keeps its time and memory by phase. */
export class Reporter {
  /** Time in each phase, less that of the phases inside it. */
  readonly seconds: Partial<Record<Phase, number>> = {};
  /** The process's peak when each phase last ended. */
  readonly peakMiB: Partial<Record<Phase, number>> = {};
  readonly #listener: (event: WorkEvent) => void;
  #secondsCounted = 0;
  #lastPercent = -1;

  constructor(listener: (event: WorkEvent) => void = () => {}) {
    this.#listener = listener;
  }

  /** Announces a phase without timing it, for work that another process does. */
  begin(phase: Phase): void {
    this.#listener({ kind: 'phase', phase });
    this.#lastPercent = -1;
  }

  phase<Result>(phase: Phase, work: () => Result): Result {
    this.begin(phase);
    const start = performance.now();
    const countedBefore = this.#secondsCounted;
    try {
      return work();
    } finally {
      const own = (performance.now() - start) / 1000 - (this.#secondsCounted - countedBefore);
      this.#secondsCounted += own;
      this.seconds[phase] = (this.seconds[phase] ?? 0) + own;
      this.peakMiB[phase] = peakMiB();
    }
  }

  /** The share of the current phase that is done. Cheap to call often: only whole percents are passed on. */
  progress(fraction: number): void {
    const percent = Math.floor(100 * fraction);
    if (percent === this.#lastPercent) return;
    this.#lastPercent = percent;
    this.#listener({ kind: 'progress', fraction });
  }

  /** Hands on an event of other work as it is. */
  pass(event: WorkEvent): void {
    this.#listener(event);
  }

  residual(iteration: number, residual: number): void {
    this.#listener({ kind: 'residual', iteration, residual });
  }

  info(message: string): void {
    this.#listener({ kind: 'info', message });
  }

  warn(message: string, place?: Place): void {
    this.#listener({ kind: 'warning', message, place });
  }
}
