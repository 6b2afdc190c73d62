import type { SolveSummary } from '../../engines/engine.ts';
import type { Place } from '../../support/errors.ts';
import { type Language, LANGUAGES } from '../../support/i18n.ts';
import type { WorkEvent } from '../../support/reporter.ts';

export { type Language, LANGUAGES };

export const LANGUAGE_HEADER = 'x-kumiki-language';

/** An error as plain data. */
export interface Fault {
  readonly message: string;
  readonly place?: Place;
  /** The stack trace, where the fault is Kumiki's and not the user's. */
  readonly trace?: string;
}

export type Reply = { readonly output?: unknown; readonly fault?: Fault };

export type RunOutcome =
  | { readonly state: 'done'; readonly summary: SolveSummary }
  | { readonly state: 'failed' | 'crashed'; readonly fault: Fault }
  | { readonly state: 'cancelled' };

export interface Run {
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly startedAt: number;
  readonly endedAt?: number;
  readonly processId?: number;
  /** Absent while it runs. */
  readonly outcome?: RunOutcome;
}

export interface QueuedRun {
  readonly id: string;
  /** The folder's id, path and name. */
  readonly folder: string;
  readonly path: string;
  readonly name: string;
  readonly isRunning: boolean;
}

/** What the host tells every window unasked. `folder` is the id of the open folder that it concerns. */
export type HostEvent =
  | { readonly kind: 'connected' }
  | { readonly kind: 'folder-work'; readonly folder: string; readonly event: WorkEvent }
  | { readonly kind: 'import-work'; readonly id: string; readonly event: WorkEvent }
  | { readonly kind: 'queue-changed'; readonly queue: readonly QueuedRun[] }
  | { readonly kind: 'run-changed'; readonly folder: string; readonly run: Run }
  | { readonly kind: 'run-work'; readonly folder: string; readonly run: string; readonly event: WorkEvent };

/** What a native dialog, or the window's own browser, asks for. */
export interface PathQuestion {
  readonly kind: 'folder' | 'file';
  readonly title: string;
  /** The folder to start in. */
  readonly start?: string;
}

/** What the Electron shell's preload script gives the window. */
export interface Shell {
  choosePath(question: PathQuestion): Promise<string | undefined>;
  /** Where a dropped file is; empty if it is not on disk. */
  pathOf(file: File): string;
  /** Has the menu follow the window. */
  setLanguage(language: Language): void;
  onOpenRequested(listener: () => void): void;
}
