import { GrowableArray, sortedUnique } from '../support/arrays.ts';
import type { Place } from '../support/errors.ts';
import type { IdIndex } from './id-index.ts';
import { type Cursor, PlaceLog } from './place-log.ts';

interface IdRange {
  readonly first: number;
  readonly last: number;
  readonly step: number;
  readonly place: Place;
}

export interface ResolvedGroup {
  readonly members: Int32Array;
  /** The members that the mesh does not have, if any. */
  readonly missing?: { count: number; readonly firstId: number; readonly place: Place };
}

/** Collects a group by the user's ids, which need not be defined yet. */
export class GroupBuilder {
  readonly name: string;
  readonly #ids = new GrowableArray(Int32Array);
  readonly #faces = new GrowableArray(Int32Array);
  readonly #places = new PlaceLog();
  readonly #ranges: IdRange[] = [];

  constructor(name: string) {
    this.name = name;
  }

  add(id: number, at: Cursor): void {
    this.#ids.push(id);
    this.#places.push(at);
  }

  /** For a surface group. Faces count from 0. */
  addFace(elementId: number, face: number, at: Cursor): void {
    this.add(elementId, at);
    this.#faces.push(face);
  }

  addRange(first: number, last: number, step: number, { file, line }: Cursor): void {
    this.#ranges.push({ first, last, step, place: { file, line } });
  }

  /** Turns ids into ascending indices, or into what `keyOf` makes of an index and a face. */
  resolve(
    ids: Int32Array,
    index: IdIndex,
    keyOf?: (index: number, face: number, place: () => Place) => number,
  ): ResolvedGroup {
    const members = new GrowableArray(Int32Array, this.#ids.length);
    let missing: ResolvedGroup['missing'];
    let item = 0;
    const place = (): Place => this.#places.at(item);
    for (; item < this.#ids.length; item++) {
      const id = this.#ids.values[item];
      const found = index.get(id);
      if (found < 0) (missing ??= { count: 0, firstId: id, place: place() }).count++;
      else members.push(keyOf ? keyOf(found, this.#faces.values[item], place) : found);
    }
    for (const range of this.#ranges) {
      const absent = collectRange(range, ids, index, members);
      if (absent === 0) continue;
      let firstId = range.first;
      while (index.get(firstId) >= 0) firstId += range.step;
      (missing ??= { count: 0, firstId, place: range.place }).count += absent;
    }
    return { members: sortedUnique(members.toArray()), missing };
  }
}

/** Walks the range or the mesh, whichever is shorter. Returns how many ids of the range the mesh lacks. */
function collectRange(
  { first, last, step }: IdRange,
  ids: Int32Array,
  index: IdIndex,
  members: GrowableArray<Int32Array>,
): number {
  const count = Math.floor((last - first) / step) + 1;
  const before = members.length;
  members.reserve(Math.min(count, ids.length));
  if (count <= ids.length) {
    for (let id = first; id <= last; id += step) {
      const found = index.get(id);
      if (found >= 0) members.push(found);
    }
  } else {
    ids.forEach((id, k) => {
      if (id >= first && id <= last && (id - first) % step === 0) members.push(k);
    });
  }
  return count - (members.length - before);
}
