import { inflateSync } from 'node:zlib';
import { t } from '../../support/i18n.ts';

export type Fail = (reason: string) => never;

export interface BinaryLayout {
  readonly littleEndian: boolean;
  /** The size of each number in an array's header: 4 or 8. */
  readonly headerBytes: number;
  readonly compressed: boolean;
}

export function readInteger64(view: DataView, at: number, littleEndian: boolean, signed: boolean): number {
  const high = view.getInt32(at + (littleEndian ? 4 : 0), littleEndian);
  return 2 ** 32 * (signed ? high : high >>> 0) + view.getUint32(at + (littleEndian ? 0 : 4), littleEndian);
}

/** Decodes up to the next tag. Padding may stand in the middle, since a header is often encoded apart from its data. */
export function* decodeBase64(chunks: Iterable<Buffer>, fail: Fail): Generator<Buffer, void> {
  let carried = '';
  for (const chunk of chunks) {
    const tag = chunk.indexOf('<');
    const text = carried + chunk.toString('latin1', 0, tag < 0 ? chunk.length : tag).replace(/\s+/g, '');
    const whole = text.length - (text.length % 4);
    carried = text.slice(whole);
    for (const run of text.slice(0, whole).match(/[^=]+=*/g) ?? []) {
      if (/[^A-Za-z0-9+/=]/.test(run)) fail(t`it holds characters that are not base64`);
      yield Buffer.from(run, 'base64');
    }
    if (tag >= 0) return;
  }
}

/** The bytes of one array, after its header. Memory is taken only as bytes arrive, whatever the header says. */
export function readBinaryData(
  chunks: Iterator<Buffer, void>,
  { littleEndian, headerBytes, compressed }: BinaryLayout,
  expectedBytes: number,
  fail: Fail,
): Buffer {
  let unread: Buffer = Buffer.alloc(0);
  const take = (count: number): Buffer => {
    const parts: Buffer[] = [];
    for (let missing = count; missing > 0;) {
      if (unread.length === 0)
        unread = chunks.next().value ?? fail(t`its data end early; the file was cut short`);
      parts.push(unread.subarray(0, missing));
      unread = unread.subarray(parts[parts.length - 1].length);
      missing -= parts[parts.length - 1].length;
    }
    return Buffer.concat(parts);
  };
  const takeSize = (): number => {
    const bytes = take(headerBytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, headerBytes);
    return headerBytes === 4 ? view.getUint32(0, littleEndian) : readInteger64(view, 0, littleEndian, false);
  };
  const checkTotal = (total: number): void => {
    if (total !== expectedBytes) fail(t`its header gives ${total} bytes, where ${expectedBytes} are needed`);
  };
  if (!compressed) {
    checkTotal(takeSize());
    return take(expectedBytes);
  }

  const blockCount = takeSize();
  const blockBytes = takeSize();
  const lastBlockBytes = takeSize() || blockBytes;
  checkTotal(blockCount === 0 ? 0 : (blockCount - 1) * blockBytes + lastBlockBytes);
  const packedSizes: number[] = [];
  while (packedSizes.length < blockCount) packedSizes.push(takeSize());
  const blocks = packedSizes.map((packedSize, block) => {
    const size = block === blockCount - 1 ? lastBlockBytes : blockBytes;
    return inflated(take(packedSize), size) ?? fail(t`its compressed block ${block + 1} is corrupt`);
  });
  return Buffer.concat(blocks);
}

function inflated(packed: Buffer, size: number): Buffer | undefined {
  try {
    const bytes = inflateSync(packed, { maxOutputLength: Math.max(size, 1) });
    return bytes.length === size ? bytes : undefined;
  } catch {
    return undefined;
  }
}
