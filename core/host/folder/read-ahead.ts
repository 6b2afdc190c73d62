import { speak } from '../../support/language.ts';
import type { HostEvent, Language } from '../api/protocol.ts';
import type { OpenFolder } from './open-folder.ts';

/** Reads a folder while its window is still loading, and holds back what the reading says until one listens. */
export class ReadAhead {
  readonly #send: (event: HostEvent) => void;
  #held?: { readonly language: Language; readonly events: HostEvent[] };

  constructor(send: (event: HostEvent) => void) {
    this.#send = send;
  }

  emit(event: HostEvent): void {
    if (this.#held) this.#held.events.push(event);
    else this.#send(event);
  }

  async read(folder: OpenFolder, language: Language): Promise<void> {
    this.#held = { language, events: [] };
    try {
      await speak(language);
      folder.surfaceOf(folder.mesh);
    } catch {
      // The window's own call meets the same fault, and reports it.
    }
  }

  /** Before each call. A reading in another language, or of files that have changed since, is dropped. */
  handOver(folder: OpenFolder, language: Language): void {
    const held = this.#held;
    if (!held) return;
    this.#held = undefined;
    const isGood = held.language === language && folder.documentIfRead?.changedOnDisk().length === 0;
    if (isGood) held.events.forEach(this.#send);
    else folder.forget();
  }
}
