import type { OutputSwitch } from '../../model/model.ts';
import type { ResultField } from '../../model/results.ts';
import { t } from '../../support/i18n.ts';
import { withNearest } from '../../support/nearest.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { OutputItem, OutputKind, OutputSource } from './output-item.ts';
import { INAPPLICABLE_ITEMS, OUTPUT_ITEMS, UNCOMPUTED_ITEMS } from './registry.ts';

/** The default items as a deck's switches change them. The last switch of an item decides. */
export function selectItems(kind: OutputKind, switches: readonly OutputSwitch[]): OutputItem[] {
  const switched = new Map(switches.map(({ item, on }) => [item, on]));
  return OUTPUT_ITEMS.filter(
    ({ name, byDefault, only = kind }) => only === kind && (switched.get(name) ?? byDefault),
  );
}

export function itemsNamed(...names: string[]): OutputItem[] {
  return OUTPUT_ITEMS.filter(({ name }) => names.includes(name));
}

export function warnOfSwitches(switches: readonly OutputSwitch[], reporter: Reporter): void {
  const known = [...OUTPUT_ITEMS.map(({ name }) => name), ...INAPPLICABLE_ITEMS, ...UNCOMPUTED_ITEMS];
  for (const { item, on, place } of switches) {
    if (!known.includes(item)) {
      reporter.warn(withNearest(t`the unknown output item ${item} is ignored`, item, known), place);
    } else if (on && UNCOMPUTED_ITEMS.includes(item)) {
      reporter.warn(
        t`the output item ${item} is not written; FrontISTR 5.9 does not compute it either`,
        place,
      );
    }
  }
}

/** The fields of one state. Each is derived once, however many files take it. */
export class FieldCache {
  readonly #source: OutputSource;
  readonly #fields = new Map<OutputItem, ResultField[]>();

  constructor(source: OutputSource) {
    this.#source = source;
  }

  fieldsOf(items: readonly OutputItem[]): ResultField[] {
    return items.flatMap((item) => this.#fields.get(item) ?? this.#derive(item));
  }

  #derive(item: OutputItem): ResultField[] {
    const { label, location, components } = item;
    const derived = item.values(this.#source) ?? [];
    const fields = Array.isArray(derived)
      ? derived.map((values, k) => ({ name: `${label}${k + 1}`, location, components, values }))
      : [{ name: label, location, components, values: derived }];
    this.#fields.set(item, fields);
    return fields;
  }
}
