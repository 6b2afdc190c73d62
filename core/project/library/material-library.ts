import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { withNearest } from '../../support/nearest.ts';
import { userDataPath } from '../user-data.ts';
import { readBuiltInMaterials } from './built-in.ts';
import {
  checkMaterial,
  type LibraryMaterial,
  type MaterialRecord,
  nameKey,
  type Origin,
} from './library-material.ts';
import { MaterialStore } from './material-store.ts';

/** So that `sus 304` finds SUS304, and `6061 t6` finds A6061-T6. */
function searchKey(text: string): string {
  return nameKey(text).replace(/[\s_-]/g, '');
}

/** The built-in materials, and the user's own beside them. */
export class MaterialLibrary {
  readonly #store: MaterialStore;
  readonly #builtIn: readonly LibraryMaterial[];

  private constructor(store: MaterialStore, builtIn: readonly LibraryMaterial[]) {
    this.#store = store;
    this.#builtIn = builtIn;
  }

  static async open(
    path = userDataPath('materials.sqlite'),
    builtIn: readonly LibraryMaterial[] = readBuiltInMaterials(),
  ): Promise<MaterialLibrary> {
    return new MaterialLibrary(await MaterialStore.open(path), builtIn);
  }

  close(): void {
    this.#store.close();
  }

  /** The materials that have every word of the search in a name or their category; the user's own first. */
  list(search = '', origin?: Origin): LibraryMaterial[] {
    const words = search.split(/\s+/).map(searchKey);
    const own = this.#store.all().map((record): LibraryMaterial => ({ ...record, origin: 'own' }));
    return [...own, ...this.#builtIn].filter((material) => {
      const texts = [material.name, ...material.aliases, material.category].map(searchKey);
      const matches = words.every((word) => texts.some((text) => text.includes(word)));
      return matches && material.origin === (origin ?? material.origin);
    });
  }

  /** The material of this name, the user's own before a built-in one; else the only one with this alias. */
  get(name: string, origin?: Origin): LibraryMaterial {
    const materials = this.list('', origin);
    const named = materials.find((material) => nameKey(material.name) === nameKey(name));
    if (named) return named;
    const similar = materials.filter(({ aliases }) => aliases.map(searchKey).includes(searchKey(name)));
    if (similar.length === 1) return similar[0];
    if (similar.length > 1)
      throw new UserError(t`${name} may mean any of these: ${similar.map((one) => one.name).join(', ')}`);
    const names = materials.map((material) => material.name);
    throw new UserError(withNearest(t`the library has no material ${name}`, name, names));
  }

  /** Stores one of the user's own. */
  add(material: MaterialRecord, { replace = false } = {}): void {
    checkMaterial(material);
    this.change(() => {
      if (!replace && this.#has(material.name, 'own'))
        throw new UserError(t`you already have a material ${material.name}; replace it, or use another name`);
      this.#store.put(material);
    });
  }

  /** Removes one of the user's own, by its name and never by an alias. */
  remove(name: string): void {
    this.change(() => {
      if (this.#has(name, 'own')) return this.#store.remove(name);
      if (this.#has(name, 'built-in')) throw new UserError(t`${name} is built in, and cannot be removed`);
      throw new UserError(t`you have no material ${name}`);
    });
  }

  /** Makes several changes as one: all of them, or none if the work throws. */
  change<Result>(work: () => Result): Result {
    return this.#store.change(work);
  }

  #has(name: string, origin: Origin): boolean {
    return this.list('', origin).some((material) => nameKey(material.name) === nameKey(name));
  }
}

/** Opens the user's library for one piece of work. */
export async function withLibrary<Result>(work: (library: MaterialLibrary) => Result): Promise<Result> {
  const library = await MaterialLibrary.open();
  try {
    return await work(library);
  } finally {
    library.close();
  }
}
