import { GrowableArray } from '../support/arrays.ts';
import type { Place } from '../support/errors.ts';

/** Where a reader is now. It moves on, so it is copied rather than kept. */
export interface Cursor {
  readonly file: string;
  readonly line: number;
}

/** The places of a long list of items, at four bytes each. */
export class PlaceLog {
  readonly #lines = new GrowableArray(Int32Array);
  readonly #files: { readonly file: string; readonly first: number }[] = [];
  #file?: string;

  push({ file, line }: Cursor): void {
    if (file !== this.#file) this.#files.push({ file, first: this.#lines.length });
    this.#file = file;
    this.#lines.push(line);
  }

  at(item: number): Place {
    const run = this.#files.findLastIndex(({ first }) => first <= item);
    return { file: this.#files[run].file, line: this.#lines.values[item] };
  }
}
