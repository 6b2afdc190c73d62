import {
  offerOf,
  readRecovery,
  recoveredContents,
  type Recovery,
  type RecoveryOffer,
  removeRecovery,
  writeRecovery,
} from '../../project/document/recovery.ts';
import type { DocumentState } from '../../project/document/state.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { unconfined } from '../confinement.ts';
import { faultOf } from '../fault.ts';

/** Keeps an open folder's unsaved work through a crash, and offers what an earlier launch left. */
export class UnsavedWork {
  readonly #folder: string;
  readonly #reporter: Reporter;
  /** An earlier launch's. Nothing is written over it until the user has answered. */
  #left?: Recovery;
  #kept?: DocumentState;
  #lastFailure?: string;

  constructor(folder: string, reporter: Reporter) {
    this.#folder = folder;
    this.#reporter = reporter;
    this.#onStore(() => (this.#left = readRecovery(folder)));
  }

  offerFor(state: DocumentState): RecoveryOffer | undefined {
    const offer = this.#left && offerOf(this.#left, state);
    if (this.#left && !offer) this.discardOffer();
    return offer;
  }

  restore(state: DocumentState): DocumentState {
    const left = this.#left;
    if (!left) return state;
    const contents = unconfined(() => recoveredContents(left));
    const restored = state.replaced({ contents, files: left.files, scale: left.scale });
    this.#left = undefined;
    return restored;
  }

  discardOffer(): void {
    if (this.#left) this.#onStore(() => removeRecovery(this.#folder));
    this.#left = undefined;
  }

  /** Brings the copy up to date with the present state; with none, the work has been dropped. */
  keep(state?: DocumentState): void {
    if (this.#left) return;
    const unsaved = state && !state.isSaved ? state : undefined;
    if (unsaved === this.#kept) return;
    this.#kept = unsaved;
    this.#onStore(() => (unsaved ? writeRecovery(unsaved) : removeRecovery(this.#folder)));
  }

  /** A full or damaged data folder must not stop the editing. */
  #onStore(work: () => unknown): void {
    try {
      unconfined(work);
    } catch (error) {
      const { message, place } = faultOf(error);
      if (message !== this.#lastFailure)
        this.#reporter.warn(
          t`the copy that keeps unsaved work through a crash has failed: ${message}`,
          place,
        );
      this.#lastFailure = message;
    }
  }
}
