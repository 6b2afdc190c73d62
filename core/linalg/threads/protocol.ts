import type { MessagePort } from 'node:worker_threads';
import type { Heap } from './heap.ts';

/** What a worker is started with. */
export interface WorkerSetup {
  readonly index: number;
  readonly count: number;
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly barrierSlots: Int32Array;
  /** The order, the job's number, then the six arguments of its work. */
  readonly command: Float64Array;
  /** Carries the data of new jobs, and errors back. */
  readonly port: MessagePort;
}

export const Order = { prepare: 0, run: 1, dispose: 2 } as const;

export interface JobMessage {
  readonly task: string;
  readonly data: unknown;
}

const ARRAY_KINDS = { Float64Array, Float32Array, Int32Array, Uint16Array, Uint8Array };

interface HeapArray {
  readonly heapArray: keyof typeof ARRAY_KINDS;
  readonly byteOffset: number;
  readonly length: number;
}

function mapMembers(value: object, map: (member: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map(map);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, map(member)]));
}

/** Replaces the heap's arrays by their places, since `postMessage` cuts a byte offset to 32 bits. */
export function encode(value: unknown, heap: Heap): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (!ArrayBuffer.isView(value)) return mapMembers(value, (member) => encode(member, heap));
  const { byteOffset, length } = value as Float64Array;
  return heap.holds(value) ? { heapArray: value.constructor.name, byteOffset, length } : value;
}

export function decode(value: unknown, buffer: ArrayBuffer): unknown {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (!('heapArray' in value)) return mapMembers(value, (member) => decode(member, buffer));
  const { heapArray, byteOffset, length } = value as HeapArray;
  return new ARRAY_KINDS[heapArray](buffer, byteOffset, length);
}

/** A worker would get a copy of an array that is not shared, and what it wrote there would be lost. */
export function assertShared(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  if (!ArrayBuffer.isView(value)) Object.values(value).forEach(assertShared);
  else if (!(value.buffer instanceof SharedArrayBuffer))
    throw new TypeError("a task's arrays must be shared");
}
