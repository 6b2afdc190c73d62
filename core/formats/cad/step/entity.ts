import { UserError, type Place } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';

/** A string keeps its quotes and an enumeration its dots. `$` and `*` are null. */
export type Value =
  | number
  | string
  | null
  | Value[]
  | { readonly id: number }
  | { readonly type: string; readonly value: Value };

export type Resolve = (id: number, from: Place) => Entity;

/** The attributes of an entity, or the members of a list, checked as they are taken. */
export class Values {
  readonly values: readonly Value[];
  readonly name: string;
  readonly place: Place;
  readonly #resolve: Resolve;

  constructor(values: readonly Value[], name: string, place: Place, resolve: Resolve) {
    this.values = values;
    this.name = name;
    this.place = place;
    this.#resolve = resolve;
  }

  has(at: number): boolean {
    return (this.values[at] ?? null) !== null;
  }

  isReference(at: number): boolean {
    return this.has(at) && Object.hasOwn(Object(this.values[at]), 'id');
  }

  number(at: number): number {
    const value = this.#plain(at);
    if (typeof value === 'number' && Number.isFinite(value)) return value;
    throw new UserError(t`value ${at + 1} of ${this.name} is not a number`, this.place);
  }

  positive(at: number): number {
    const value = this.number(at);
    if (value > 0) return value;
    throw new UserError(t`value ${at + 1} of ${this.name} is not positive`, this.place);
  }

  flag(at: number): boolean {
    const value = this.#plain(at);
    if (value === '.T.' || value === '.F.' || value === '.U.') return value !== '.F.';
    throw new UserError(t`value ${at + 1} of ${this.name} is neither .T. nor .F.`, this.place);
  }

  entity(at: number): Entity {
    const value = this.#plain(at);
    if (value && typeof value === 'object' && 'id' in value) return this.#resolve(value.id, this.place);
    throw new UserError(t`value ${at + 1} of ${this.name} is not a reference`, this.place);
  }

  list(at: number): Values {
    const value = this.#plain(at);
    if (Array.isArray(value)) return this.with(value);
    throw new UserError(t`value ${at + 1} of ${this.name} is not a list`, this.place);
  }

  numbers(at: number): number[] {
    const list = this.list(at);
    return list.values.map((_, k) => list.number(k));
  }

  entities(at: number): Entity[] {
    const list = this.list(at);
    return list.values.map((_, k) => list.entity(k));
  }

  protected with(values: readonly Value[]): Values {
    return new Values(values, this.name, this.place, this.#resolve);
  }

  #plain(at: number): Value {
    const value = this.values[at];
    return value && typeof value === 'object' && 'type' in value ? value.value : value;
  }
}

/** An instance. A complex one has a part for each of its types, which holds only that type's own attributes. */
export class Entity extends Values {
  readonly types: readonly string[];
  readonly #parts: ReadonlyMap<string, Value[]>;

  constructor(id: number, parts: ReadonlyMap<string, Value[]>, place: Place, resolve: Resolve) {
    super([...parts.values()][0], `#${id}`, place, resolve);
    this.types = [...parts.keys()];
    this.#parts = parts;
  }

  is(...types: string[]): boolean {
    return types.some((type) => this.#parts.has(type));
  }

  /** The attributes that `type` itself declares. In a simple instance they follow `inherited` others. */
  own(type: string, inherited: number): Values {
    if (this.types.length === 1) return this.with(this.values.slice(inherited));
    const part = this.#parts.get(type);
    if (!part) throw this.unexpected(type);
    return this.with(part);
  }

  expect(...types: string[]): this {
    if (!this.is(...types)) throw this.unexpected(types[0]);
    return this;
  }

  unexpected(wanted: string): UserError {
    return new UserError(
      t`${this.name} is a ${this.types.join(' ')}, which Kumiki cannot read as a ${wanted}`,
      this.place,
    );
  }
}
