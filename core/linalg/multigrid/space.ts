import { type Lists, listAt } from '../../support/arrays.ts';
import type { BlockMatrix } from '../sparse/block-matrix.ts';

/**
 * How the nodes of a mesh take their values from a subset of them. Parents are numbered like all nodes, and each
 * lists only itself.
 */
export interface NodeInterpolation {
  readonly parents: Lists;
  /** One for each item of `parents`. */
  readonly weights: Float64Array;
}

/** What is known of the unknowns of a level, beyond its matrix. */
export interface Space {
  /** 1 for an unknown that is cut off from the rest: it is held, or it follows others. */
  readonly inactive: Uint8Array;
  /** The vectors that cost next to no energy, such as rigid motions: `modeCount` values for each unknown. */
  readonly modes: Float64Array;
  readonly modeCount: number;
  /** The node of each block row, and the ways down from there, finest first. */
  readonly nodes?: Int32Array;
  readonly interpolations: readonly NodeInterpolation[];
  /** Gives every unknown its value from the active ones, where some follow others. */
  readonly expansion?: BlockMatrix;
}

/** A coarser level's unknowns, and what they mean on the finer one. */
export interface Coarsening {
  readonly prolongation: BlockMatrix;
  readonly space: Space;
}

/** The block rows that others follow, ascending. */
export function masterRows({ expansion }: Space): Int32Array {
  const masters = new Set<number>();
  for (let row = 0; expansion && row < expansion.columnCount; row++) {
    for (const column of listAt(expansion.pattern, row)) if (column !== row) masters.add(column);
  }
  return Int32Array.from(masters).sort();
}
