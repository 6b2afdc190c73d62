import { readFileSync } from 'node:fs';
import { installedPath } from '../../support/installation.ts';

/** A byte offset in the heap: the `byteOffset` of an array that it allocated. */
export type Address = number;

/** The exports of `core/kernels`, where each is described. */
export interface Kernels {
  clear(x: Address, count: number): void;
  dot(x: Address, y: Address, count: number): number;
  addScaled(y: Address, a: number, x: Address, count: number): void;
  combine(z: Address, a: number, x: Address, b: number, y: Address, count: number): void;

  selectRows(
    offsets: Address,
    columns: Address,
    values: Address,
    blockSize: number,
    first: number,
    end: number,
  ): void;
  addSymmetricProduct(y: Address, spill: Address, scale: number, x: Address): void;
  applyInverseDiagonal(z: Address, keep: number, scale: number, inverses: Address, r: Address): void;
  symmetricGaussSeidel(z: Address, inverses: Address, r: Address): void;

  selectMatrix(offsets: Address, columns: Address, values: Address, height: number, width: number): void;
  multiplyRows(y: Address, x: Address, first: number, end: number, accumulate: number): void;
  multiplySparseRow(
    count: number,
    columns: Address,
    blocks: Address,
    height: number,
    resultColumns: Address,
    resultBlocks: Address,
    slots: Address,
  ): number;

  selectFront(
    factor: Address,
    update: Address,
    size: number,
    pivots: number,
    thread: number,
    threads: number,
  ): void;
  clearFront(): void;
  addBlockToFront(
    block: Address,
    size: number,
    rowStride: number,
    columnStride: number,
    row: number,
    column: number,
  ): void;
  extendAdd(update: Address, size: number, positions: Address): void;
  substituteForward(x: Address): void;
  substituteBackward(x: Address): void;

  selectPanel(first: number, columns: number, packedL: Address, packedW: Address): void;
  factoriseDiagonalBlock(): void;
  solveStrips(first: number, end: number): void;
  updateTrailing(first: number, end: number, tile: Address): void;
}

let compiled: WebAssembly.Module | undefined;

export function kernelModule(): WebAssembly.Module {
  return (compiled ??= new WebAssembly.Module(readFileSync(installedPath('dist/kernels.wasm'))));
}

export function instantiateKernels(module: WebAssembly.Module, memory: WebAssembly.Memory): Kernels {
  return new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
}
