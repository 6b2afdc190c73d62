import { GrowableArray } from '../../support/arrays.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { parseDecimal } from '../text/decimal.ts';
import { type BinaryLayout, decodeBase64, type Fail, readBinaryData, readInteger64 } from './binary-data.ts';
import { chunksOf, type Outline, type XmlElement } from './outline.ts';

type ReadNumber = (view: DataView, at: number, littleEndian: boolean) => number;

const NUMBER_TYPES = new Map<string | undefined, readonly [bytes: number, read: ReadNumber]>([
  ['Int8', [1, (view, at) => view.getInt8(at)]],
  ['UInt8', [1, (view, at) => view.getUint8(at)]],
  ['Int16', [2, (view, at, little) => view.getInt16(at, little)]],
  ['UInt16', [2, (view, at, little) => view.getUint16(at, little)]],
  ['Int32', [4, (view, at, little) => view.getInt32(at, little)]],
  ['UInt32', [4, (view, at, little) => view.getUint32(at, little)]],
  ['Int64', [8, (view, at, little) => readInteger64(view, at, little, true)]],
  ['UInt64', [8, (view, at, little) => readInteger64(view, at, little, false)]],
  ['Float32', [4, (view, at, little) => view.getFloat32(at, little)]],
  ['Float64', [8, (view, at, little) => view.getFloat64(at, little)]],
]);

const LONGEST_NUMBER = 400;

/** An attribute that counts something. */
export function countIn({ tag, attributes, place }: XmlElement, attribute: string): number {
  const text = attributes[attribute]?.trim() ?? '';
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new UserError(t`<${tag}> needs a whole number as ${attribute}, but has "${text}"`, place);
}

function readAscii(
  chunks: Iterable<Buffer>,
  firstLine: number,
  fail: (reason: string, line: number) => never,
): Float64Array {
  const values = new GrowableArray(Float64Array);
  const word = Buffer.alloc(LONGEST_NUMBER);
  let length = 0;
  let line = firstLine;
  const endWord = (): void => {
    const value = length > LONGEST_NUMBER ? NaN : parseDecimal(word, 0, length);
    if (Number.isNaN(value))
      fail(t`"${word.toString('utf8', 0, Math.min(length, 40))}" is not a number`, line);
    values.push(value);
    length = 0;
  };
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at++) {
      if (chunk[at] > 0x20) word[length++] = chunk[at];
      else if (length > 0) endWord();
      if (chunk[at] === 0x0a) line++;
    }
  }
  if (length > 0) endWord();
  return values.toArray();
}

/** Reads the `DataArray` elements of one file, in any of VTK's encodings. */
export class ArrayReader {
  readonly #descriptor: number;
  readonly #appended: Outline['appended'];
  readonly #layout: BinaryLayout;

  constructor(descriptor: number, { root, appended }: Outline) {
    const { compressor, byte_order: byteOrder, header_type: headerType } = root.attributes;
    if (compressor && compressor !== 'vtkZLibDataCompressor')
      throw new UserError(
        t`data packed by ${compressor} cannot be read; save the file with zlib or no compression`,
        root.place,
      );
    this.#descriptor = descriptor;
    this.#appended = appended;
    this.#layout = {
      littleEndian: byteOrder !== 'BigEndian',
      headerBytes: headerType === 'UInt64' ? 8 : 4,
      compressed: Boolean(compressor),
    };
  }

  /** The values of an array that must have `count` of them. */
  read(array: XmlElement, count: number): Float64Array {
    const { Name: name = 'DataArray', type = '', format = 'ascii' } = array.attributes;
    const fail = (reason: string, line = array.place.line): never => {
      throw new UserError(t`the array ${name} is faulty: ${reason}`, { ...array.place, line });
    };
    if (format === 'ascii') {
      const values = readAscii(this.#text(array), array.place.line ?? 1, fail);
      return values.length === count
        ? values
        : fail(t`it has ${values.length} values, where ${count} are needed`);
    }
    const [size, readNumber] = NUMBER_TYPES.get(type) ?? fail(t`"${type}" is not a type of number`);
    if (count === 0) return new Float64Array(0);
    const bytes = readBinaryData(this.#binary(array, format, fail), this.#layout, size * count, fail);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const values = new Float64Array(count);
    for (let k = 0; k < count; k++) values[k] = readNumber(view, size * k, this.#layout.littleEndian);
    return values;
  }

  *#text(array: XmlElement): Generator<Buffer, void> {
    for (const range of array.text) yield* chunksOf(this.#descriptor, range);
  }

  #binary(array: XmlElement, format: string, fail: Fail): Iterator<Buffer, void> {
    if (format === 'binary') return decodeBase64(this.#text(array), fail);
    if (format !== 'appended') fail(t`its format "${format}" is unknown`);
    const { start, isRaw } = this.#appended ?? fail(t`the file has no appended data`);
    const chunks = chunksOf(this.#descriptor, { start: start + countIn(array, 'offset'), end: Infinity });
    return isRaw ? chunks : decodeBase64(chunks, fail);
  }
}
