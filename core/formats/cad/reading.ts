import type { MissingFace } from '../../geometry/brep/cad-model.ts';
import { UserError, type Place } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';

/** Far deeper than any real file nests its entities, and far less than the stack holds. */
const MOST_DEPTH = 200;

/** Follows references between entities: it stops cycles, and gives a fault the place of the entity that has it. */
export class Trail {
  readonly #open = new Set<object>();

  enter<Result>(entity: { readonly name: string; readonly place: Place }, read: () => Result): Result {
    if (this.#open.has(entity)) throw new UserError(t`${entity.name} refers to itself`, entity.place);
    if (this.#open.size > MOST_DEPTH)
      throw new UserError(t`${entity.name} is nested too deeply`, entity.place);
    this.#open.add(entity);
    try {
      return read();
    } catch (error) {
      throw error instanceof UserError && !error.place ? new UserError(error.reason, entity.place) : error;
    } finally {
      this.#open.delete(entity);
    }
  }
}

/** What `read` gives, or nothing, with its fault noted as a missing face. */
export function orMissing<Item>(
  missing: MissingFace[],
  owner: { readonly name: string; readonly place: Place },
  read: () => Item[],
): Item[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    missing.push({ name: owner.name, reason: error.reason, place: error.place ?? owner.place });
    return [];
  }
}

const MOST_PLACED = 500_000;

/** Assemblies within assemblies multiply, so that a small file can ask for more than any memory holds. */
export function checkPlacedCount(count: number, place: Place): void {
  if (count > MOST_PLACED)
    throw new UserError(t`the assembly has more than ${MOST_PLACED} faces and parts`, place);
}
