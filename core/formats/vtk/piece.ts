import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { type ArrayReader, countIn } from './data-arrays.ts';
import { childrenOf, type XmlElement } from './outline.ts';

export type Location = 'PointData' | 'CellData';

/** One piece of an unstructured grid. Its counts have been borne out by its points and cells. */
export class Piece {
  readonly element: XmlElement;
  readonly points: Float64Array;
  readonly types: Float64Array;
  /** Where the points of each cell end in `connectivity`. */
  readonly ends: Float64Array;
  readonly connectivity: Float64Array;
  readonly #reader: ArrayReader;
  readonly #used = new Set<XmlElement>();

  constructor(element: XmlElement, reader: ArrayReader) {
    this.element = element;
    this.#reader = reader;
    const pointCount = countIn(element, 'NumberOfPoints');
    const cellCount = countIn(element, 'NumberOfCells');
    this.points = this.#required('Points', undefined, 3 * pointCount, Number.isFinite);
    this.types = this.#required('Cells', 'types', cellCount, Number.isInteger);
    this.ends = this.#required('Cells', 'offsets', cellCount, (end) => Number.isInteger(end) && end >= 0);
    const isPoint = (point: number): boolean => Number.isInteger(point) && point >= 0 && point < pointCount;
    this.connectivity = this.#required('Cells', 'connectivity', this.ends.at(-1) ?? 0, isPoint);
  }

  get pointCount(): number {
    return this.points.length / 3;
  }

  /** The names of the arrays that have not been read. */
  unreadNames(location: Location): string[] {
    return this.#arrays(location).flatMap((array) =>
      this.#used.has(array) ? [] : (array.attributes.Name ?? []),
    );
  }

  data(location: Location, name: string, components = 1): Float64Array | undefined {
    const array = this.#arrays(location).find(({ attributes }) => attributes.Name === name);
    if (!array) return undefined;
    this.#used.add(array);
    return this.#reader.read(
      array,
      components * (location === 'PointData' ? this.pointCount : this.types.length),
    );
  }

  #arrays(section: string): XmlElement[] {
    return childrenOf(this.element, section).flatMap((child) => childrenOf(child, 'DataArray'));
  }

  #required(
    section: string,
    name: string | undefined,
    count: number,
    isValid: (value: number) => boolean,
  ): Float64Array {
    if (count === 0) return new Float64Array(0);
    const array = this.#arrays(section).find(
      ({ attributes }) => !name || attributes.Name?.toLowerCase() === name,
    );
    if (!array) throw new UserError(t`the piece has no array ${name ?? section}`, this.element.place);
    const values = this.#reader.read(array, count);
    const faulty = values.findIndex((value) => !isValid(value));
    if (faulty < 0) return values;
    throw new UserError(
      t`value ${faulty + 1} of the array ${name ?? section} is ${values[faulty]}, which is out of range`,
      array.place,
    );
  }
}
