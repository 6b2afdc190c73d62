import type { ArrayKind, Lists, NumberArray } from '../../support/arrays.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';

const PAGE = 2 ** 16;
const CACHE_LINE = 64;
const GROWTH = 2 ** 25;

/** The most that V8 lets one WebAssembly memory hold. */
export const HEAP_LIMIT = 2 ** 34;

/** TypeScript's library does not know 64-bit memories yet. */
export function growMemory(memory: WebAssembly.Memory, pages: number): void {
  memory.grow(BigInt(pages) as unknown as number);
}

interface Span {
  start: number;
  end: number;
}

/** The one shared 64-bit memory that the kernels and all threads see, handed out as typed arrays. */
export class Heap {
  readonly memory = new WebAssembly.Memory({
    address: 'i64',
    initial: 1n,
    maximum: BigInt(HEAP_LIMIT / PAGE),
    shared: true,
  } as unknown as WebAssembly.MemoryDescriptor);

  /** Every buffer that the memory has had: arrays made before it grew keep the older ones. */
  readonly #buffers = new WeakSet<ArrayBufferLike>();
  readonly #live = new Map<number, number>();
  /** Ascending, and never adjacent. */
  readonly #free: Span[] = [{ start: CACHE_LINE, end: HEAP_LIMIT }];
  /** From here on the memory is still zero, and the system has not been asked for its pages. */
  #untouched = 0;

  /** A zeroed array. */
  allocate<Values extends NumberArray>(kind: ArrayKind<Values>, length: number): Values {
    const bytes = CACHE_LINE * Math.ceil((length * kind.BYTES_PER_ELEMENT + 1) / CACHE_LINE);
    const span = this.#free.find(({ start, end }) => end - start >= bytes);
    if (!span)
      throw new UserError(
        t`the model needs more than the ${HEAP_LIMIT / 2 ** 30} GiB that the solver can address`,
      );
    const { start } = span;
    this.#reach(start + bytes);
    span.start += bytes;
    this.#live.set(start, bytes);
    const used = Math.min(bytes, this.#untouched - start);
    if (used > 0) new Float64Array(this.memory.buffer, start, used / 8).fill(0);
    this.#untouched = Math.max(this.#untouched, start + bytes);
    const { buffer } = this.memory;
    this.#buffers.add(buffer);
    return new kind(buffer, start, length);
  }

  reals(length: number): Float64Array {
    return this.allocate(Float64Array, length);
  }

  integers(length: number): Int32Array {
    return this.allocate(Int32Array, length);
  }

  copy<Values extends NumberArray>(source: Values): Values {
    const copy = this.allocate(source.constructor as ArrayKind<Values>, source.length);
    copy.set(source);
    return copy;
  }

  copyLists({ offsets, items }: Lists): Lists {
    return { offsets: this.copy(offsets), items: this.copy(items) };
  }

  free(...arrays: readonly NumberArray[]): void {
    for (const array of arrays) {
      const start = array.byteOffset;
      const bytes = this.holds(array) ? this.#live.get(start) : undefined;
      if (bytes === undefined) throw new RangeError('the array is not allocated in this heap');
      this.#live.delete(start);
      const spans = this.#free;
      const at = spans.findLastIndex((span) => span.start <= start) + 1;
      spans.splice(at, 0, { start, end: start + bytes });
      for (const k of [at, at - 1]) {
        if (spans[k + 1] && spans[k]?.end === spans[k + 1].start)
          spans[k].end = spans.splice(k + 1, 1)[0].end;
      }
    }
  }

  holds(array: ArrayBufferView): boolean {
    return this.#buffers.has(array.buffer);
  }

  get bytesInUse(): number {
    return [...this.#live.values()].reduce((sum, bytes) => sum + bytes, 0);
  }

  #reach(end: number): void {
    const size = this.memory.buffer.byteLength;
    if (end <= size) return;
    try {
      growMemory(this.memory, Math.ceil((Math.min(end + GROWTH, HEAP_LIMIT) - size) / PAGE));
    } catch {
      throw new UserError(
        t`the system has no memory left for the solver, which asked for ${Math.ceil(end / 2 ** 20)} MiB`,
      );
    }
  }
}

/** How much more the heap can take before it or the machine is full. */
export function availableBytes(heap: Heap): number {
  return Math.min(HEAP_LIMIT - heap.bytesInUse, process.availableMemory());
}
