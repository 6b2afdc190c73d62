import { IdIndex } from '../../mesh/id-index.ts';
import type { Cursor } from '../../mesh/place-log.ts';
import { GrowableArray } from '../../support/arrays.ts';
import type { Place } from '../../support/errors.ts';
import type { Transform } from '../../geometry/transform.ts';
import type { AbaqusElement } from './element-names.ts';
import type { Keyword, Row } from './keyword-reader.ts';

export type SetKind = 'node' | 'element';

/** Where each item of a block stands, to be replayed in order without an object for each. */
class BlockPlaces {
  readonly #lines = new GrowableArray(Int32Array, 4);
  readonly #files: { readonly file: string; readonly first: number }[] = [];
  readonly #cursor = { file: '', line: 0 };

  push({ file, line }: Cursor): void {
    if (file !== this.#cursor.file) this.#files.push({ file, first: this.#lines.length });
    this.#cursor.file = file;
    this.#lines.push(line);
  }

  moveTo(item: number): Cursor {
    let run = this.#files.length - 1;
    while (this.#files[run].first > item) run--;
    this.#cursor.file = this.#files[run].file;
    this.#cursor.line = this.#lines.values[item];
    return this.#cursor;
  }

  at(item: number): Place {
    return { ...this.moveTo(item) };
  }
}

/** The nodes of one `*NODE`, or the elements of one `*ELEMENT`. */
export class Block {
  readonly ids = new GrowableArray(Int32Array);
  readonly places = new BlockPlaces();
}

export class NodeBlock extends Block {
  readonly coordinates = new GrowableArray(Float64Array);
}

export class ElementBlock extends Block {
  /** In FrontISTR's order. */
  readonly nodeIds = new GrowableArray(Int32Array);
  readonly element: AbaqusElement;
  readonly place: Place;

  constructor(element: AbaqusElement, place: Place) {
    super();
    this.element = element;
    this.place = place;
  }
}

/** What one keyword adds to a set. */
export interface SetEntry {
  readonly place: Place;
  readonly instance?: string;
  readonly ids?: GrowableArray<Int32Array>;
  /** First, last and step. */
  readonly ranges?: readonly (readonly [number, number, number])[];
  /** Other sets, or ids behind the name of an instance. */
  readonly references?: readonly Row[];
  /** Element sets whose nodes are meant. */
  readonly nodesOf?: readonly Row[];
}

export interface NamedSet {
  readonly name: string;
  readonly entries: readonly SetEntry[];
}

/** A keyword that is interpreted once the mesh is whole. */
export interface Card extends Keyword {
  readonly rows: readonly Row[];
}

/** A space of ids and names: a part, an instance of one, or the top level of the file. */
export class Part {
  readonly name: string;
  readonly frame?: Transform;
  readonly nodes: NodeBlock[];
  readonly elements: ElementBlock[];
  /** By name in upper case. */
  readonly sets: Record<SetKind, Map<string, NamedSet>>;
  readonly cards: Card[];
  /** What is added to the ids, to keep them apart from those of other instances. */
  readonly offset: Record<SetKind, number> = { node: 0, element: 0 };
  readonly #indices: Partial<Record<SetKind, IdIndex>> = {};

  /** An instance shares the blocks of its `original`. */
  constructor(name: string, original?: Part, frame?: Transform) {
    this.name = name;
    this.frame = frame;
    this.nodes = [...(original?.nodes ?? [])];
    this.elements = [...(original?.elements ?? [])];
    this.sets = { node: new Map(original?.sets.node), element: new Map(original?.sets.element) };
    this.cards = [...(original?.cards ?? [])];
  }

  addToSet(kind: SetKind, name: string, entry: SetEntry): void {
    const before = this.sets[kind].get(name.toUpperCase()) ?? { name, entries: [] };
    this.sets[kind].set(name.toUpperCase(), { name: before.name, entries: [...before.entries, entry] });
  }

  forEachId(kind: SetKind, visit: (id: number) => void): void {
    for (const { ids } of kind === 'node' ? this.nodes : this.elements) {
      for (let k = 0; k < ids.length; k++) visit(ids.values[k]);
    }
  }

  /** To be asked only once the file has been read. */
  has(kind: SetKind, id: number): boolean {
    let index = this.#indices[kind];
    if (!index) {
      const filled = (index = this.#indices[kind] = new IdIndex());
      this.forEachId(kind, (known) => filled.set(known, 0));
    }
    return index.get(id) >= 0;
  }
}
