import { ALL, indexOfId, isId, sameName } from '../../mesh/groups.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { GrowableArray, sortedUnique } from '../../support/arrays.ts';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { Part, SetEntry, SetKind } from './part.ts';
import type { Deck } from './read-deck.ts';

type Kind = SetKind | 'surface';

/** A set, a surface or a single id, as a group's name or the mesh's id, with its indices or face keys. */
export interface Target {
  readonly name: string;
  readonly members: Int32Array;
}

/** Resolves the file's sets against the assembled mesh, and gives each a group name of its own. */
export class Sets {
  readonly groups: Record<Kind, Map<string, Int32Array>> = {
    node: new Map(),
    element: new Map(),
    surface: new Map(),
  };
  readonly #deck: Deck;
  readonly #mesh: Mesh;
  readonly #reporter: Reporter;
  /** By kind, part and name in upper case; `undefined` while the set is being resolved. */
  readonly #targets = new Map<string, Target | undefined>();
  readonly #namesTaken = new Set<string>();

  constructor(deck: Deck, mesh: Mesh, reporter: Reporter) {
    this.#deck = deck;
    this.#mesh = mesh;
    this.#reporter = reporter;
    for (const kind of ['node', 'element'] as const) {
      for (const part of deck.placed)
        for (const { name } of part.sets[kind].values()) this.#resolve(kind, part, name);
    }
  }

  /** What a word of a data line stands for: `name` or `instance.name`, where a name may be an id. */
  lookUp(kind: Kind, part: Part, word: string): Target | undefined {
    const own = kind === 'surface' ? this.#targets.get(keyOf(kind, part, word)) : this.#own(kind, part, word);
    if (own || part !== this.#deck.top) return own;
    for (let dot = word.indexOf('.'); dot > 0; dot = word.indexOf('.', dot + 1)) {
      const instance = this.#deck.instances.get(word.slice(0, dot).toUpperCase());
      if (instance) return this.lookUp(kind, instance, word.slice(dot + 1));
    }
    const { instances } = this.#deck;
    if (instances.size === 1 && part.nodes.length === 0)
      return this.lookUp(kind, [...instances.values()][0], word);
    return undefined;
  }

  /** Makes a group. It takes the instance's name in front where the bare name would not be unique. */
  define(kind: Kind, part: Part, name: string, members: Int32Array): Target {
    const isShared =
      part.name !== '' && this.#deck.placed.some((other) => other !== part && defines(other, kind, name));
    const wanted = isShared ? `${part.name}_${name}` : name;
    const isAll = kind !== 'surface' && sameName(wanted, ALL);
    let target = { name: ALL, members };
    if (!isAll || members.length < this.#ids(kind).length) {
      const stem = isAll || isId(wanted) ? `SET_${wanted}` : wanted;
      let free = stem;
      for (let k = 2; this.#namesTaken.has(`${kind} ${free.toUpperCase()}`); k++) free = `${stem}_${k}`;
      if (free !== wanted) this.#reporter.warn(t`the set ${wanted} becomes the group ${free}`);
      this.#namesTaken.add(`${kind} ${free.toUpperCase()}`);
      if (members.length > 0) this.groups[kind].set(free, members);
      target = { name: free, members };
    }
    // A surface of nodes must not hide the node set of the same name.
    if (!this.#targets.get(keyOf(kind, part, name))) this.#targets.set(keyOf(kind, part, name), target);
    return target;
  }

  #ids(kind: Kind): Int32Array {
    return kind === 'node' ? this.#mesh.nodeIds : this.#mesh.elementIds;
  }

  #indexOf(kind: SetKind, part: Part, id: number): number {
    if (this.#deck.instances.size > 0 && !part.has(kind, id)) return -1;
    return indexOfId(this.#ids(kind), id + part.offset[kind]);
  }

  #own(kind: SetKind, part: Part, word: string): Target | undefined {
    const index = isId(word) ? this.#indexOf(kind, part, Number(word)) : -1;
    if (index >= 0) return { name: String(this.#ids(kind)[index]), members: Int32Array.of(index) };
    return this.#resolve(kind, part, word);
  }

  #resolve(kind: SetKind, part: Part, name: string): Target | undefined {
    const set = part.sets[kind].get(name.toUpperCase());
    if (!set) return undefined;
    const key = keyOf(kind, part, name);
    // A set that names itself gains nothing by it.
    if (this.#targets.has(key)) return this.#targets.get(key) ?? { name, members: new Int32Array(0) };
    this.#targets.set(key, undefined);
    const members = new GrowableArray(Int32Array);
    for (const entry of set.entries)
      this.#collect(kind, this.#ownerOf(entry, part), set.name, entry, members);
    return this.define(kind, part, set.name, sortedUnique(members.toArray()));
  }

  #ownerOf({ instance, place, references = [], nodesOf }: SetEntry, part: Part): Part {
    const { instances, top } = this.#deck;
    if (!instance) {
      // Bare ids at a top level that has no nodes can only be those of the sole instance.
      const isBare = part === top && top.nodes.length === 0 && references.length === 0 && !nodesOf;
      return isBare && instances.size === 1 ? [...instances.values()][0] : part;
    }
    const owner = instances.get(instance.toUpperCase());
    if (!owner) throw new UserError(t`unknown instance ${instance}`, place);
    return owner;
  }

  #collect(
    kind: SetKind,
    part: Part,
    name: string,
    entry: SetEntry,
    members: GrowableArray<Int32Array>,
  ): void {
    const { ids, ranges = [], references = [], nodesOf = [] } = entry;
    let missing = 0;
    const add = (id: number): void => {
      const index = this.#indexOf(kind, part, id);
      if (index < 0) missing++;
      else members.push(index);
    };
    ids?.values.subarray(0, ids.length).forEach(add);
    for (const [first, last, step] of ranges) {
      if ((last - first) / step <= this.#ids(kind).length)
        for (let id = first; id <= last; id += step) add(id);
      else part.forEachId(kind, (id) => id >= first && id <= last && (id - first) % step === 0 && add(id));
    }
    for (const { fields, place } of references) {
      for (const word of fields.filter(Boolean)) {
        if (isId(word)) add(Number(word));
        else for (const member of this.#named(kind, part, word, place)) members.push(member);
      }
    }
    const { offsets, items } = this.#mesh.elementNodes;
    for (const { fields, place } of nodesOf) {
      for (const word of fields.filter(Boolean)) {
        for (const element of this.#named('element', part, word, place))
          for (let k = offsets[element]; k < offsets[element + 1]; k++) members.push(items[k]);
      }
    }
    if (missing > 0)
      this.#reporter.warn(
        t`the set ${name} lists ids that are not in the mesh; they are left out (${missing} in all)`,
        entry.place,
      );
  }

  #named(kind: SetKind, part: Part, word: string, place: Place): Int32Array {
    const target = this.lookUp(kind, part, word);
    if (!target) throw new UserError(t`unknown set ${word}`, place);
    return target.members;
  }
}

function keyOf(kind: Kind, part: Part, name: string): string {
  return `${kind}\n${part.name}\n${name}`.toUpperCase();
}

function defines(part: Part, kind: Kind, name: string): boolean {
  if (kind !== 'surface' && part.sets[kind].has(name.toUpperCase())) return true;
  return (
    kind === 'surface' &&
    part.cards.some((card) => card.name === 'SURFACE' && sameName(card.parameters.get('NAME') ?? '', name))
  );
}
