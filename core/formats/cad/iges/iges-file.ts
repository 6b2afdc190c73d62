import { vec3At, type Vec3 } from '../../../geometry/vec3.ts';
import { UserError, type Place } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { excerpt } from '../../text/field-scanner.ts';

const realOf = (text = ''): number => Number(text.replace(/d/i, 'e').replaceAll(' ', ''));

/** Splits free-format parameters up to the record's end. A string is its length, an H, and then any characters. */
function splitParameters(text: string, delimiter: string, terminator: string): string[] | undefined {
  const parameters: string[] = [];
  const stringStart = / *(\d+)H/y;
  for (let start = 0, end = 0; ; start = ++end) {
    stringStart.lastIndex = start;
    const string = stringStart.exec(text);
    if (string) end += string[0].length + Number(string[1]);
    while (end < text.length && text[end] !== delimiter && text[end] !== terminator) end++;
    if (end >= text.length) return undefined;
    parameters.push(text.slice(start, end).trim());
    if (text[end] === terminator) return parameters;
  }
}

/** The sections of an IGES file in its fixed, 80-column form. */
export class IgesFile {
  readonly entities: IgesEntity[] = [];
  /** Model size over true size. */
  readonly scale: number;
  readonly resolution: number;
  readonly #parameterLines: string[] = [];
  readonly #delimiter: string;
  readonly #terminator: string;

  constructor(bytes: Buffer, file: string) {
    const directory: string[] = [];
    const global: string[] = [];
    const firstLine: Partial<Record<string, number>> = {};
    let line = 0;
    for (const record of recordsOf(bytes)) {
      line++;
      if (record.trim() === '') continue;
      // Characters of several bytes push the section's letter to the right.
      const section = /([SGDPT])[ \d]{6}\d\s*$/.exec(record.slice(72))?.[1];
      if (!section)
        throw new UserError(t`this is not a whole IGES line; the file is cut short or damaged`, {
          file,
          line,
        });
      firstLine[section] ??= line;
      if (section === 'G') global.push(record.slice(0, 72));
      if (section === 'D') directory.push(record);
      if (section === 'P') this.#parameterLines.push(record);
      if (section === 'T') break;
    }
    if (!firstLine.T)
      throw new UserError(t`the ${'IGES'} file has no closing line; it was cut short`, { file, line });
    if (directory.length % 2)
      throw new UserError(t`the directory of the IGES file lacks a line`, { file, line: firstLine.D });

    const text = global.join('');
    this.#delimiter = /^\s*1H(.)/.exec(text)?.[1] ?? ',';
    this.#terminator = /^\s*(?:1H.)?.1H(.)/.exec(text)?.[1] ?? ';';
    const globals = splitParameters(text + this.#terminator, this.#delimiter, this.#terminator) ?? [];
    this.scale = realOf(globals[12]) || 1;
    this.resolution = realOf(globals[18]) || 0;
    for (let at = 0; at < directory.length; at += 2) {
      const dataLine = (firstLine.P ?? line) + Number(directory[at].slice(8, 16)) - 1;
      const place = {
        file,
        line: Number.isInteger(dataLine) && dataLine < line ? dataLine : (firstLine.D ?? 0) + at,
      };
      this.entities.push(new IgesEntity(this, at + 1, directory[at], directory[at + 1], place));
    }
  }

  parametersAt(first: number, count: number): string[] | undefined {
    const lines = this.#parameterLines.slice(first - 1, first - 1 + count);
    return splitParameters(
      lines.map((line) => line.slice(0, 64)).join(''),
      this.#delimiter,
      this.#terminator,
    );
  }
}

function* recordsOf(bytes: Buffer): Generator<string> {
  const lineBreak = bytes.includes('\n') ? '\n' : bytes.includes('\r') ? '\r' : '';
  for (let start = 0; start < bytes.length;) {
    const found = lineBreak ? bytes.indexOf(lineBreak, start) : start + 80;
    const end = found < 0 ? bytes.length : found;
    yield bytes.toString('latin1', start, end);
    start = end + lineBreak.length;
  }
}

/** A directory entry and its parameters, which are numbered from 1 as in the standard. */
export class IgesEntity {
  readonly type: number;
  readonly form: number;
  /** Such as D17, after its line in the directory. */
  readonly name: string;
  readonly place: Place;
  /** Visible geometry in its own right, by its status: not a part of another entity, a definition or an annotation. */
  readonly standsAlone: boolean;
  readonly #file: IgesFile;
  readonly #matrix: number;
  readonly #lines: readonly [number, number];
  #parameters?: string[];

  constructor(file: IgesFile, id: number, first: string, second: string, place: Place) {
    const field = (line: string, at: number): number => Number(line.slice(8 * at, 8 * at + 8));
    this.type = field(first, 0);
    this.form = field(second, 4);
    this.name = `D${id}`;
    this.place = place;
    this.standsAlone = /^000[02]00/.test(first.slice(64, 72).replaceAll(' ', '0'));
    this.#file = file;
    this.#matrix = field(first, 6);
    this.#lines = [field(first, 1), field(second, 3)];
    if (Number.isNaN(this.type + this.form + this.#matrix) || this.type !== field(second, 0)) {
      throw new UserError(t`the directory entry ${this.name} is damaged`, place);
    }
  }

  get matrix(): IgesEntity | undefined {
    return this.#matrix ? this.#resolve(this.#matrix) : undefined;
  }

  has(at: number): boolean {
    return realOf(this.#all()[at]) !== 0;
  }

  number(at: number): number {
    const text = this.#all().at(at);
    if (text === undefined) throw new UserError(t`${this.name} has too few parameters`, this.place);
    const value = realOf(text);
    if (Number.isFinite(value)) return value;
    throw new UserError(
      t`parameter ${at} of ${this.name} is "${excerpt(text)}", which is not a number`,
      this.place,
    );
  }

  /** A number of items that follow, which so cannot exceed the number of parameters. */
  count(at: number): number {
    const count = this.number(at);
    if (Number.isInteger(count) && count >= 0 && count < this.#all().length) return count;
    throw new UserError(t`${this.name} has too few parameters`, this.place);
  }

  /** `count` items, `stride` parameters apart. */
  items<Item>(first: number, count: number, stride: number, read: (at: number) => Item): Item[] {
    const items: Item[] = [];
    for (let item = 0; item < count; item++) items.push(read(first + item * stride));
    return items;
  }

  numbers(first: number, count: number): number[] {
    return this.items(first, count, 1, (at) => this.number(at));
  }

  point(at: number): Vec3 {
    return vec3At(this.numbers(at, 3));
  }

  entity(at: number): IgesEntity {
    return this.#resolve(this.number(at));
  }

  expect(type: number): this {
    if (this.type !== type) throw this.unexpected();
    return this;
  }

  unexpected(): UserError {
    return new UserError(
      t`${this.name} has type ${this.type}, form ${this.form}, which Kumiki cannot read in this place`,
      this.place,
    );
  }

  #resolve(pointer: number): IgesEntity {
    const entity = this.#file.entities[(Math.abs(pointer) - 1) / 2];
    if (entity) return entity;
    throw new UserError(t`${`D${pointer}`} is referred to, but the file does not have it`, this.place);
  }

  #all(): string[] {
    this.#parameters ??= this.#file.parametersAt(...this.#lines);
    if (this.#parameters && Number(this.#parameters[0]) === this.type) return this.#parameters;
    throw new UserError(t`the parameters of ${this.name} are missing or damaged`, this.place);
  }
}
